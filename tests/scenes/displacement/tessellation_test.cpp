// The tessellator's triangles, captured by transform feedback.

#include "reference/ray_scene.hpp"
#include "scenes/displacement/mesh_topology.hpp"
#include "support/scene_fixture.hpp"
#include "techniques/displacement/figure_baker.hpp"
#include "techniques/displacement/tessellator.hpp"

namespace vitrine::test {
namespace {

namespace dm = displacement;

geometry::QuadMesh cubeCage() {
    geometry::QuadMesh cube{
        .quads = {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}};
    for (unsigned corner = 0; corner < 8; ++corner) {
        cube.points.push_back(Bounds{glm::vec3(-1.0F), glm::vec3(1.0F)}.corner(corner));
    }
    return cube;
}

constexpr float ballDepth = 0.2F;

/// A subdivided cube whose faces have charts of different sizes. Heights run from 0 to 1.
dm::PatchSurface displacedBall(const geometry::QuadMesh& mesh, const std::function<float(glm::vec3)>& heightAt) {
    dm::Cage cage{.mesh = mesh, .traits = mesh.points};
    for (std::size_t face = 0; face < mesh.quads.size(); ++face) {
        cage.texelsPerUnit.push_back(20.0F + (7.0F * static_cast<float>(face % 6)));
    }
    return dm::bakeFigure(cage, {.depth = ballDepth, .datum = 0.0F}, [&](const dm::HidePoint& point) {
        return dm::HideSample{.carving = {.height = ballDepth * heightAt(point.position)}};
    });
}

float ripplesAt(glm::vec3 point) {
    return 0.5F + (0.5F * std::sin(9.0F * point.x) * std::sin(7.0F * point.y + 1.0F) * std::sin(8.0F * point.z + 2.0F));
}

/// A unit square in the plane Z = 0, with a patch for each 64 texels.
dm::PatchSurface displacedSheet(int texels, const std::function<float(glm::vec2)>& heightAt) {
    dm::Relief relief =
        dm::bakeRelief({.texels = {texels, texels}}, [&](glm::vec2 uv) { return dm::Carving{0.1F * heightAt(uv)}; });
    relief.datum = 0.0F;
    return dm::patchesOf({std::make_shared<const dm::Relief>(std::move(relief))});
}

struct PatchRig {
    explicit PatchRig(dm::PatchSurface made) : surface(std::move(made)) {}

    [[nodiscard]] Mesh capture(const dm::TessellationSettings& settings, glm::vec3 eye = glm::vec3(3.0F)) const {
        return tessellator.capture({.settings = settings, .viewer = {.eye = eye, .pixelAngle = pixelAngle}});
    }

    static constexpr float pixelAngle = 1e-3F;
    dm::PatchSurface surface;
    dm::ReliefTextures textures{*surface.relief};
    dm::Tessellator tessellator{surface, textures};
};

dm::TessellationSettings atLevel(float level, dm::Spacing spacing = dm::Spacing::FractionalOdd,
                                 dm::Domain domain = dm::Domain::Quads) {
    return {.metric = dm::Metric::Uniform, .level = level, .spacing = spacing, .domain = domain};
}

reference::RayScene raysOfMesh(const Mesh& mesh) {
    return reference::RayScene(std::make_shared<const Model>(Model{
        .mesh = mesh, .parts = {{.indexCount = static_cast<std::uint32_t>(mesh.indices.size())}}, .materials = {{}}}));
}

/// From a point to the mesh, along the line through the origin.
float radialGap(const reference::RayScene& rays, glm::vec3 point) {
    // Askew by a little, so as not to run exactly along the edges of a symmetric mesh.
    const glm::vec3 way = glm::normalize(point + glm::vec3(1e-5F, 2e-5F, -3e-5F));
    return std::abs(rays.intersect({glm::vec3(0.0F), way}).value().distance - glm::length(point));
}

float distanceToNearestVertex(const Mesh& mesh, glm::vec3 point) {
    float nearest = 1e9F;
    for (const Vertex& vertex : mesh.vertices) {
        nearest = std::abs(vertex.position.x - point.x) < nearest
                      ? std::min(nearest, glm::distance(vertex.position, point))
                      : nearest;
    }
    return nearest;
}

} // namespace

TEST_CASE("displacement: Catmull-Clark takes a cube to its known points") {
    const geometry::QuadMesh cube = cubeCage();
    const geometry::QuadMesh once = geometry::subdivided(cube);
    CHECK(once.points.size() == 26);
    for (std::size_t corner = 0; corner < 8; ++corner) {
        CHECK(glm::distance(once.points[corner], cube.points[corner] * 5.0F / 9.0F) < 1e-5F);
    }
    const auto patches = geometry::limitPatchesOf(once);
    for (std::size_t face = 0; face < 6; ++face) {
        const glm::vec3 corner = cube.points[cube.quads[face][0]];
        const glm::vec3 center = 0.5F * (corner + cube.points[cube.quads[face][2]]);
        CHECK(glm::distance(patches[4 * face][0].point, 0.5F * corner) < 1e-5F);
        CHECK(glm::distance(patches[4 * face][2].point, center * 68.0F / 81.0F) < 1e-5F);
    }
}

TEST_CASE_METHOD(Gl, "displacement: a triangle patch makes as many triangles as OpenGL specifies") {
    const PatchRig rig(displacedSheet(64, [](glm::vec2 uv) { return uv.x * uv.y; }));
    struct Row {
        float level;
        std::size_t odd;
        std::size_t even;
    };
    for (const Row row :
         {Row{1, 1, 6}, {1.5F, 13, 6}, {3, 13, 24}, {7, 73, 96}, {14.99F, 337, 384}, {64, 5953, 6144}}) {
        INFO(row.level);
        CHECK(rig.capture(atLevel(row.level, dm::Spacing::FractionalOdd, dm::Domain::Triangles)).triangleCount() ==
              2 * row.odd);
        CHECK(rig.capture(atLevel(row.level, dm::Spacing::FractionalEven, dm::Domain::Triangles)).triangleCount() ==
              2 * row.even);
    }
}

TEST_CASE_METHOD(Gl, "displacement: vertices lie on the displaced surface, and do not pop") {
    const PatchRig rig(displacedBall(cubeCage(), ripplesAt));
    const Mesh mesh = rig.capture(atLevel(4.0F, dm::Spacing::Integer));
    CHECK(mesh.vertices.size() == (24 * 16) + 2);
    float worst = 0.0F;
    float worstFromPattern = 0.0F;
    for (const dm::Patch& patch : rig.surface.patches) {
        for (const glm::vec2 at : {glm::vec2(0.0F), {0.25F, 0.0F}, {1.0F, 0.75F}, {0.5F, 0.25F}, {0.75F, 0.75F}}) {
            worst = std::max(worst, distanceToNearestVertex(mesh, dm::displacedPointOf(rig.surface, patch, at, 1.0F)));
            // This knows nothing of the atlas.
            const glm::vec3 base = dm::smoothPointOf(patch, at);
            const glm::vec3 normal = glm::normalize(dm::acrossPatch(patch, &dm::PatchCorner::normal, at));
            worstFromPattern =
                std::max(worstFromPattern, distanceToNearestVertex(mesh, base + ballDepth * ripplesAt(base) * normal));
        }
    }
    CHECK(worst < 2e-4F + (0.005F * ballDepth));
    CHECK(worstFromPattern < 0.03F * ballDepth);

    const auto jumpPastThree = [&rig](dm::Spacing spacing) {
        const reference::RayScene before = raysOfMesh(rig.capture(atLevel(3.0F, spacing)));
        float jump = 0.0F;
        for (const Vertex& vertex : rig.capture(atLevel(3.001F, spacing)).vertices) {
            jump = std::max(jump, radialGap(before, vertex.position));
        }
        return jump;
    };
    CHECK(jumpPastThree(dm::Spacing::FractionalOdd) < 0.01F * ballDepth);
    CHECK(jumpPastThree(dm::Spacing::Integer) > 0.1F * ballDepth);
}

TEST_CASE_METHOD(Gl, "displacement: a constant height moves each vertex that far along its normal") {
    const PatchRig level(displacedBall(cubeCage(), [](glm::vec3) { return 0.0F; }));
    const PatchRig raised(displacedBall(cubeCage(), [](glm::vec3) { return 0.5F; }));
    const Mesh before = level.capture(atLevel(5.0F));
    const Mesh after = raised.capture(atLevel(5.0F));
    REQUIRE(before.indices == after.indices);
    for (std::size_t index = 0; index < before.indices.size(); index += 3) {
        const auto corner = [&](std::size_t which) { return before.vertices[before.indices[index + which]].position; };
        const glm::vec3 move = after.vertices[after.indices[index]].position - corner(0);
        REQUIRE(glm::length(move) == near(0.5F * ballDepth, 1e-4));
        REQUIRE(glm::dot(glm::normalize(move),
                         glm::normalize(glm::cross(corner(1) - corner(0), corner(2) - corner(0)))) > 0.96F);
    }
}

TEST_CASE_METHOD(Gl, "displacement: a surface with texture seams stays closed from any view") {
    const PatchRig rig(displacedBall(cubeCage(), ripplesAt));
    const std::array<dm::TessellationSettings, 4> variants{
        {{.errorPixels = 4.0F},
         {.errorPixels = 4.0F, .spacing = dm::Spacing::FractionalEven, .domain = dm::Domain::Triangles},
         {.metric = dm::Metric::EdgeLength, .edgePixels = 50.0F, .spacing = dm::Spacing::Integer},
         {.errorPixels = 4.0F, .base = dm::BaseSurface::Flat}}};
    for (const dm::TessellationSettings& settings : variants) {
        for (const glm::vec3 eye : {glm::vec3(1.3F, 0.4F, 1.1F), {-2.0F, 3.0F, 0.5F}}) {
            const MeshTopology topology = topologyOf(rig.capture(settings, eye));
            CHECK(topology.unpairedEdges.empty());
            CHECK(topology.eulerCharacteristic == 2);
        }
    }
    const Mesh open = rig.capture({.metric = dm::Metric::Uniform, .level = 5.0F, .closeSeams = false});
    const Mesh closed = rig.capture(atLevel(5.0F));
    float widest = 0.0F;
    for (const auto& edge : topologyOf(open).unpairedEdges) {
        widest = std::max(widest, distanceToNearestVertex(closed, open.vertices[edge.first].position));
    }
    CHECK(widest > 2e-4F); // A ten-thousandth of the ball.
}

TEST_CASE_METHOD(Gl, "displacement: the adaptive mesh is within its error of a deep subdivision") {
    const geometry::QuadMesh cage = geometry::subdivided(cubeCage());
    geometry::QuadMesh deep = cage;
    for (int step = 0; step < 4; ++step) {
        deep = geometry::subdivided(deep);
    }
    const PatchRig rig(displacedBall(cage, [](glm::vec3) { return 0.0F; }));
    const glm::vec3 eye(2.0F, 0.7F, 1.4F);
    const auto pixelsOff = [&](const dm::TessellationSettings& settings) {
        const reference::RayScene rays = raysOfMesh(rig.capture(settings, eye));
        float worst = 0.0F;
        for (const glm::vec3 point : deep.points) {
            worst = std::max(worst, radialGap(rays, point) / (PatchRig::pixelAngle * glm::distance(point, eye)));
        }
        return worst;
    };
    CHECK(pixelsOff({.errorPixels = 0.5F}) < 0.5F + 1.0F);
    CHECK(pixelsOff({.errorPixels = 2.0F}) < 2.0F + 1.0F);
    CHECK(pixelsOff({.errorPixels = 0.5F, .base = dm::BaseSurface::Flat}) > 4.0F);
}

TEST_CASE_METHOD(Gl, "displacement: a lone bump refines its own patches, and opens no crack") {
    const glm::vec2 middle(0.5F + (1.0F / 16.0F));
    const auto bump = [middle](glm::vec2 uv) { return glm::smoothstep(0.05F, 0.0F, glm::distance(uv, middle)); };
    const PatchRig rig(displacedSheet(512, bump));
    const Mesh mesh = rig.capture({.errorPixels = 1.0F}, {0.5F, 0.5F, 2.0F});
    // Beyond the bump's patch and the eight around it, there are only the corners of the 8x8 patches.
    const auto far = std::ranges::count_if(mesh.vertices, [middle](const Vertex& vertex) {
        return std::max(std::abs(vertex.position.x - middle.x), std::abs(vertex.position.y - middle.y)) > 0.187F;
    });
    CHECK(far == (9 * 9) - 4);
    CHECK(topologyOf(mesh).unpairedEdges.size() == 4 * 8); // The sheet's border.
    const reference::RayScene rays = raysOfMesh(mesh);
    float worst = 0.0F;
    for (int i = 0; i < 900; ++i) {
        const glm::vec2 uv = middle + 0.004F * (glm::vec2(i % 30, i / 30) - 14.6F);
        worst = std::max(worst, std::abs(rays.intersect({{uv, 1.0F}}).value().position.z - (0.1F * bump(uv))));
    }
    CHECK(worst / (2.0F * PatchRig::pixelAngle) < 1.0F + 1.0F);
}

} // namespace vitrine::test
