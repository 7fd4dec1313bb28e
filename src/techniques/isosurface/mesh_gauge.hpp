#pragma once

#include "gl/fence.hpp"
#include "gpu/frame.hpp"
#include "techniques/isosurface/surface_mesh.hpp"

namespace vitrine::iso {

struct MeshFigures {
    MeshTotals totals;
    double area = 0.0;
    double volume = 0.0; ///< Enclosed; it means something only if the surface is closed.
};

/// Measures a mesh on the GPU, and brings the figures back without having to wait.
class MeshGauge {
public:
    /// A measurement still under way is dropped.
    void start(Frame& frame, const SurfaceMesh& mesh, const Lattice& lattice);
    [[nodiscard]] bool busy() const { return fence_.pending(); }

    /// The figures, once: as soon as they have arrived, or after waiting for them.
    [[nodiscard]] std::optional<MeshFigures> collect(bool wait);

private:
    static constexpr std::size_t partialSums = 2048;

    gl::Buffer totals_{sizeof(MeshTotals)};
    gl::Buffer sums_{partialSums * sizeof(glm::vec2)};
    gl::Fence fence_;
    double unit_ = 1.0;
    bool mirrored_ = false;
    gl::Program program_{"isosurface/measure.comp"};
};

} // namespace vitrine::iso
