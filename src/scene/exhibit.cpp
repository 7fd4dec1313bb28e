#include "scene/exhibit.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/read_log.hpp"
#include "scene/input_kinds.hpp"

namespace vitrine {
namespace {

bool sameGeometry(const Input& one, const Input& other) {
    const Input a = geometryOf(one);
    const Input b = geometryOf(other);
    std::error_code ignored;
    return a == b || (a && b && std::filesystem::equivalent(*a, *b, ignored));
}

} // namespace

Exhibit::Exhibit(const SceneInfo& info) : info_(info), scene_(info.create()) {
    scene_->declare(parameters_, buffers_);
    display_.antialiasing = scene_->smoothsItsOwnEdges() ? Antialiasing::Off : display_.antialiasing;
    display_.declare(parameters_);
    buffers_.push_back({"color", "Linear HDR light, before exposure and tone mapping", BufferKind::Light});
}

std::unique_ptr<Exhibit> Exhibit::open(const SceneInfo& info, const Preset& preset, const Preset& overrides) {
    auto exhibit = std::make_unique<Exhibit>(info);
    // Settings go in before loading too: a typo is then reported at once, and they can steer how a file is read.
    exhibit->check(preset);
    exhibit->parameters_.assign(preset.settings);
    exhibit->parameters_.assign(overrides.settings);

    exhibit->input_ = overrides.input ? overrides.input : preset.input;
    const io::ReadLog log;
    exhibit->staging_ = exhibit->scene_->load(exhibit->input_);
    exhibit->sources_ = log.files();
    for (Parameter& parameter : exhibit->parameters_) {
        parameter.setLengthScale(exhibit->staging_.lengthScale);
        if (const std::optional<Levels>& levels = exhibit->staging_.levels) {
            parameter.setLevels(*levels);
        }
    }

    exhibit->apply(preset);
    exhibit->parameters_.assign(overrides.settings);
    exhibit->camera = exhibit->cameraOf(overrides, exhibit->camera);
    // The narrow lens that frames a model from outside would be a poor one for a camera placed by hand.
    if (overrides.pose && !overrides.fovDegrees && exhibit->input_ && !sameGeometry(preset.input, exhibit->input_)) {
        exhibit->camera.fovDegrees = 60.0F;
    }
    exhibit->time = overrides.time.value_or(exhibit->time);
    return exhibit;
}

void Exhibit::check(const Preset& preset) {
    try {
        if (!preset.scene.empty() && preset.scene != info_.id) {
            throw InputError("it is a preset of scene '{}', not of '{}'", preset.scene, info_.id);
        }
        for (const Assignment& setting : preset.settings) {
            Parameter& parameter = parameters_[setting.name];
            const Value before = parameter.value();
            parameter.assign(setting.value);
            parameter.assign(before);
        }
    } catch (const InputError& error) {
        if (preset.file.empty()) {
            throw;
        }
        throw FileError(preset.file, "{}", error.what());
    }
}

void Exhibit::apply(const Preset& preset) {
    check(preset);
    const bool ownContent = sameGeometry(preset.input, input_);
    camera = ownContent ? cameraOf(preset, staging_.camera) : staging_.camera;
    parameters_.reset();
    for (const Assignment& setting : preset.settings) {
        if (Parameter& parameter = parameters_[setting.name]; ownContent || !parameter.isInContentUnits()) {
            parameter.assign(setting.value);
        }
    }
    time = preset.time.value_or(0.0);
}

Camera Exhibit::cameraOf(const Preset& preset, const Camera& fallback) const {
    return {preset.pose ? preset.pose->relativeTo(staging_.origin) : fallback.pose,
            preset.fovDegrees.value_or(fallback.fovDegrees)};
}

Preset Exhibit::snapshot() const {
    return {.scene = info_.id,
            .input = input_,
            .pose = pose(),
            .fovDegrees = camera.fovDegrees,
            .time = time,
            .settings = parameters_.changed()};
}

const BufferInfo& Exhibit::buffer(std::string_view name) const {
    std::vector<std::string> names;
    for (const BufferInfo& declared : buffers_) {
        if (declared.name == name) {
            return declared;
        }
        names.push_back(declared.name);
    }
    throw InputError("{} has no buffer '{}'; {}", info_.id, name, suggest(name, names));
}

Mesh Exhibit::exportMesh() {
    std::optional<Mesh> mesh = scene_->exportMesh();
    if (!mesh || mesh->indices.empty()) {
        throw InputError("{} has no mesh to export with these settings", info_.id);
    }
    return std::move(*mesh);
}

View Exhibit::view(Size size) const {
    // Reversed float depth keeps its relative precision at any distance, so the near plane can be very close.
    return {.camera = camera, .size = size, .nearPlane = 1e-5F * staging_.bounds.diagonal()};
}

} // namespace vitrine
