#pragma once

#include "gpu/view.hpp"
#include "techniques/displacement/relief_textures.hpp"

namespace vitrine::displacement {

/// The values are those of shaders/displacement/panel.frag.
enum class PanelMethod { Flat, NormalMap, Parallax, Relief, Distance };

struct TraceSettings {
    int steps = 32;
    int refinements = 4;    ///< Relief mapping's bisections.
    float tolerance = 1.0F; ///< Sphere tracing stops with this many widths of a pixel to go.
    bool limitOffset = true;
    bool trueDepth = true;
    bool selfShadow = true;
    int shadowSteps = 12;

    [[nodiscard]] int mostSteps() const { return steps + refinements + shadowSteps; }
};

struct PanelDraw {
    PanelMethod method = PanelMethod::Distance;
    TraceSettings settings;
    float heightScale = 1.0F;
    glm::vec3 towardSun{0.0F, 1.0F, 0.0F}; ///< A unit vector.
    /// A copy of the depth buffer, at which rays may stop. The two methods that march need it.
    const gl::Texture* drawnDepth = nullptr;
};

/// The per-pixel methods: a panel is a quad, or the box around its relief, and each pixel finds its own point of it.
class PanelTracer {
public:
    /// Into the targets of shaders/displacement/finish.glsl.
    void draw(const gl::Pass& pass, const View& view, const Panel& panel, const ReliefTextures& textures,
              const PanelDraw& options) const;

    /// The bottom of the slab, for a shadow map. It shades what is behind the panel, and none of the relief.
    void drawBacking(const gl::Pass& pass, const glm::mat4& worldToClip, const Panel& panel, float heightScale) const;

private:
    gl::Program program_{"displacement/panel.vert", "displacement/panel.frag"};
    gl::Program depthProgram_{"displacement/panel.vert"};
};

} // namespace vitrine::displacement
