#include "techniques/displacement/rods.hpp"

#include "core/sampling.hpp"

namespace vitrine::displacement {
namespace {

constexpr int tubeSides = 14;
constexpr int endRings = 4;

/// Rings of vertices from one pole of a rod to the other.
std::vector<Vertex> ringsOf(const Rod& rod) {
    std::vector<Vertex> vertices;
    const auto addRing = [&](std::size_t index, float latitude) {
        const glm::vec3 run(rod[std::min(index + 1, rod.size() - 1)] - rod[std::max<std::size_t>(index, 1) - 1]);
        const glm::vec3 axis = glm::normalize(run);
        // Rods lie along the slab or stand on it, so one of these two is never parallel to the axis.
        const glm::vec3 side =
            glm::normalize(glm::cross(axis, std::abs(axis.z) < 0.99F ? glm::vec3(0, 0, 1) : glm::vec3(1, 0, 0)));
        for (int i = 0; i < tubeSides; ++i) {
            const glm::vec2 round = std::cos(latitude) * unitCircle(tau * static_cast<float>(i) / tubeSides);
            const glm::vec3 normal = round.x * side + round.y * glm::cross(axis, side) + std::sin(latitude) * axis;
            vertices.push_back({.position = glm::vec3(rod[index]) + rod[index].w * normal, .normal = normal});
        }
    };
    for (int ring = -endRings; ring < 0; ++ring) {
        addRing(0, 0.5F * pi * static_cast<float>(ring) / endRings);
    }
    for (std::size_t index = 0; index < rod.size(); ++index) {
        addRing(index, 0.0F);
    }
    for (int ring = 1; ring <= endRings; ++ring) {
        addRing(rod.size() - 1, 0.5F * pi * static_cast<float>(ring) / endRings);
    }
    return vertices;
}

/// Leaves out the quads that lie beyond the panel.
void addTube(Mesh& mesh, const std::vector<Vertex>& rings, glm::vec2 shift, const Panel& panel, float heightScale) {
    const Relief& relief = *panel.relief;
    const glm::mat4 toWorld = glm::scale(panel.slabToWorld(heightScale), 1.0F / glm::vec3(relief.size, relief.depth));
    const glm::mat3 normalToWorld = glm::transpose(glm::inverse(glm::mat3(toWorld)));
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    const std::size_t indicesBefore = mesh.indices.size();
    for (std::uint32_t here = 0; here + tubeSides < rings.size(); ++here) {
        const glm::vec2 place = glm::vec2(rings[here].position + rings[here + tubeSides].position) / 2.0F + shift;
        if (glm::clamp(place, glm::vec2(0.0F), panel.size) == place) {
            const std::uint32_t next = here - (here % tubeSides) + ((here + 1) % tubeSides);
            for (const std::uint32_t index : {here, next, next + tubeSides, here, next + tubeSides, here + tubeSides}) {
                mesh.indices.push_back(first + index);
            }
        }
    }
    if (mesh.indices.size() > indicesBefore) {
        for (const Vertex& vertex : rings) {
            mesh.vertices.push_back({.position = toWorld * glm::vec4(vertex.position + glm::vec3(shift, 0.0F), 1.0F),
                                     .normal = glm::normalize(normalToWorld * vertex.normal)});
        }
    }
}

} // namespace

std::vector<RodPiece> piecesOf(const std::vector<Rod>& rods) {
    std::vector<RodPiece> pieces;
    for (const Rod& rod : rods) {
        for (std::size_t index = 1; index < rod.size(); ++index) {
            pieces.push_back({rod[index - 1], rod[index]});
        }
    }
    return pieces;
}

void addRods(Mesh& mesh, const Panel& panel, float heightScale) {
    const glm::ivec2 tiles(glm::ceil(panel.tiles()));
    for (const Rod& rod : panel.relief->overhang.value().rods) {
        const std::vector<Vertex> rings = ringsOf(rod);
        // A rod may reach into the tiles beside its own.
        for (int y = -1; y <= tiles.y; ++y) {
            for (int x = -1; x <= tiles.x; ++x) {
                addTube(mesh, rings, glm::vec2(x, y) * panel.relief->size, panel, heightScale);
            }
        }
    }
}

} // namespace vitrine::displacement
