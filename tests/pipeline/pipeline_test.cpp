#include "io/image/images.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

const Quad facingWall{{{-2, -2, 0}, {2, -2, 0}, {2, 2, 0}, {-2, 2, 0}}};

Preset headOn(const std::filesystem::path& model) {
    return {.input = model, .pose = Pose{{0, 0, 3}, {0, 0, 0}}, .fovDegrees = 30.0F, .settings = {{"method", "off"}}};
}

/// How many pixels are on neither side of a hard edge.
std::ptrdiff_t blendedPixels(const ByteImage& picture) {
    const ByteImage red = picture.withChannels(1);
    const int dark = std::ranges::min(red.values());
    const int light = std::ranges::max(red.values());
    return std::ranges::count_if(red.values(), [&](int value) { return value > dark + 30 && value < light - 30; });
}

} // namespace

TEST_CASE_METHOD(Gl, "the G-buffer holds a wall's true depth and normal from either side") {
    const TempFolder folder;
    SceneFixture fixture("ssao", headOn(folder.write("wall.obj", objOf({facingWall}))));
    const float side = GENERATE(1.0F, -1.0F);
    fixture.instance().camera.pose.eye.z *= side;
    CHECK(leastOf(fixture.buffer("depth", {9, 9})) == near(3.0, 1e-4));
    CHECK(fixture.buffer("normals", {9, 9}).at(4, 4, 2) == near(side, 0.01));
    CHECK(fixture.buffer("face-normals", {9, 9}).at(0, 0, 2) == near(side, 0.01));
}

TEST_CASE_METHOD(Gl, "a texture shows upright, in linear colour, with its holes cut") {
    const TempFolder folder;
    ByteImage texture({16, 16}, 4, 128);
    for (int y = 0; y < 8; ++y) {
        std::fill_n(&texture.at(0, y), 4 * 8, 0);
    }
    io::writePng(folder / "t.png", texture);
    folder.write("m.mtl", "newmtl m\nKd 1 1 1\nmap_Kd t.png\n");
    SceneFixture fixture("ssao",
                         headOn(folder.write("m.obj", "mtllib m.mtl\nusemtl m\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
                                                      "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n")));
    CHECK(fixture.buffer("depth", {32, 32}).at(8, 8) == 0.0F);
    CHECK(fixture.buffer("albedo", {32, 32}).at(8, 24) == near(0.216, 0.005));
}

TEST_CASE_METHOD(Gl, "the sun's shadow falls where geometry says") {
    const TempFolder folder;
    const Quad blind{{{-2, -2, 0.4F}, {0, -2, 0.4F}, {0, 2, 0.4F}, {-2, 2, 0.4F}}};
    SceneFixture fixture("ssao", headOn(folder.write("m.obj", objOf({facingWall, blind}))));
    // The view is 1.608 wide at the wall, and the shadow 0.4.
    CHECK(1.0 - meanOf(fixture.set({"sun=-1,0,1"}).buffer("shadow", {200, 200})) == near(0.4 / 1.608, 0.01));
    CHECK(meanOf(fixture.set({"sun=1,0,1"}).buffer("shadow", {200, 200})) == near(1.0, 0.005));
}

TEST_CASE_METHOD(Gl, "FXAA blends a slanted edge") {
    const TempFolder folder;
    const Quad slanted{{{-2, -2, 0}, {2, -2, 0}, {2, 0.4F, 0}, {-2, -0.4F, 0}}};
    folder.write("m.mtl", "newmtl m\nKd 0 0 0\nKe 9 9 9\nnewmtl k\nKd 0 0 0\n");
    Quad behind = facingWall;
    std::ranges::for_each(behind, [](glm::vec3& corner) { corner.z = -0.1F; });
    SceneFixture fixture("ssao", headOn(folder.write("m.obj", "mtllib m.mtl\nusemtl k\n" + objOf({behind}) +
                                                                  "usemtl m\n" + objOf({slanted}))));
    CHECK(blendedPixels(fixture.set({"antialiasing=off"}).picture({64, 64})) == 0);
    CHECK(blendedPixels(fixture.set({"antialiasing=fxaa"}).picture({64, 64})) > 30);
}

} // namespace vitrine::test
