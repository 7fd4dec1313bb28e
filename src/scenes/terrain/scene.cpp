#include "io/image/height_maps.hpp"
#include "scene/registry.hpp"
#include "scene/sky_loading.hpp"
#include "scenes/terrain/flight.hpp"
#include "scenes/terrain/reference.hpp"
#include "scenes/terrain/settings.hpp"
#include "techniques/terrain/depth_pass.hpp"

namespace vitrine::terrain {
namespace {

/// A height map has no units. It is laid over as much ground as the built-in range, and gets the relief at which its
/// slopes are those of real mountains. They are measured over a 512th of its width, so its resolution does not matter.
float naturalRelief(const HeightField& field) {
    constexpr float usualSlope = 0.35F; // Root mean square.
    const glm::vec2 cells(field.cells());
    const float longest = std::max(cells.x, cells.y);
    const float step = std::max(longest / 512.0F, 1.0F);
    const glm::ivec2 steps = glm::max(glm::ivec2(cells / step), 1);
    double squares = 0.0;
    for (int i = 0; i < steps.x * steps.y; ++i) {
        const glm::vec2 slope = field.slopeFrom(step * glm::vec2(i % steps.x, i / steps.x), glm::vec2(step));
        squares += glm::dot(slope, slope);
    }
    const float reliefsPerWidth = longest * static_cast<float>(std::sqrt(squares / (steps.x * steps.y)));
    const float relief = usualSlope * mountains::width / std::max(reliefsPerWidth, 1e-3F);
    return std::clamp(10.0F * std::round(0.1F * relief), 100.0F, mountains::relief);
}

/// From the south and above, with the whole map in a 16:9 picture. Camera::framing would leave so flat a box tiny.
Camera overviewOf(const Bounds& bounds) {
    const float reach = std::max(bounds.extent().x, bounds.extent().z);
    const glm::vec3 target(0.0F, 0.3F * bounds.max.y, 0.1F * bounds.extent().z);
    return {.pose = {.eye = target + reach * glm::vec3(0.0F, 0.58F, 0.87F), .target = target}, .fovDegrees = 42.0F};
}

class TerrainScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_);
        Inspector::declare(buffers);
        TerrainShading::declare(buffers);
    }

    /// The technique bakes soft shadows and occlusion for itself, and has no colour maps.
    [[nodiscard]] Extras extras() const override {
        return {.temporal = settings_.shown == Shown::Shaded, .bloom = true};
    }

    ContentInfo load(const Input& input) override {
        const auto survey = input ? std::make_shared<const Survey>(io::readHeightMap(*input)) : mountains::survey();
        landscape_.emplace(survey, mountains::width, input ? naturalRelief(survey->field) : mountains::relief);
        const Ground& ground = landscape().ground();
        ContentInfo contentInfo{.bounds = ground.bounds(), .lengthScale = ground.relief / mountains::relief};
        contentInfo.camera = input ? overviewOf(contentInfo.bounds) : mountains::camera();
        if (input) {
            contentInfo.levels = Levels{.suggested = 0.0F};
            if (contentInfo.bounds.extent().y == 0.0F) {
                contentInfo.warnings.push_back(input->string() +
                                               ": every sample has the same height, so the map is flat");
            }
        }
        home_ = contentInfo.camera.pose;
        flight_.emplace(ground, home_.eye);
        return contentInfo;
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override { sky_.use(loadSky(file.path, content)); }

    void render(Frame& frame) override {
        const Camera& steered = frame.view().camera;
        frame.setCamera({flight_.value().carry(steered.pose, settings_.flightSpeed * frame.time(), settings_.relief),
                         steered.fovDegrees});
        shownView_ = frame.view();
        if (settings_.edits != editsText_) {
            edits_ = parseEdits(settings_.edits);
            editsText_ = settings_.edits;
        }
        landscape().update(frame, settings_.relief, edits_);
        sky_.update(settings_.towardSun);

        const View meshView = settings_.meshCamera.viewFor(frame, home_);
        mesh_ = prepareMesh(frame, meshView);
        const gl::Texture& depth = mesh_ != nullptr ? depthPass_.draw(frame, landscape(), *mesh_)
                                                    : reference_.trace(frame, landscape().ground());
        frame.setCoverage(depth);

        ShadingSettings look = settings_.shading;
        // Water would hide what the coloured views are about.
        look.waterLevel =
            settings_.shown == Shown::Shaded || settings_.shown == Shown::Wireframe ? look.waterLevel : 0.0F;
        shading_.shadeLand(frame, landscape(), depth, sky_, look);
        shading_.shadeBackground(frame, depth, sky_);
        shading_.shadeWater(frame, landscape(), depth, sky_, look);
        inspector_.inspect(frame, landscape(), mesh_, depth, settings_.shown);
        if (mesh_ != nullptr && meshView != frame.view()) {
            inspector_.outline(frame, depth, meshView, 0.08F * landscape().ground().width);
        }
    }

    void click(glm::vec2 place, bool inverse) override {
        if (!shownView_ || !settings_.brush) {
            return;
        }
        const glm::vec3 eye = shownView_->camera.pose.eye;
        const glm::vec3 ray = shownView_->camera.rayThrough(place * shownView_->size.vec(), shownView_->size);
        if (const std::optional<double> distance = landscape().ground().intersect(eye, ray)) {
            const glm::vec3 point = eye + ray * static_cast<float>(*distance);
            const Edit edit{.brush = (settings_.brush == Brush::Crater) != inverse ? Brush::Crater : Brush::Raise,
                            .center = {point.x, point.z},
                            .radius = settings_.brushRadius,
                            .amount = settings_.brushStrength * settings_.brushRadius / settings_.relief};
            std::ignore = parseEdits(toText(edit)); // An absurd radius is refused now, not in every frame to come.
            settings_.edits += (settings_.edits.empty() ? "" : "; ") + toText(edit);
        }
    }

    std::optional<Mesh> exportMesh() override {
        return mesh_ != nullptr ? std::optional(captureMesh(*mesh_, landscape().ground())) : std::nullopt;
    }

private:
    [[nodiscard]] Landscape& landscape() { return landscape_.value(); }

    const TerrainMesh* prepareMesh(Frame& frame, const View& view) {
        if (settings_.method == Method::Reference) {
            return nullptr;
        }
        if (settings_.method == Method::Clipmap) {
            clipmap_.prepare(frame, landscape(), view, settings_.clipmap, settings_.culling);
            return &clipmap_;
        }
        patches_.prepare(frame, landscape(), view, settings_.patchSettings(), settings_.culling);
        return &patches_;
    }

    Settings settings_;
    std::optional<Landscape> landscape_;
    std::optional<Flight> flight_;
    Pose home_;
    std::string editsText_;
    std::vector<Edit> edits_;
    std::optional<View> shownView_;

    TessellatedTerrain patches_;
    Clipmap clipmap_;
    const TerrainMesh* mesh_ = nullptr; ///< The one of those two that the last frame drew.
    DepthPass depthPass_;
    TracedDepth reference_;

    Sky sky_;
    TerrainShading shading_;
    Inspector inspector_;
};

const SceneRegistration<TerrainScene> registration({
    .id = "terrain",
    .title = "Terrain",
    .summary = "Crack-free adaptive tessellation and clipmaps of a height map, against ray tracing",
    .order = 50,
    .input = InputKind::HeightMap,
    .moreInputs = {skySlot()},
    .family = "Geometry",
    .lesson = "A height map has far more samples than a picture has pixels. The land is drawn as a flat grid of "
              "patches, and divided only as finely as it takes to bring the surface within a pixel of the truth.",
    .aliases = "landscape, height map, height field, DEM, level of detail",
});

} // namespace
} // namespace vitrine::terrain
