#include "fixtures.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "ssao: the reference under a ceiling at height h is the square of h over the radius") {
    const float height = GENERATE(0.25F, 0.5F, 0.8F, 1.2F);
    // The camera is between floor and ceiling.
    QuadFixture room({strip({-50, 0}, {50, 0}), strip({-50, height}, {50, height})}, 0.1F, 60.0F);
    const FloatImage ao = room.ao({"method=reference", "reference-samples=256"}, {16, 16});
    const double expected = std::min(height * height, 1.0F);
    CHECK(meanOf(ao) == near(expected, 0.002));
    CHECK(leastOf(ao) == near(expected, 0.01));
    CHECK(meanOf(room.ao({"method=off"}, {16, 16})) == 1.0);
}

TEST_CASE_METHOD(Gl, "ssao: the reference in a crease is the form factor of the wedge") {
    const float slope = GENERATE(30.0F, 45.0F, 60.0F);
    QuadFixture crease(groove(slope), 10.0F, 0.1F);
    const double expected = 0.5 * (1.0 + std::cos(glm::radians(2.0 * slope)));
    CHECK(meanOf(crease.ao({"method=reference", "radius=10"}, {16, 16})) == near(expected, 0.005));
}

TEST_CASE_METHOD(Gl, "ssao: the reference finds a tilted plane wholly open") {
    CHECK(leastOf(QuadFixture(tiltedPlane(70.0F), 10.0F, 30.0F).ao({"method=reference"}, {32, 32})) == 1.0);
}

TEST_CASE_METHOD(Gl, "ssao: the reference lines up with the rasteriser pixel for pixel") {
    // A plate close over a wall: the plate is open, and the wall is shaded right up to its edge.
    const Quad plate{{{-0.31F, -0.13F, 0.1F}, {0.2F, -0.42F, 0.1F}, {0.47F, 0.3F, 0.1F}, {-0.1F, 0.22F, 0.1F}}};
    QuadFixture scene({strip({-50, 0}, {50, 0}), plate}, 2.0F, 40.0F);
    const FloatImage ao = scene.ao({"method=reference", "radius=10", "reference-samples=1024"}, {40, 30});
    const FloatImage depth = scene.fixture().buffer("depth", ao.size());
    int onPlate = 0;
    for (int y = 1; y < ao.height() - 1; ++y) {
        for (int x = 1; x < ao.width() - 1; ++x) {
            const bool plateHere = depth.at(x, y) < 1.95F;
            onPlate += plateHere ? 1 : 0;
            if (plateHere || leastOf(cropOf(depth, {x - 1, y - 1}, {3, 3})) < 1.95) {
                CHECK((ao.at(x, y) == 1.0F) == plateHere);
            }
        }
    }
    CHECK(onPlate > 50);
}

TEST_CASE_METHOD(Gl, "ssao: in the window the reference refines to the same image") {
    QuadFixture crease(groove(45.0F), 4.0F, 40.0F);
    const FloatImage complete = crease.ao({"method=reference"}, {48, 48});

    QuadFixture live(groove(45.0F), 4.0F, 40.0F);
    Runner& runner = live.fixture().set({"method=reference"}).runner();
    float progress = 0.0F;
    while (progress < 1.0F) {
        runner.draw({.size = complete.size(), .mode = FrameMode::Interactive});
        REQUIRE(runner.outputs().progress >= progress);
        progress = runner.outputs().progress;
    }
    CHECK(captureValues(runner, "ao") == complete);
}

} // namespace vitrine::test
