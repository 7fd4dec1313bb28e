#include "scene/shot.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

CameraPath pathOf(const std::string& keys) {
    const TempFolder folder;
    return io::readCameraPath(folder.write("path.json", R"({"keys": [)" + keys + "]}"));
}

Pose poseAlong(const CameraPath& path, double fraction) {
    return path.cameraAt(fraction, glm::dvec3(0.0), 50.0F).pose;
}

} // namespace

TEST_CASE("a camera path passes through its keys at their times, smoothly, and never swings beyond them") {
    const CameraPath path = pathOf(R"({"eye": [0, 1, 0], "target": [0, 1, -1], "fov": 30},
        {"eye": [1, 1, 0], "target": [1, 1, -1], "time": 1}, {"eye": [9, 2, 0], "target": [9, 2, -1]},
        {"eye": [9, 2, 0], "target": [10, 2, 0], "time": 4})");
    CHECK(path.seconds() == 4.0);
    CHECK(poseAlong(path, 0.25) == Pose{{1, 1, 0}, {1, 1, -1}});
    CHECK(poseAlong(path, 1.0) == Pose{{9, 2, 0}, {10, 2, 0}});
    CHECK(path.cameraAt(0.0, glm::dvec3(0.0), 50.0F).fovDegrees == 30.0F);
    CHECK(path.cameraAt(0.5, glm::dvec3(0.0), 50.0F).fovDegrees == 50.0F);
    const auto x = [&](double fraction) { return poseAlong(path, fraction).eye.x; };
    for (int step = 0; step < 100; ++step) {
        CHECK(x(step / 100.0) <= x((step + 1) / 100.0));
        CHECK(poseAlong(path, step / 100.0).eye.y >= 1.0F);
    }
    CHECK((x(0.251) - x(0.25)) / (x(0.25) - x(0.249)) == near(1.0, 0.02)); // Straight lines would give 4.
}

TEST_CASE("a camera path goes round a target that stays, turns the short way, and keeps its precision far out") {
    const CameraPath round =
        pathOf(R"({"eye": [1, 0, 5], "target": [0, 0, 0]}, {"eye": [1, 0, -5], "target": [0, 0, 0]})");
    CHECK(glm::distance(poseAlong(round, 0.5).eye, {std::sqrt(26.0F), 0.0F, 0.0F}) < 1e-4F);
    const CameraPath turn =
        pathOf(R"({"eye": [0, 0, 0], "target": [1, 0, -1]}, {"eye": [0, 0, 0], "target": [-1, 0, -1]})");
    CHECK(poseAlong(turn, 0.5).target.z < -1.0F);

    const TempFolder folder;
    io::writeCameraPath(folder / "far.json",
                        {{{{{5e6, 0, 1}, {5e6, 0, 0}}}, {{{5e6 + 0.02, 0, 1}, {5e6 + 0.02, 0, 0}}, 40.0F, 1.0}}});
    CHECK(io::readCameraPath(folder / "far.json").cameraAt(0.5, {5e6, 0, 0}, 50.0F).pose.eye.x == near(0.01, 1e-6));
}

TEST_CASE("a camera path's slips are named") {
    const std::string key = R"({"eye": [0, 0, 1], "target": [0, 0, 0], "time": 1})";
    CHECK_THROWS_WITH(pathOf(""), has("path.json: 'keys' must be a list"));
    CHECK_THROWS_WITH(pathOf(key + "," + key), has("key 2: its time"));
    CHECK_THROWS_WITH(pathOf(R"({"eye": [0, 0, 1], "taget": [0, 0, 0]})"), has("'target'"));
    CHECK_THROWS_WITH(pathOf(R"({"eye": [0, 0, 1], "target": [0, 0, 1]})"), has("same point"));
}

TEST_CASE_METHOD(Gl, "a shot's motion is that of the wall in front of its camera") {
    const TempFolder folder;
    const auto wall = folder.write("wall.obj", objOf({{{{-9, -9, 0}, {9, -9, 0}, {9, 9, 0}, {-9, 9, 0}}}}));
    SceneFixture fixture("ssao", {.input = wall, .fovDegrees = 90.0F});
    const Shot shot(
        fixture.instance(),
        pathOf(R"({"eye": [0, 0, 2], "target": [0, 0, 0]}, {"eye": [0.8, 0.4, 2], "target": [0.8, 0.4, 0]})"), 3);
    shot.draw(fixture.runner(), 0, {.size = {32, 24}});
    const View then = fixture.runner().view();
    shot.draw(fixture.runner(), 1, {.size = {32, 24}});
    CHECK(fixture.instance().time == near(1.0 / 60.0, 1e-9));
    // The view is 4 units high at the wall, and the eye has come half of its way.
    const measure::Motion motion = motionSince(fixture.runner(), then, 0.0);
    CHECK(motion.velocities.at(5, 7, 0) == near(-0.1, 1e-3));
    CHECK(motion.velocities.at(5, 7, 1) == near(-0.05, 1e-3));
    CHECK(motion.travel * then.nearPlane == near(std::hypot(0.4, 0.2), 1e-4));
}

} // namespace vitrine::test
