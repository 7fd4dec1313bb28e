#include "content/city/streets.hpp"
#include "core/sampling.hpp"
#include "fixtures.hpp"
#include "geometry/facet_tree.hpp"

namespace vitrine::test::culling {
namespace {

const procedural::TiledMaterial oneSided{.material = {.name = "plain", .twoSided = false}};

std::shared_ptr<const Model> unitBall() {
    std::vector<glm::vec2> profile;
    for (int step = 0; step <= 24; ++step) {
        const float angle = pi * static_cast<float>(step) / 24.0F;
        profile.emplace_back(step % 24 == 0 ? 0.0F : std::sin(angle), -std::cos(angle));
    }
    const procedural::Sculptor sculptor;
    sculptor.lathe(oneSided, profile, {.segments = 48});
    Model model = sculptor.finish();
    model.parts = {{.indexCount = static_cast<std::uint32_t>(model.mesh.indices.size()), .bounds = model.bounds}};
    return std::make_shared<const Model>(std::move(model));
}

std::vector<geometry::DetailLevel> levelsOfModel(const Model& model, geometry::Borders borders) {
    const std::array<std::span<const std::uint32_t>, 1> groups{model.mesh.indices};
    return geometry::detailLevels(model.mesh.vertices, groups, borders, 8);
}

} // namespace

TEST_CASE("culling: the tree of facets finds the farthest point that trying every facet does") {
    std::uint32_t seed = 0;
    const auto random = [&seed] {
        seed += 3;
        return glm::vec3(glm::uvec3(hashBits(seed), hashBits(seed + 1), hashBits(seed + 2)) % 1000U) / 1000.0F;
    };
    const std::size_t count = GENERATE(1U, 2U, 3U, 64U, 301U);
    std::vector<geometry::Facet> facets(count);
    std::ranges::generate(facets, [&] {
        const glm::vec3 corner = random();
        return geometry::Facet{corner, corner + 0.1F * random(), corner - 0.1F * random()};
    });
    std::vector<glm::vec3> points(100);
    std::ranges::generate(points, random);

    float farthest = 0.0F;
    for (const glm::vec3 point : points) {
        float nearest = 2.0F;
        for (const auto& [a, b, c] : facets) {
            for (int step = 0; step < 21 * 21; ++step) {
                const glm::vec2 at = glm::vec2(step % 21, step / 21) / 20.0F;
                nearest = std::min(nearest, glm::distance(point, glm::mix(a, glm::mix(b, c, at.x), at.y)));
            }
        }
        farthest = std::max(farthest, nearest);
    }
    const geometry::FacetTree tree(facets);
    CHECK(tree.farthestOf(points, 0.0F) == near(farthest, 1e-3));
    CHECK(tree.farthestOf(points, 3.0F) == 3.0F);
}

TEST_CASE("culling: a level of a ball sags about as far as its stated error") {
    const auto ball = unitBall();
    const std::vector<geometry::DetailLevel> levels = levelsOfModel(*ball, geometry::Borders::Free);
    REQUIRE(levels.size() == 8);
    CHECK(levels.front().indices == ball->mesh.indices);
    CHECK(levels.back().indices.empty());
    // The last levels are flat, and no longer have a sag.
    REQUIRE(levels[3].indices.size() > 60);
    for (std::size_t i = 1; levels[i].indices.size() > 60; ++i) {
        CHECK(levels[i].indices.size() < levels[i - 1].indices.size());
        float sag = 0.0F;
        for (std::size_t first = 0; first < levels[i].indices.size(); first += 3) {
            const auto corner = [&](std::size_t k) {
                return ball->mesh.vertices[levels[i].indices[first + k]].position;
            };
            for (const glm::vec3 point : {(corner(0) + corner(1) + corner(2)) / 3.0F, 0.5F * (corner(0) + corner(1))}) {
                sag = std::max(sag, 1.0F - glm::length(point));
            }
        }
        // The full mesh itself lies up to 0.0043 inside the sphere.
        CHECK(levels[i].error == near(sag, 0.0043 + (0.2 * sag)));
    }
}

TEST_CASE("culling: the levels of a part of a larger surface keep its outline") {
    const procedural::Sculptor sculptor;
    sculptor.sheet(oneSided, {16, 16}, glm::vec2(1.0F),
                   [](glm::vec2 uv) { return glm::vec3(uv, 0.05F * std::sin(5.0F * uv.x * uv.y)); });
    const Model sheet = sculptor.finish();
    const auto outlineOf = [&](const geometry::DetailLevel& level) {
        return std::ranges::count_if(sheet.mesh.vertices, [&](const Vertex& vertex) {
            const auto index = static_cast<std::uint32_t>(&vertex - sheet.mesh.vertices.data());
            const glm::vec2 fromMiddle = glm::abs(vertex.uv - 0.5F);
            return std::max(fromMiddle.x, fromMiddle.y) > 0.499F && std::ranges::count(level.indices, index) > 0;
        });
    };
    const geometry::DetailLevel locked = levelsOfModel(sheet, geometry::Borders::Locked).back();
    CHECK(4 * locked.indices.size() < sheet.mesh.indices.size());
    CHECK(outlineOf(locked) == 64);
    CHECK(outlineOf(levelsOfModel(sheet, geometry::Borders::Free).at(5)) < 64);
}

TEST_CASE_METHOD(Gl, "culling: a ball's outline stays within the error in pixels, at every distance") {
    const auto ball = unitBall();
    const auto catalogue = std::make_shared<const Catalogue>(std::vector<Blueprint>{{ball, ball->parts}});
    constexpr int side = 200;
    CullingRig rig(std::make_shared<const ObjectTable>(catalogue, std::vector<Object>{{.scale = 3.0F}}), {side, side});
    const auto deepestDent = [&](float distance, float pixelError) {
        const Camera camera{{distance * glm::normalize(glm::vec3(1.0F, 0.7F, 2.0F)), glm::vec3(0.0F)}, 30.0F};
        const FloatImage seen = rig.cut({.pixelError = pixelError}).look(camera).objects;
        const float radius = 0.5F * side * std::tan(std::asin(3.0F / distance)) / camera.halfExtent(1.0F).y;
        float dent = 0.0F;
        for (int i = 0; i < side * side; ++i) {
            const float inside = radius - glm::length(glm::vec2(i % side, i / side) + 0.5F - 0.5F * side);
            dent = std::max(dent, seen.at(i % side, i / side) == 0.0F ? inside : 0.0F);
        }
        return dent;
    };
    std::uint64_t nearer = ball->mesh.triangleCount() + 1;
    for (const float distance : {14.0F, 40.0F, 160.0F}) {
        CHECK(deepestDent(distance, 2.0F) <= 2.0F);
        CHECK(rig.work().triangles < std::exchange(nearer, rig.work().triangles));
    }
    CHECK(deepestDent(14.0F, 16.0F) > 2.0F);
}

TEST_CASE_METHOD(Gl, "culling: the CPU and the compute shader choose the same levels") {
    CullingRig rig(townIndex(6000), {320, 180});
    rig.cut({.visibility = Visibility::Frustum}).look(streets::camera());
    const std::vector<Draw> byCpu = rig.drawn();
    const std::uint64_t simplified = rig.work().triangles;
    rig.cut({.visibility = Visibility::HiZ}).look(streets::camera());
    CHECK(rig.drawn().size() > 100);
    CHECK(std::ranges::includes(byCpu, rig.drawn()));
    rig.cut(fullDetail(Visibility::Frustum)).look(streets::camera());
    CHECK(2 * simplified < rig.work().triangles);
}

} // namespace vitrine::test::culling
