#include "scene/world_loading.hpp"

#include "content/courtyard/courtyard.hpp"
#include "core/color.hpp"
#include "geometry/detail_bounds.hpp"
#include "io/model/models.hpp"
#include "io/read_log.hpp"
#include "scene/inside_view.hpp"
#include "scene/moved_lights.hpp"
#include "techniques/sky/sky_tables.hpp"

#include <algorithm>
#include <mutex>

namespace vitrine {
namespace {

struct Surveyed {
    Asset asset;
    geometry::DetailBounds bounds;
    std::optional<InsideView> inside;
    std::set<std::filesystem::path> sources;
};

/// Both sides of a comparison, and every run of a sweep, show the same file.
std::shared_ptr<const Surveyed> readShared(const std::filesystem::path& file, const ModelOptions& options) {
    static std::mutex mutex;
    static std::tuple<std::filesystem::path, std::filesystem::file_time_type, UpAxis, std::string> lastFile;
    static std::weak_ptr<const Surveyed> last;

    const std::scoped_lock lock(mutex);
    std::error_code ignored;
    const std::tuple identity(std::filesystem::absolute(file, ignored), std::filesystem::last_write_time(file, ignored),
                              options.up, options.animation);
    std::shared_ptr<const Surveyed> shared = identity == lastFile ? last.lock() : nullptr;
    if (!shared) {
        const io::ReadLog log;
        Surveyed read{io::readModel(file, {options.up, options.animation})};
        read.sources = log.files();
        read.bounds = geometry::findDetail(read.asset);
        read.inside = findInsideView(read.asset, read.bounds.detail);
        last = shared = std::make_shared<const Surveyed>(std::move(read));
        lastFile = identity;
    }
    std::ranges::for_each(shared->sources, io::ReadLog::note);
    return shared;
}

/// The median, over points in the box, of what all the file's lights give.
float typicalIrradiance(const Asset& asset, const Bounds& box) {
    const std::vector<PunctualLight> lights = asset.lightsAt ? asset.lightsAt(0.0) : std::vector<PunctualLight>();
    std::array<float, 27> sums{};
    for (int index = 0; float& sum : sums) {
        const glm::vec3 point =
            glm::mix(box.min, box.max, (glm::vec3(index % 3, index / 3 % 3, index / 9) + 0.5F) / 3.0F);
        sum = asset.sun ? luminance(asset.sun->irradiance) : 0.0F;
        for (const PunctualLight& light : lights) {
            sum += luminance(light.irradianceAt(point));
        }
        ++index;
    }
    std::ranges::sort(sums);
    return sums[sums.size() / 2];
}

/// Files give lights in candela and lux, or in whatever looked right to their exporter, and exposure is fixed here.
void addLights(World& world, const Asset& asset, const ModelOptions& options, const std::filesystem::path& file) {
    const FileLights mode = options.lights;
    if (mode == FileLights::Off) {
        return;
    }
    ContentInfo& content = world.contentInfo();
    const float excess = typicalIrradiance(asset, content.bounds) / solarIrradiance;
    const float scale = mode == FileLights::Fitted && excess > 2.0F ? 1.0F / excess : 1.0F;
    if (scale != 1.0F) {
        content.warnings.push_back(fmt::format("{}: its lights are dimmed {:.3g} times, to the strength of the sun; "
                                               "file-lights=exact keeps them as they are",
                                               file.string(), excess));
    }
    if (asset.sun) {
        content.towardSun = asset.sun->toward;
        world.sunIrradiance = scale * asset.sun->irradiance;
    }
    LightOffsets offsets = parseLightOffsets(options.movedLights);
    const std::size_t count = asset.lightsAt ? asset.lightsAt(0.0).size() : 0;
    if (std::erase_if(offsets, [count](const auto& entry) { return entry.first >= count; }) > 0) {
        content.warnings.push_back(fmt::format(
            "{}: moved-lights names a light that it lacks; it has {} points and spots", file.string(), count));
    }
    if (asset.lightsAt) {
        world.movingLights = [lightsAt = asset.lightsAt, scale, offsets](double seconds) {
            std::vector<PunctualLight> lights = lightsAt(seconds);
            std::ranges::for_each(lights, [scale](PunctualLight& light) { light.intensity *= scale; });
            for (const auto& [index, offset] : offsets) {
                lights.at(index).position += offset;
            }
            return lights;
        };
    }
}

} // namespace

void declareUpAxis(Parameters& parameters, UpAxis& up) {
    parameters
        .choice("up", up, {{UpAxis::Y, "y"}, {UpAxis::Z, "z"}, {UpAxis::MinusY, "-y"}, {UpAxis::MinusZ, "-z"}},
                "The axis of your file that points up; the file is turned about x to make it y")
        .atLoad();
}

void declareAnimation(Parameters& parameters, std::string& animation) {
    parameters
        .text("animation", animation, {.example = "none", .check = [](std::string_view) {}},
              "The clip of your model that plays, by name or index; empty for the first, or none")
        .atLoad(Reloaded::InPlace);
}

void declareFileLights(Parameters& parameters, ModelOptions& options) {
    parameters
        .choice("file-lights", options.lights,
                {{FileLights::Fitted, "fitted", "Dimmed to the sun's strength, if they are over twice that"},
                 {FileLights::Exact, "exact", "One lux is one unit, of which the sun gives about five"},
                 {FileLights::Off, "off"}},
                "The lights that your model brings")
        .atLoad(Reloaded::InPlace);
    declareMovedLights(parameters, options.movedLights);
}

void declareModelOptions(Parameters& parameters, ModelOptions& options) {
    declareUpAxis(parameters, options.up);
    declareAnimation(parameters, options.animation);
    declareFileLights(parameters, options);
}

void declareGround(Parameters& parameters, bool& ground) {
    parameters.toggle("ground", ground, "Puts a floor under your model, to take its shadow").atLoad(Reloaded::InPlace);
}

World loadWorld(const Input& input, const ModelOptions& options) {
    if (!input) {
        return {courtyard::model(), courtyard::camera()};
    }
    const std::shared_ptr<const Surveyed> file = readShared(*input, options);
    World world(std::shared_ptr<const Asset>(file, &file->asset));
    ContentInfo& content = world.contentInfo();
    content.bounds = file->bounds.detail;
    content.lengthScale = content.bounds.diagonal() / nominalDiagonal;
    content.camera = file->inside ? file->inside->camera : Camera::framing(content.bounds);
    content.sunForCamera = file->inside ? file->inside->towardSun : std::nullopt;
    content.hasOutliers = file->bounds.hasOutliers();
    if (content.hasOutliers) {
        world.keepShadowsAround(content.bounds);
    }
    addLights(world, file->asset, options, *input);
    return world;
}

} // namespace vitrine
