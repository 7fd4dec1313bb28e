#pragma once

#include "render/frame.hpp"
#include "render/set.hpp"

namespace vitrine {

inline constexpr int msaaSamples = 4;

/// The visible surfaces, encoded as shaders/common/gbuffer.glsl describes.
struct GBuffer {
    gl::Texture albedo;
    gl::Texture shadingNormal;
    gl::Texture faceNormal;
    gl::Texture depth;

    /// With MSAA, all the samples; the textures above then hold the first of each pixel.
    std::unique_ptr<GBuffer> samples;

    void ensure(Size size, int sampleCount);

    /// The state of a pass that clears it and fills it through shaders/common/gbuffer_outputs.glsl.
    [[nodiscard]] gl::PassState targets() const;

    /// The state of a pass that draws surfaces a second time, wherever they are the ones that show.
    [[nodiscard]] gl::PassState redrawingInto(const gl::Texture& color, gl::Blend blend = gl::Blend::Replace) const;
};

/// Draws a set into a G-buffer.
class GeometryPass {
public:
    static void declare(Buffers& buffers);

    const GBuffer& draw(Frame& frame, Set& set, bool multisampled);

    /// Adds what the set's materials emit to the frame's target.
    void drawEmission(Frame& frame, Set& set);

private:
    void resolve(Frame& frame);
    void exposeDecoded(Frame& frame, const Set& set);

    GBuffer surfaces_;
    GBuffer decoded_;
    gl::Program surfaceProgram_{"common/surface.vert", "common/surface.frag"};
    gl::Program emissionProgram_{"common/surface.vert", "common/emission.frag"};
    gl::Program resolveProgram_ = gl::Program::fullscreen("common/gbuffer_resolve.frag");
    gl::Program inspectProgram_ = gl::Program::fullscreen("common/gbuffer_inspect.frag");
};

} // namespace vitrine
