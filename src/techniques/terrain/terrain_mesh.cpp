#include "techniques/terrain/terrain_mesh.hpp"

#include "gpu/mesh_capture.hpp"

namespace vitrine::terrain {

Mesh captureMesh(const TerrainMesh& source, const Ground& ground) {
    MeshCapture capture;
    source.bind(capture.pass(), glm::mat4(1.0F), MeshOutput::Capture);
    for (std::size_t index = 0; index < source.drawCount(); ++index) {
        capture.add([&] { source.draw(capture.pass(), index); });
    }
    Mesh mesh = capture.take();
    for (Vertex& vertex : mesh.vertices) {
        vertex.normal = ground.normalUnder(vertex.position);
    }
    return mesh;
}

} // namespace vitrine::terrain
