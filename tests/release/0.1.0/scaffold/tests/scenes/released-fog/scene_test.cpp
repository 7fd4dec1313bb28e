#include "support/studio.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "released-fog: lines cover a tenth of a wall") {
    const TempFolder folder;
    const Quad wall{{{-9, -9, 0}, {9, -9, 0}, {9, 9, 0}, {-9, 9, 0}}};
    Studio studio(
        "released-fog",
        {.input = folder.write("wall.obj", objOf({wall})), .pose = Pose{{0, 0, 2}, {0, 0, 0}}, .fovDegrees = 90.0F});
    CHECK(meanOf(studio.set({"spacing=1"}).buffer("lines", {8, 400})) == near(0.9, 0.01));
    // The control: with the first line beyond the view, nothing is marked.
    CHECK(meanOf(studio.set({"spacing=100"}).buffer("lines", {8, 400})) == 1.0);
}

} // namespace vitrine::test
