#include "render/stage.hpp"
#include "scene/registry.hpp"
#include "shaders/released-fog/effect_uniforms.glsl"

namespace vitrine::released_fog_scene {
namespace {

enum class Method { Off, Contours };

class ReleasedFogScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        parameters.choice("method", method_,
                          {{Method::Off, "off", "The set as it is"}, {Method::Contours, "contours", "Lines of height"}},
                          "What is drawn over the set");
        parameters.length("spacing", spacing_, {0.05F, 4.0F}, "The height between lines, in model units").when([this] {
            return method_ == Method::Contours;
        });
        buffers.push_back({"lines", "0 on a line, 1 between lines"});
        stage_.declare(parameters, buffers);
    }

    Staging load(const Input& input) override { return stage_.load(input); }

    void render(Frame& frame) override {
        const GBuffer& surfaces = stage_.drawSurfaces(frame);
        if (method_ == Method::Off) {
            stage_.shade(frame, surfaces);
            return;
        }
        lines_.ensure({.format = gl::Format::R8, .size = frame.size()});
        frame.pass("effect/lines", {.color = lines_})
            .program(program_)
            .textures({surfaces.depth})
            .uniforms(glsl::ReleasedFogUniforms{.spacing = spacing_})
            .drawFullscreen();
        frame.expose("lines", lines_);
        stage_.shade(frame, surfaces, {.occlusion = &lines_, .occludeSunlight = true});
    }

private:
    Method method_ = Method::Contours;
    float spacing_ = 0.5F;
    Stage stage_;
    gl::Texture lines_;
    gl::Program program_ = gl::Program::fullscreen("released-fog/effect.frag");
};

const SceneRegistration<ReleasedFogScene> registration({
    .id = "released-fog",
    .title = "Released fog",
    .summary = "Lines of equal height",
});

} // namespace
} // namespace vitrine::released_fog_scene
