// Where each method's rays end, on height images whose shape is known.

#include "scenes/displacement/tile_rig.hpp"

namespace vitrine::test {
namespace {

/// A low floor where X is negative, and a high one beyond.
float lowThenHigh(int column, int /*row*/) {
    return column < TileRig::side / 2 ? 0.0F : 1.0F;
}

float fractionFartherThan(float limit, const std::vector<glm::vec3>& hits, const std::vector<glm::vec3>& truth) {
    float count = 0.0F;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        count += glm::distance(hits[i], truth[i]) > limit ? 1.0F : 0.0F;
    }
    return count / static_cast<float>(hits.size());
}

std::vector<glm::vec3> marchedHits(TileRig& rig, Size size) {
    std::vector<glm::vec3> points = rig.hits(size);
    std::ranges::transform(points, points.begin(), [&rig](glm::vec3 point) { return rig.marchedThrough(point); });
    return points;
}

} // namespace

TEST_CASE_METHOD(Gl, "displacement: a floor at depth h is seen shifted by h tan t") {
    TileRig rig(lowThenHigh);
    const glm::vec3 floor(-0.5F, TileRig::low, 0.0F);
    for (const float degrees : {0.0F, 30.0F, 60.0F}) {
        rig.lookAt(floor, degrees, 2.0F, 2.0F);
        rig.fixture.set({"method=normal-map"});
        const glm::vec3 onPolygon = rig.middleHit();
        const float depth = onPolygon.y - TileRig::low;
        REQUIRE(depth > 6.0F * TileRig::texel); // So the polygon itself would fail what follows.
        for (const std::string method : {"parallax", "relief", "distance", "tessellation", "reference"}) {
            INFO(method << " at " << degrees);
            rig.fixture.set({"method=" + method, "offset-limit=false", "true-depth=true"});
            const glm::vec3 hit = rig.middleHit();
            CHECK(hit.x - onPolygon.x == near(depth * std::tan(glm::radians(degrees)), TileRig::texel));
            CHECK(hit.y == near(TileRig::low, 0.25F * TileRig::texel));
        }
        rig.fixture.set({"method=parallax", "offset-limit=true"});
        CHECK(rig.middleHit().x - onPolygon.x == near(depth * std::sin(glm::radians(degrees)), 0.25F * TileRig::texel));
        rig.fixture.set({"method=distance", "true-depth=false"});
        CHECK(rig.middleHit().y == near(onPolygon.y, 1e-4));
    }
}

TEST_CASE_METHOD(Gl, "displacement: sphere tracing leaves h (1 - cos t)^k after k steps") {
    TileRig rig(lowThenHigh);
    constexpr float depth = TileRig::high - TileRig::low;
    constexpr float halfSlice = 0.5F * TileRig::high / 15.0F;
    for (const float degrees : {40.0F, 60.0F, 72.0F}) {
        rig.lookAt({-0.3F, TileRig::low, 0.0F}, degrees, 2.0F, 2.0F);
        for (const int steps : {1, 2, 3, 5}) {
            INFO(steps << " steps at " << degrees);
            const double left = depth * std::pow(1.0F - std::cos(glm::radians(degrees)), steps);
            rig.fixture.set({"method=distance", "tolerance=0", fmt::format("steps={}", steps)});
            CHECK(rig.middleHit().y - TileRig::low == near(left, 0.25F * halfSlice));
            if (left > halfSlice) {
                CHECK(middleOf(rig.fixture.buffer("steps", {33, 33}), {1, 1}).at(0, 0) == static_cast<float>(steps));
                CHECK(rig.fixture.counter("steps-per-ray") == near(steps, 0.01));
                // Relief mapping has no such law.
                rig.fixture.set({"method=relief"});
                CHECK(rig.middleHit().y - TileRig::low != near(left, halfSlice));
            }
        }
    }
}

TEST_CASE_METHOD(Gl, "displacement: 98% of hits are within 1.5 voxels of a dense march, thin walls included") {
    TileRig rig([](int column, int row) {
        const double hills = std::sin(0.09 * column) * std::sin(0.07 * row);
        return column % 41 < 2 ? 1.0F : static_cast<float>(std::max(0.2 + (0.3 * hills), 0.0));
    });
    constexpr Size size{48, 24};
    constexpr float limit = 1.5F * TileRig::voxel;
    for (const float degrees : {20.0F, 45.0F, 56.0F}) {
        INFO(degrees);
        rig.lookAt({0.0F, 0.07F, 0.1F}, degrees, 4.0F, 8.0F);
        // So small a picture's pixels are wider than voxels, and the defaults go by them.
        rig.fixture.set({"method=reference", "steps=64", "tolerance=0", "pixel-error=0.25"});
        const std::vector<glm::vec3> truth = marchedHits(rig, size);
        CHECK(fractionFartherThan(0.25F * TileRig::texel, rig.hits(size), truth) < 0.005F);
        for (const std::string method : {"distance", "relief"}) {
            INFO(method);
            rig.fixture.set({"method=" + method});
            CHECK(fractionFartherThan(limit, rig.hits(size), truth) < 0.02F);
        }
        rig.fixture.set({"method=parallax"});
        const float parallaxWrong = fractionFartherThan(limit, rig.hits(size), truth);
        CHECK(parallaxWrong > 0.04F);

        // The error buffer tells the same in widths of a pixel.
        const float pixel = 4.0F * 2.0F * std::tan(glm::radians(4.0F)) / static_cast<float>(size.height);
        const FloatImage error = rig.fixture.buffer("hit-error", size);
        const auto over =
            std::ranges::count_if(error.values(), [pixel](float pixels) { return pixels * pixel > limit; });
        CHECK(static_cast<double>(over) / static_cast<double>(size.area()) == near(parallaxWrong, 0.02));
    }
}

TEST_CASE_METHOD(Gl, "displacement: sphere tracing stops at a thin wall that relief mapping steps through") {
    // One texel thick, on either half of a voxel.
    for (const int wall : {128, 129}) {
        TileRig rig([wall](int column, int /*row*/) { return column == wall ? 1.0F : 0.0F; });
        const float wallX = (TileRig::texel * (static_cast<float>(wall) + 0.5F)) - 1.0F;
        // Every ray meets the wall's side, clear of its top and its foot.
        rig.lookAt({wallX, 0.085F, 0.0F}, 60.0F, 2.0F, 2.0F);
        const auto fractionBeyond = [&](const std::string& method, int steps) {
            rig.fixture.set({"method=" + method, fmt::format("steps={}", steps)});
            const std::vector<glm::vec3> hits = rig.hits({4, 128});
            const auto count =
                std::ranges::count_if(hits, [&](glm::vec3 hit) { return hit.x > wallX + TileRig::voxel; });
            return static_cast<double>(count) / static_cast<double>(hits.size());
        };
        CHECK(fractionBeyond("reference", 1) == 0.0);
        for (const int steps : {4, 8, 16}) {
            INFO(steps << " steps, wall " << wall);
            CHECK(fractionBeyond("relief", steps) > 0.3);
            CHECK(fractionBeyond("distance", steps) == 0.0);
        }
        // They have not merely stopped short.
        CHECK(rig.middleHit().x == near(wallX, TileRig::voxel));
    }
}

TEST_CASE_METHOD(Gl, "displacement: a step's shadow is its height times the tangent of the sun's angle") {
    TileRig rig(lowThenHigh);
    constexpr Size size{128, 8};
    constexpr float width = 0.8F;
    rig.lookAt({-0.5F * width, TileRig::low, 0.0F}, 0.0F, 20.0F, glm::degrees(width / 20.0F / size.aspect()));
    const auto shadowLength = [&] { return width * (1.0 - meanOf(rig.fixture.buffer("shadow", size))); };
    for (const std::string method : {"relief", "distance", "tessellation", "reference"}) {
        for (const float tangent : {1.0F, 2.0F}) {
            INFO(method << ", tangent " << tangent);
            rig.fixture.set({"method=" + method, fmt::format("sun={},1,0", tangent), "self-shadow=true",
                             "shadow-steps=64", "pixel-error=0.25"});
            // The edge is known to half a voxel along the floor, and to one in height.
            CHECK(shadowLength() == near(tangent * (TileRig::high - TileRig::low), (0.5F + tangent) * TileRig::voxel));
        }
        if (method != "reference") {
            rig.fixture.set({"self-shadow=false"});
            CHECK(shadowLength() < TileRig::voxel);
        }
    }
}

TEST_CASE_METHOD(Gl, "displacement: an exported tile lies on the image's heights, at any scale") {
    TileRig rig([](int column, int row) {
        return std::clamp(0.5F + (0.6F * std::sin(0.1F * static_cast<float>(column + 2 * row))), 0.0F, 1.0F);
    });
    rig.fixture.set({"method=normal-map"});
    rig.lookAt(glm::vec3(0.0F), 0.0F, 3.0F, 2.0F);
    const float datum = rig.middleHit().y;
    CHECK_FALSE(rig.fixture.instance().scene().exportMesh().has_value());
    for (const float scale : {1.0F, 0.5F}) {
        rig.fixture.set({"method=tessellation", "metric=uniform", "level=9", fmt::format("height-scale={}", scale)});
        std::ignore = rig.middleHit();
        const Mesh mesh = rig.fixture.instance().scene().exportMesh().value();
        CHECK(mesh.triangleCount() == 5 * 5 * 2 * 9 * 9); // Also what the camera did not see.
        float worst = 0.0F;
        for (const Vertex& vertex : mesh.vertices) {
            if (const glm::vec3 at = vertex.position; std::max(std::abs(at.x), std::abs(at.z)) < 0.99F) {
                worst = std::max(worst, std::abs(at.y - glm::mix(datum, rig.levelUnder(at.x, at.z), scale)));
                CHECK(vertex.normal.y > 0.0F);
            }
        }
        CHECK(worst < 0.005F * TileRig::high);
    }
}

TEST_CASE_METHOD(Gl, "displacement: tiny, flat and damaged height images") {
    const TempFolder folder;
    SceneFixture dot("displacement", {.input = folder.write("dot.r16", "ab")});
    CHECK_THAT(dot.instance().contentInfo().warnings.at(0), has("dot.r16") && has("flat"));
    for (const std::string method : {"relief", "distance", "tessellation"}) {
        dot.set({"method=" + method});
        CHECK(leastOf(middleOf(dot.buffer("depth", {64, 36}), {8, 8})) > 0.0);
        CHECK(maxOf(middleOf(dot.buffer("hit-error", {64, 36}), {8, 8})) < 1.0);
    }
    CHECK_THROWS_WITH(SceneFixture("displacement", {.input = folder.write("cut.png", "\x89PNG\r\n")}), has("cut.png"));
}

} // namespace vitrine::test
