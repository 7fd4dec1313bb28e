#include "content/procedural/sculptor.hpp"
#include "content/salon/salon.hpp"
#include "core/sampling.hpp"
#include "geometry/normals.hpp"

namespace vitrine::reflections::salon {
namespace {

Model turnOnLathe(std::span<const glm::vec2> profile, const procedural::LatheOptions& options) {
    const procedural::TiledMaterial finish{.material = {.twoSided = false}};
    const procedural::Sculptor sculptor;
    sculptor.lathe(finish, profile, options);
    return sculptor.finish();
}

} // namespace

Model ball(float radius) {
    constexpr int bands = 28;
    std::vector<glm::vec2> profile{{0.0F, -radius}};
    for (int band = 1; band < bands; ++band) {
        profile.push_back(radius * unitCircle(pi * ((static_cast<float>(band) / bands) - 0.5F)));
    }
    profile.emplace_back(0.0F, radius);
    Model model = turnOnLathe(profile, {.segments = 2 * bands});
    for (Vertex& vertex : model.mesh.vertices) {
        vertex.normal = glm::normalize(vertex.position); // The lathe takes a pole for the tip of a cone.
    }
    return model;
}

Model ring(float radius, float height) {
    const float rim = 0.075F * radius;
    const float wall = (0.5F * height) - rim;
    // From the middle of the inner wall: down, round the lower rim, up the outside and round the upper rim.
    std::vector<glm::vec2> profile{{radius - (2.0F * rim), 0.0F}};
    for (const float side : {-1.0F, 1.0F}) {
        // A short straight piece before and after each rim keeps the rim's normals off the walls.
        profile.emplace_back(radius - rim + (side * rim), side * 0.9F * wall);
        for (int step = 0; step <= 6; ++step) {
            const glm::vec2 around = side * rim * unitCircle(pi * static_cast<float>(step) / 6.0F);
            profile.push_back(glm::vec2(radius - rim, side * wall) + around);
        }
        profile.emplace_back(radius - rim - (side * rim), side * 0.9F * wall);
    }
    profile.push_back(profile.front());
    return turnOnLathe(profile, {.segments = 64});
}

Model crystal(float radius) {
    std::vector<glm::vec2> profile{{0.0F, -1.0F}, {0.74F, -0.2F}, {0.74F, 0.28F}, {0.4F, 0.78F}, {0.0F, 0.78F}};
    for (glm::vec2& point : profile) {
        point *= radius;
    }
    Model model = turnOnLathe(profile, {.segments = 6, .faceted = true});
    // Generated normals would round off the shallower edges.
    Mesh facets;
    for (const std::uint32_t index : model.mesh.indices) {
        facets.indices.push_back(static_cast<std::uint32_t>(facets.vertices.size()));
        facets.vertices.push_back(model.mesh.vertices[index]);
    }
    for (std::size_t i = 0; i < facets.vertices.size(); i += 3) {
        const std::span corners = std::span(facets.vertices).subspan(i, 3);
        for (Vertex& corner : corners) {
            corner.normal = geometry::faceNormal(corners[0].position, corners[1].position, corners[2].position);
        }
    }
    model.mesh = std::move(facets);
    return model;
}

} // namespace vitrine::reflections::salon
