#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

/// A cube from 100 to 120 on every axis.
std::string cubeObj(bool insideOut) {
    const Bounds box{glm::vec3(100.0F), glm::vec3(120.0F)};
    std::vector<Quad> quads;
    for (unsigned axis = 0; axis < 3; ++axis) {
        const unsigned far = 1U << axis;
        const unsigned u = 1U << ((axis + (insideOut ? 2 : 1)) % 3);
        const unsigned v = 7U ^ far ^ u;
        quads.push_back({box.corner(0), box.corner(v), box.corner(u | v), box.corner(u)});
        quads.push_back({box.corner(far), box.corner(far | u), box.corner(7), box.corner(far | v)});
    }
    return objOf(quads);
}

} // namespace

TEST_CASE_METHOD(Gl, "reflections: a model keeps its coordinates, and gets a room or objects only when asked") {
    const TempFolder folder;
    const auto open = [file = folder.write("cube.obj", cubeObj(false))](const std::string& role) {
        return SceneFixture("reflections", {.input = file, .settings = {{"input-role", role}}});
    };
    for (const std::string role : {"object", "exhibit"}) {
        SceneFixture fixture = open(role);
        fixture.instance().camera = {.pose = {{110.0F, 112.0F, 150.0F}, {110.0F, 112.0F, 0.0F}}, .fovDegrees = 60.0F};
        const FloatImage depth = fixture.buffer("depth", {33, 33});
        CHECK(depth.at(16, 16) == near(30.0, 1e-3));
        CHECK((depth.at(0, 32) > 0.0F) == (role == "exhibit"));
    }
    SceneFixture room = open("room");
    std::ignore = room.set({"count-flux=true"}).picture({64, 36});
    CHECK(room.counter("photon-flux") > 0.0);
    const glm::vec3 eye = room.instance().camera.pose.eye;
    CHECK(Bounds{glm::vec3(100.0F), glm::vec3(120.0F)}.distanceTo(eye) == 0.0F);
}

TEST_CASE_METHOD(Gl, "reflections: a glass model matches the path tracer whichever way its faces wind") {
    const TempFolder folder;
    const Size size{64, 48};
    SceneFixture outwards("reflections", {.input = folder.write("a.obj", cubeObj(false))});
    const FloatImage truth = outwards.set({"material=glass", "dispersion=0", "method=reference"}).buffer("color", size);
    SceneFixture inwards("reflections", {.input = folder.write("b.obj", cubeObj(true))});
    inwards.set({"material=glass", "dispersion=0", "map-scale=1.5", "least-weight=0.03"});
    const double error = distanceBetween(inwards.buffer("color", size), truth);
    CHECK(error < 0.1 * meanOf(truth));
    CHECK(error < 0.3 * distanceBetween(inwards.set({"bounces=0"}).buffer("color", size), truth));
}

} // namespace vitrine::test
