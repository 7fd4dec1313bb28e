#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

/// A floor with a wall on it, far from the origin.
std::string yardOf(float scale) {
    std::vector<Quad> quads{{{{-8, 0, -8}, {-8, 0, 8}, {8, 0, 8}, {8, 0, -8}}},
                            {{{-5, 0, -2}, {5, 0, -2}, {5, 6, -2}, {-5, 6, -2}}}};
    for (Quad& quad : quads) {
        for (glm::vec3& corner : quad) {
            corner = scale * (corner + glm::vec3(40.0F, -7.0F, 12.0F));
        }
    }
    return objOf(quads);
}

/// The length of the level lines in the foreground where opacity drops though the surface goes on.
double seamsIn(SceneFixture& fixture) {
    constexpr Size size{640, 360};
    const FloatImage depth = fixture.buffer("depth", size);
    const FloatImage opacity = fixture.buffer("opacity", size);
    double seams = 0.0;
    for (int y = size.height * 3 / 4; y + 1 < size.height; ++y) {
        int run = 0;
        for (int x = 0; x < size.width; ++x) {
            const bool smooth = std::abs(depth.at(x, y) - depth.at(x, y + 1)) < 0.02F * depth.at(x, y);
            run = smooth && opacity.at(x, y) - opacity.at(x, y + 1) > 0.2F ? run + 1 : 0;
            seams += run > 8 ? 1.0 : 0.0;
        }
    }
    return seams;
}

} // namespace

TEST_CASE_METHOD(Gl, "soft-particles: the default view is full of seams with hard, and has none by default") {
    SceneFixture fixture("soft-particles");
    CHECK(seamsIn(fixture) < 5.0);
    CHECK(seamsIn(fixture.set({"method=hard"})) > 100.0);
}

TEST_CASE_METHOD(Gl,
                 "soft-particles: in the ruins, spheres have the reference's opacity, and fading comes nearer to it") {
    constexpr Size size{96, 54};
    SceneFixture fixture("soft-particles");
    const FloatImage truth = fixture.set({"method=reference", "reference-steps=16"}).buffer("opacity", size);
    CHECK(distanceBetween(fixture.set({"method=spherical"}).buffer("opacity", size), truth) < 1e-4);
    const double hard = distanceBetween(fixture.set({"method=hard"}).buffer("opacity", size), truth);
    CHECK(hard > 3e-3);
    CHECK(distanceBetween(fixture.set({"method=soft"}).buffer("opacity", size), truth) < hard);
    CHECK(distanceBetween(fixture.set({"fade-lead=0"}).buffer("opacity", size), truth) > hard);
}

TEST_CASE_METHOD(Gl, "soft-particles: sixty times the particles fill the same space") {
    constexpr Size size{160, 90};
    SceneFixture fixture("soft-particles");
    const double few = meanOf(fixture.set({"method=spherical", "effect=mist"}).buffer("opacity", size));
    CHECK(meanOf(fixture.set({"particles=36000"}).buffer("opacity", size)) == near(few, 0.2 * few));
}

TEST_CASE_METHOD(Gl, "soft-particles: a model gets the same effect whatever its units") {
    const TempFolder folder;
    constexpr Size size{128, 72};
    SceneFixture metres("soft-particles", {.input = folder.write("metres.obj", yardOf(1.0F))});
    SceneFixture millimetres("soft-particles", {.input = folder.write("millimetres.obj", yardOf(1024.0F))});
    const FloatImage opacity = metres.buffer("opacity", size);
    CHECK(meanOf(opacity) > 0.03);
    CHECK(distanceBetween(millimetres.buffer("opacity", size), opacity) < 1e-3);
    // The fire is on the floor, in view.
    CHECK(maxOf(metres.buffer("particles", size)) > 3.0);
}

} // namespace vitrine::test
