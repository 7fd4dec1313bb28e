#pragma once

#include "gpu/gbuffer.hpp"
#include "scenes/culling/parallel_view.hpp"
#include "techniques/culling/viewpoint.hpp"
#include "techniques/sky/sky.hpp"

namespace vitrine::culling {

/// Lights a G-buffer by sun and sky, with shadow and haze, in one pass. The shadow comes from two maps side by side:
/// one of the whole world, and a finer one of what lies just ahead. They hold what the camera's culling leaves out too,
/// and each is kept until the sun or its window moves.
class Daylight {
public:
    explicit Daylight(const GpuObjects& gpu) : table_(gpu.table()), painter_(gpu, Output::Depth) {}

    /// Into the frame's target, where there is geometry. `extinction` is the haze's, for each unit of distance.
    /// `detail` is what chose the surfaces' levels of detail. Exposes the buffer `shadow` if it is wanted.
    void shade(Frame& frame, const GBuffer& surfaces, const Sky& sky, float extinction, const Viewpoint& detail = {});

private:
    void update(Frame& frame, std::size_t index, const ParallelView& view);

    const ObjectTable& table_;
    ParallelPainter painter_;
    std::array<std::optional<ParallelView>, 2> drawn_;
    gl::Texture maps_;
    gl::Texture visibility_;
    gl::Program program_ = gl::Program::fullscreen("culling/daylight.frag");
};

} // namespace vitrine::culling
