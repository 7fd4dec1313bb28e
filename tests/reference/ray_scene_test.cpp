#include "geometry/model_builder.hpp"
#include "reference/ray_scene.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

/// A square at z = 0 whose texture has a hole in its upper left quarter.
std::shared_ptr<const Model> pierced() {
    ByteImage coverage({2, 2}, 4, 255);
    coverage.at(0, 0, 3) = 0;
    geometry::Surface surface{.material = {.colorMap = std::make_shared<const ByteImage>(coverage), .cutout = true}};
    for (const glm::vec2 uv : {glm::vec2(0, 0), {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
        surface.corners.push_back({.position = {uv, 0.0F}, .uv = uv});
    }
    return std::make_shared<const Model>(geometry::buildModel({surface}));
}

} // namespace

TEST_CASE("rays hit both sides of a face, within their reach") {
    const reference::RayScene rays(pierced());
    const float side = GENERATE(1.0F, -1.0F);
    const reference::Ray ray{{0.75F, 0.25F, 2.0F * side}, {0.0F, 0.0F, -side}};
    const reference::Hit hit = rays.intersect(ray).value_or(reference::Hit());
    CHECK(hit.distance == near(2.0, 1e-5));
    CHECK(hit.normal == glm::vec3(0.0F, 0.0F, side));
    CHECK(rays.occluded({ray.origin, ray.direction, 2.1F}));
    CHECK_FALSE(rays.occluded({ray.origin, ray.direction, 1.9F}));
}

TEST_CASE("rays pass through a cut-out's holes") {
    const reference::RayScene rays(pierced());
    CHECK_FALSE(rays.intersect({{0.25F, 0.75F, 1.0F}}));
    CHECK_FALSE(rays.occluded({{0.25F, 0.75F, 1.0F}}));
    CHECK(rays.occluded({{0.25F, 0.25F, 1.0F}}));
}

} // namespace vitrine::test
