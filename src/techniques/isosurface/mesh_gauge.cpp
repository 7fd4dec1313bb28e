#include "techniques/isosurface/mesh_gauge.hpp"

#include "shaders/isosurface/measure_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::iso {

void MeshGauge::start(Frame& frame, const SurfaceMesh& mesh, const Field& field, const MeshOrigin& origin) {
    const Lattice& lattice = field.lattice();
    const float unit = lattice.bounds().diagonal();
    unit_ = unit;
    mirrored_ = lattice.mirrored();
    const glm::mat4 gridToUnit =
        glm::translate(glm::mat4(glm::mat3(lattice.gridToWorld) / unit), -0.5F * glm::vec3(lattice.size - 1));

    const auto pass = frame.pass({"mesh/measure", "Sums the mesh's area and volume, and counts its open edges"});
    mesh.vertices.bind(pass, 0);
    mesh.indices.bind(pass, 1);
    pass.program(program_, {{"INDEXED", mesh.indexed}})
        .uniforms(glsl::MeasureUniforms{.gridToUnit = gridToUnit})
        .storage({mesh.totals, sums_})
        .dispatch({partialSums / 64, 1, 1});

    glsl::ExtractUniforms uniforms = field.uniformsFor(origin.iso);
    uniforms.cubeSize = origin.cubeSize;
    const glm::ivec3 groups = ((lattice.size / origin.cubeSize) + 1) / 8 + 1;
    glClearNamedBufferData(openHalves_.name(), GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
    field.bind(pass);
    pass.program(openEdgesProgram_, {{"TOPOLOGY", origin.cells}})
        .uniforms(uniforms)
        .storage({openHalves_}, 2)
        .dispatch({glm::ivec2(std::max({groups.x, groups.y, groups.z})), 6});
    glCopyNamedBufferSubData(mesh.totals.name(), totals_.name(), 0, 0, sizeof(MeshTotals));
    fence_.place();
}

std::optional<MeshFigures> MeshGauge::collect(bool wait) {
    if (!fence_.pending() || (!wait && !fence_.reached())) {
        return std::nullopt;
    }
    fence_ = {};
    glm::dvec2 total(0.0);
    for (const glm::vec2 sum : readBuffer<glm::vec2>(sums_, partialSums)) {
        total += sum;
    }
    return MeshFigures{readBuffer<MeshTotals>(totals_, 1).front(), total.x * unit_ * unit_,
                       (mirrored_ ? -total.y : total.y) * unit_ * unit_ * unit_,
                       readBuffer<std::uint32_t>(openHalves_, 1).front() / 2};
}

} // namespace vitrine::iso
