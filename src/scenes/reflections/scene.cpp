#include "pipeline/extras.hpp"
#include "scene/registry.hpp"
#include "scenes/reflections/content.hpp"
#include "scenes/reflections/reference.hpp"
#include "techniques/reflections/renderer.hpp"

namespace vitrine::reflections {
namespace {

class ReflectionsScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_, contentSettings_);
        Renderer::declare(buffers);
    }

    /// A room has no sun or sky.
    [[nodiscard]] Extras extras() const override {
        return {.occlusion = true, .temporal = true, .bloom = true, .anisotropy = true};
    }

    ContentInfo load(const Input& input) override { return content_.emplace(input, contentSettings_).contentInfo(); }

    void render(Frame& frame) override {
        content_.value().follow(frame.time());
        const Showroom& showroom = content_.value().dressed(contentSettings_);
        if (settings_.method == Method::Reference) {
            reference_.draw(frame, showroom, settings_);
        } else {
            renderer_.draw(frame, showroom, settings_);
            occlusion_.darken(frame, renderer_.depth());
        }
    }

private:
    Settings settings_;
    ContentSettings contentSettings_;
    std::optional<Content> content_;
    Renderer renderer_;
    SmoothOcclusion occlusion_;
    Reference reference_;
};

const SceneRegistration<ReflectionsScene> registration({
    .id = "reflections",
    .title = "Mirrors and glass",
    .summary =
        "Metal and glass in a room, from the plain cube map to layered ray tracing, with photon-splatted caustics",
    .order = 80,
    .family = "Light and shadow",
    .lesson = "A rasteriser cannot follow the ray that leaves metal or glass, so each method looks for its end in "
              "pictures drawn beforehand. A distance map is a cube map that also holds how far away each texel is.",
    .aliases = "refraction, caustics, specular, mirror",
});

} // namespace
} // namespace vitrine::reflections
