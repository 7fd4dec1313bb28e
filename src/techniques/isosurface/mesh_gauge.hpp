#pragma once

#include "gl/fence.hpp"
#include "gpu/frame.hpp"
#include "techniques/isosurface/field.hpp"
#include "techniques/isosurface/surface_mesh.hpp"

namespace vitrine::iso {

struct MeshFigures {
    MeshTotals totals;
    double area = 0.0;
    double volume = 0.0;         ///< Enclosed; it means something only if the surface is closed.
    std::uint32_t openEdges = 0; ///< Those with one triangle, where the surface meets the volume's border.
};

/// How a mesh was made from its field. The values of `cells` are those of shaders/isosurface/open_edges.comp.
struct MeshOrigin {
    enum class Cells { MarchingCubes, SurfaceNets, Tetrahedra };

    Cells cells = Cells::MarchingCubes;
    int cubeSize = 1;
    float iso = 0.0F;
};

/// Measures a mesh on the GPU, and brings the figures back without having to wait.
class MeshGauge {
public:
    /// A measurement still under way is dropped.
    void start(Frame& frame, const SurfaceMesh& mesh, const Field& field, const MeshOrigin& origin);
    [[nodiscard]] bool busy() const { return fence_.pending(); }

    /// The figures, once: as soon as they have arrived, or after waiting for them.
    [[nodiscard]] std::optional<MeshFigures> collect(bool wait);

private:
    static constexpr std::size_t partialSums = 2048;

    gl::Buffer totals_{sizeof(MeshTotals)};
    gl::Buffer sums_{partialSums * sizeof(glm::vec2)};
    gl::Buffer openHalves_{sizeof(std::uint32_t)};
    gl::Fence fence_;
    double unit_ = 1.0;
    bool mirrored_ = false;
    gl::Program program_{"isosurface/measure.comp"};
    gl::Program openEdgesProgram_{"isosurface/open_edges.comp"};
};

} // namespace vitrine::iso
