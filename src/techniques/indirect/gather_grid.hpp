#pragma once

#include "gpu/gbuffer.hpp"
#include "shaders/indirect-light/grid_uniforms.glsl"

namespace vitrine::indirect {

struct GridSettings {
    int rows = 144;     ///< About how many rows of cells the picture gets, whatever its size.
    int interleave = 4; ///< Samples are dealt out over a pattern of this many cells squared.
};

/// Light at a coarse grid of pixels, as shaders/indirect-light/grid.glsl packs it.
struct GatheredLight {
    const gl::Texture* cells = nullptr;
    glsl::GatherGridUniforms grid{};
};

struct GatherWork {
    int samples = 1;
    int stepsInSample = 0;
};

struct GatherPasses {
    gl::PassLabel gather = {"indirect/gather", "Gathers a part of the bounced light at each cell of a coarse grid"};
    gl::PassLabel recombine = {"indirect/recombine", "Takes the other parts from neighbouring cells on the same plane"};
};

/// Interleaved sampling (Keller and Heidrich 2001): neighbouring cells take different samples, and then share them.
class GatherGrid {
public:
    explicit GatherGrid(const GatherPasses& names = {}) : names_(names) {}

    /// `prepare(pass)` binds a program that includes indirect-light/receiver.glsl, and its textures from unit 2.
    /// `work` is that of all the samples, before they are dealt out.
    template <class Prepare>
    GatheredLight gather(Frame& frame, const GBuffer& surfaces, const GridSettings& settings, GatherWork work,
                         const Prepare& prepare) {
        const glsl::GatherGridUniforms grid = layOut(frame.size(), settings);
        {
            const auto pass = frame.pass(names_.gather, {.color = interleaved_});
            prepare(pass);
            pass.textures({surfaces.depth, surfaces.faceNormal}).uniforms(grid, gl::UniformSlot::Draw);
            const int samplesInCell = 1 + ((work.samples - 1) / (settings.interleave * settings.interleave));
            pass.drawFullscreen(gl::Loops(samplesInCell * (1.0 + work.stepsInSample)));
        }
        return recombine(frame, grid);
    }

private:
    glsl::GatherGridUniforms layOut(Size picture, const GridSettings& settings);
    GatheredLight recombine(Frame& frame, const glsl::GatherGridUniforms& grid);

    GatherPasses names_;
    gl::Texture interleaved_;
    gl::Texture recombined_;
    gl::Program program_ = gl::Program::fullscreen("indirect-light/recombine.frag");
};

} // namespace vitrine::indirect
