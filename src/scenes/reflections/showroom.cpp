#include "scenes/reflections/showroom.hpp"

#include "content/procedural/sculptor.hpp"
#include "reference/ray_scene.hpp"

namespace vitrine::reflections {
namespace {

/// Glass has an inside, so the winding must say which side that is, and the normals must agree with it.
void turnOutwards(Mesh& mesh) {
    double volume = 0.0;
    std::vector<double> agreement(mesh.vertices.size());
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const std::span corners = std::span(mesh.indices).subspan(i, 3);
        const auto at = [&](std::size_t corner) { return glm::dvec3(mesh.vertices[corners[corner]].position); };
        const glm::dvec3 area = glm::cross(at(1) - at(0), at(2) - at(0));
        volume += glm::dot(area, at(0));
        for (const std::uint32_t corner : corners) {
            agreement[corner] += glm::dot(area, glm::dvec3(mesh.vertices[corner].normal));
        }
    }
    const bool insideOut = volume < 0.0;
    for (std::size_t i = 0; insideOut && i < mesh.indices.size(); i += 3) {
        std::swap(mesh.indices[i], mesh.indices[i + 1]);
    }
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        mesh.vertices[i].normal *= (agreement[i] < 0.0) == insideOut ? 1.0F : -1.0F;
    }
}

/// Two-surface refraction needs the thickness along each normal. A piece has no textures, so it goes in their place.
void storeThickness(Model& body, float radius) {
    const reference::RayScene rays(std::make_shared<const Model>(body));
    for (Vertex& vertex : body.mesh.vertices) {
        const auto hit = rays.intersect({vertex.position - vertex.normal * (1e-3F * radius), -vertex.normal});
        vertex.uv = {hit ? hit->distance : 0.0F, 0.0F};
    }
}

} // namespace

void Showroom::addPiece(Model body, const Substance& substance, std::function<glm::mat4(double)> placementAt,
                        Form form) {
    if (mirror || pieces.size() == maxPieces) {
        throw std::logic_error("the showroom has no row left for another piece");
    }
    const bool twoSided = std::ranges::any_of(body.materials, &Material::twoSided);
    body.materials = {{.name = fmt::format("piece #{}", pieces.size()), .twoSided = twoSided}};
    for (Submesh& submesh : body.parts) {
        submesh.material = 0;
    }
    float radius = 0.0F;
    for (const Vertex& vertex : body.mesh.vertices) {
        radius = std::max(radius, glm::length(vertex.position));
    }
    turnOutwards(body.mesh);
    storeThickness(body, radius);

    const float margin = 0.02F * radius;
    pieces.push_back({.instance = world.instances().size(),
                      .row = static_cast<int>(pieces.size()),
                      .substance = substance,
                      .radius = radius + margin,
                      .halfSize = glm::max(body.bounds.max, -body.bounds.min) + margin,
                      .form = form});
    const glm::vec3 start = placementAt(0.0)[3];
    world.add({World(std::make_shared<const Model>(std::move(body))),
               std::move(placementAt),
               {start - radius, start + radius}});
    drawables = world.drawables();
}

void Showroom::addMirror(const Bounds& pane) {
    const glm::vec3 half = 0.5F * pane.extent();
    const procedural::TiledMaterial finish{.material = {.name = "piece #mirror", .twoSided = false}};
    const procedural::Sculptor sculptor;
    sculptor.card(finish, {0.0F, -half.y, 0.0F}, {half.x, 0.0F, 0.0F}, {0.0F, 2.0F * half.y, 0.0F});
    pieces.push_back({.instance = world.instances().size(),
                      .row = maxPieces,
                      .substance = silver,
                      .radius = glm::length(half),
                      .halfSize = half});
    world.add({World(std::make_shared<const Model>(sculptor.finish())),
               [middle = pane.center()](double) { return glm::translate(glm::mat4(1.0F), middle); }, pane});
    drawables = world.drawables();
    mirror = pane;
}

} // namespace vitrine::reflections
