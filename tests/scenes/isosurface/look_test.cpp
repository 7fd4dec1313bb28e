#include "fixtures.hpp"

namespace vitrine::test {
namespace {

/// A sphere of radius 0.35, whose centre is 2 in front of the camera.
Preset loneSphere() {
    const glm::vec3 centre(0.003F, 0.007F, -0.005F);
    return {.pose = Pose{centre + glm::vec3(0, 0, 2), centre},
            .fovDegrees = 10.0F,
            .settings = {{"field", "sphere"}, {"floor", "off"}}};
}

} // namespace

TEST_CASE_METHOD(Gl, "isosurface: the reference meets the sphere where it is, and a coarse mesh falls short of it") {
    SceneFixture fixture("isosurface", loneSphere());
    const FloatImage marched = fixture.set({"method=reference"}).buffer("depth", {33, 33});
    CHECK(marched.at(16, 16) == near(1.65, 5e-4));
    CHECK(distanceBetween(fixture.set({"method=marching-cubes"}).buffer("depth", {33, 33}), marched) < 2e-4);
    CHECK(distanceBetween(fixture.set({"grid=8"}).buffer("depth", {33, 33}), marched) > 5e-3);
}

TEST_CASE_METHOD(Gl, "isosurface: the clip box opens the sphere to its far wall") {
    SceneFixture fixture("isosurface", loneSphere());
    for (const std::string method : {"marching-cubes", "reference"}) {
        CHECK(fixture.set({"method=" + method, "clip-z-high=0.5"}).buffer("depth", {3, 3}).at(1, 1) ==
              near(2.35, 1e-3));
    }
}

TEST_CASE_METHOD(Gl, "isosurface: gradient normals are closer to the true ones than the triangles' own") {
    SceneFixture fixture("isosurface", loneSphere());
    const FloatImage exact = fixture.set({"method=reference", "grid=96"}).buffer("normals", {32, 32});
    const double smooth =
        distanceBetween(fixture.set({"method=marching-cubes", "grid=16"}).buffer("normals", {32, 32}), exact);
    CHECK(smooth < 0.25 * distanceBetween(fixture.set({"smooth=false"}).buffer("normals", {32, 32}), exact));
}

TEST_CASE_METHOD(Gl, "isosurface: the surface shadows the floor under it") {
    SceneFixture fixture("isosurface", {.pose = Pose{{0.0F, -0.42F, 0.5F}, {0.0F, -0.5F, 0.0F}}, .fovDegrees = 2.0F});
    for (const std::string method : {"marching-cubes", "reference"}) {
        fixture.set({"method=" + method, "field=sphere", "sun=0,1,0", "clip-x-low=0"});
        CHECK(maxOf(fixture.buffer("shadow", {4, 4})) == 0.0);
        CHECK(leastOf(fixture.set({"clip-x-low=0.8"}).buffer("shadow", {4, 4})) == 1.0);
    }
}

TEST_CASE_METHOD(Gl, "isosurface: parameters say how a bare file is laid out") {
    const TempFolder folder;
    // Big-endian shorts: 0 in the first layer and 1000 in the second.
    const std::string layers = std::string(12, '\0') + "\x03\xE8\x03\xE8\x03\xE8\x03\xE8\x03\xE8\x03\xE8";
    SceneFixture fixture("isosurface", {.input = folder.write("bare.raw", layers),
                                        .settings = {{"raw-width", 3},
                                                     {"raw-height", 2},
                                                     {"raw-depth", 2},
                                                     {"raw-type", "int16"},
                                                     {"raw-big-endian", true},
                                                     {"raw-spacing", glm::vec3(1, 5, 8)}}});
    const Mesh mesh = meshOf(fixture, {"iso=250"});
    CHECK(Census(mesh).area == near(10.0, 1e-4));
    CHECK(mesh.vertices[0].position.z == near(2.0, 1e-3));
}

} // namespace vitrine::test
