#pragma once

#include "techniques/culling/renderer.hpp"

namespace vitrine::culling {

/// What the surfaces are painted by in place of their materials.
enum class Coloring { Materials, Objects, Levels, Phases };

/// A depth buffer, or one level of its pyramid.
struct DepthLevel {
    [[nodiscard]] static DepthLevel ofPyramid(const gl::Texture& pyramid, int level) {
        return {&pyramid, std::min(level, pyramid.levels() - 1) + 1};
    }

    const gl::Texture* texture = nullptr;
    int halvings = 0;
};

/// Buffers and false colours that show what a renderer did.
class Inspector {
public:
    explicit Inspector(const GpuObjects& gpu);

    static void declare(Buffers& buffers);
    /// Whether the renderer must label its pixels for these.
    [[nodiscard]] static bool needsLabels(const Frame& frame, Coloring coloring);

    /// Exposes the buffers that the frame wants, and overwrites the albedo unless the colouring is by materials.
    void inspect(Frame& frame, Renderer& renderer, const GBuffer& surfaces, Coloring coloring);

    /// At the picture's size, as distances.
    void exposePyramid(Frame& frame, DepthLevel depths);
    /// Makes them the frame's picture, from yellow for near to purple for far.
    void showDepths(Frame& frame, DepthLevel depths) const;

private:
    void exposeDistances(Frame& frame, std::string_view name, DepthLevel depths, gl::Texture& target) const;

    const GpuObjects& gpu_;
    gl::Buffer records_; ///< For each object, its level and phase.
    gl::Texture levels_;
    gl::Texture depth_;
    gl::Texture pyramid_;
    gl::Program recordProgram_{"culling/records.comp"};
    gl::Program colorProgram_ = gl::Program::fullscreen("culling/coloring.frag");
    gl::Program distanceProgram_ = gl::Program::fullscreen("culling/distances.frag");
};

} // namespace vitrine::culling
