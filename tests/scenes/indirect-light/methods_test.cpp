#include "core/error.hpp"
#include "measure/metrics.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

constexpr Size roomPicture{128, 72};

/// Facing out.
std::vector<Quad> boxFaces(glm::vec3 low, glm::vec3 high) {
    std::vector<Quad> faces;
    const Bounds box{low, high};
    for (const auto [a, b, c, d] : std::vector<std::array<unsigned, 4>>{
             {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}) {
        faces.push_back({box.corner(a), box.corner(b), box.corner(c), box.corner(d)});
    }
    return faces;
}

Quad levelQuad(float half, float height) {
    return {{{-half, height, -half}, {half, height, -half}, {half, height, half}, {-half, height, half}}};
}

FloatImage lightOf(SceneFixture& fixture, const std::vector<std::string>& settings,
                   std::string_view buffer = "indirect") {
    return fixture.set(settings).buffer(buffer, roomPicture).withChannels(3);
}

double correlationOf(const FloatImage& a, const FloatImage& b) {
    const glm::dvec2 means(meanOf(a), meanOf(b));
    glm::dmat2 moments(0.0);
    for (std::size_t i = 0; i < a.values().size(); ++i) {
        const glm::dvec2 apart = glm::dvec2(a.values()[i], b.values()[i]) - means;
        moments += glm::outerProduct(apart, apart);
    }
    return moments[0][1] / std::sqrt(moments[0][0] * moments[1][1]);
}

} // namespace

TEST_CASE_METHOD(Gl, "indirect-light: the methods follow path tracing, which no constant does") {
    SceneFixture fixture("indirect-light");
    const FloatImage truth = lightOf(fixture, {"method=reference"});
    const double level = meanOf(truth);
    const double flat = distanceBetween(FloatImage(roomPicture, 3, static_cast<float>(level)), truth);

    const FloatImage radiosity = lightOf(fixture, {"method=instant-radiosity"});
    CHECK(meanOf(radiosity) == Approx(level).epsilon(0.05));
    CHECK(distanceBetween(radiosity, truth) < 0.5 * flat);
    CHECK(distanceBetween(lightOf(fixture, {"indirect-shadows=off"}), truth) > 1.3 * distanceBetween(radiosity, truth));

    const FloatImage voxels = lightOf(fixture, {"method=voxels"});
    CHECK(correlationOf(voxels, truth) > 0.8);
    CHECK(meanOf(lightOf(fixture, {"voxel-bounces=6"})) == Approx(level).epsilon(0.1));
    CHECK(meanOf(lightOf(fixture, {"voxel-bounces=1"})) < 0.7 * level);
    // By default the voxels stop after three bounces, which hold five sixths of this room's light.
    const double threeBounces = meanOf(lightOf(fixture, {"method=reference", "reference-bounces=3"}));
    CHECK(meanOf(voxels) == Approx(threeBounces).epsilon(0.05));
}

TEST_CASE_METHOD(Gl, "indirect-light: with nothing in the way, each method finds one bounce") {
    const TempFolder folder;
    SceneFixture fixture("indirect-light", {.input = folder.write("room.obj", objOf(boxFaces({-1, 0, -1}, {1, 2, 1}))),
                                            .pose = FilePose({0.0, 1.0, 0.9}, {0.0, 1.2, 0.0})});
    fixture.set({"light-position=0,1.8,0", "light-target=0.2,0,0", "light-cone=50"});
    const FloatImage truth = lightOf(fixture, {"method=reference", "reference-bounces=1", "reference-samples=32"});
    for (const std::string method : {"instant-radiosity", "rsm", "voxels"}) {
        INFO(method);
        const FloatImage found = lightOf(fixture, {"method=" + method, "bounces=1", "voxel-bounces=1"});
        CHECK(meanOf(found) == Approx(meanOf(truth)).epsilon(0.1));
    }
    // A disc always faces its receiver, which a floor seen from a wall does not.
    const double discs = meanOf(lightOf(fixture, {"method=final-gather", "discs=8"})) / meanOf(truth);
    CHECK((discs > 1.0 && discs < 1.5));
    CHECK(maxOf(lightOf(fixture, {"method=direct"})) == 0.0);
}

TEST_CASE_METHOD(Gl, "indirect-light: interleaved and sampled sums agree with whole ones") {
    SceneFixture fixture("indirect-light");
    const auto onBackWall = [&](const std::vector<std::string>& settings) {
        return cropOf(lightOf(fixture, settings), {40, 9}, {48, 6});
    };
    const FloatImage whole = onBackWall({"temporal=false", "indirect-shadows=off", "interleave=1"});
    CHECK(distanceBetween(onBackWall({"interleave=4"}), whole) < 0.03 * meanOf(whole));
    CHECK(distanceBetween(onBackWall({"lights=16"}), whole) > 0.03 * meanOf(whole));

    const FloatImage everyTexel = onBackWall({"method=rsm", "rsm-size=64", "rsm-pattern=all"});
    CHECK(distanceBetween(onBackWall({"rsm-pattern=even"}), everyTexel) < 0.1 * meanOf(everyTexel));
    CHECK(distanceBetween(onBackWall({"rsm-pattern=around"}), everyTexel) < 0.1 * meanOf(everyTexel));
    CHECK(distanceBetween(onBackWall({"rsm-radius=0.2"}), everyTexel) > 0.3 * meanOf(everyTexel));
}

TEST_CASE_METHOD(Gl, "indirect-light: the running mean steadies the light while it and the camera move") {
    const auto changeInAFrame = [](const std::string& temporal) {
        SceneFixture fixture("indirect-light", {.time = 1.0});
        std::ignore = lightOf(fixture, {temporal});
        const auto next = [&](float sideways) {
            fixture.instance().time += timeStep;
            fixture.instance().camera.pose.eye.x += sideways;
            fixture.runner().draw({.size = roomPicture, .inspected = "indirect"});
            return fixture.runner().buffer("indirect").texture->read().withChannels(3);
        };
        std::ignore = next(0.3F);
        const FloatImage before = next(-0.3F);
        return distanceBetween(next(0.0F), before) / meanOf(before);
    };
    CHECK(changeInAFrame("temporal=true") < 0.015);
    CHECK(changeInAFrame("temporal=false") > 0.025);
}

TEST_CASE_METHOD(Gl, "indirect-light: no light gets into a closed box with walls of no thickness") {
    const TempFolder folder;
    std::vector<Quad> faces = boxFaces({-3, 0, -3}, {3, 3, 3});
    std::ranges::copy(boxFaces({-0.5F, 0.0F, -0.5F}, {0.5F, 1.0F, 0.5F}), std::back_inserter(faces));
    std::ignore = folder.write("lamp.mtl", "newmtl lamp\nKe 20 20 20\n");
    const auto file =
        folder.write("box.obj", "mtllib lamp.mtl\n" + objOf(faces) + "usemtl lamp\n" + objOf({levelQuad(1.0F, 2.9F)}));
    const glm::dvec3 corner = GENERATE(glm::dvec3(0.5, 0.0, 0.5), glm::dvec3(-0.5, 1.0, -0.5));
    SceneFixture fixture("indirect-light",
                         {.input = file, .pose = FilePose({0.0, 0.5, 0.0}, corner), .fovDegrees = 100.0F});
    CHECK(maxOf(lightOf(fixture, {}, "color")) == 0.0);
    CHECK(maxOf(lightOf(fixture, {"light=spot", "light-position=2,2.5,1.5", "light-target=0,0,0"}, "color")) == 0.0);
    CHECK(meanOf(lightOf(fixture, {"indirect-shadows=off"}, "color")) > 0.02);
}

TEST_CASE_METHOD(Gl, "indirect-light: a blocker off screen casts its shadow through the distance map") {
    const TempFolder folder;
    // The spot lights a wall. A screen stands between that and the floor, which is all that the camera sees.
    const std::vector<Quad> faces{levelQuad(4.0F, 0.0F),
                                  {{{-4, 0, -4}, {4, 0, -4}, {4, 3, -4}, {-4, 3, -4}}},
                                  {{{-4, 0, -1}, {4, 0, -1}, {4, 3, -1}, {-4, 3, -1}}}};
    SceneFixture fixture("indirect-light", {.input = folder.write("screen.obj", objOf(faces)),
                                            .pose = FilePose({0.0, 1.0, 1.0}, {0.0, 0.0, 0.99}),
                                            .fovDegrees = 40.0F});
    fixture.set({"light-position=0,1.5,-2", "light-target=0,1.5,-4", "light-cone=40", "bounces=1"});
    const double open = meanOf(lightOf(fixture, {"indirect-shadows=off"}));
    REQUIRE(open > 0.0);
    CHECK(meanOf(lightOf(fixture, {"indirect-shadows=depth-and-cube"})) < 0.1 * open);
    CHECK(meanOf(lightOf(fixture, {"indirect-shadows=depth"})) > 0.9 * open);
}

TEST_CASE_METHOD(Gl, "indirect-light: an emissive face lights the floor by its form factor") {
    const TempFolder folder;
    std::ignore = folder.write("lamp.mtl", "newmtl lamp\nKe 2 2 2\n");
    const auto file = folder.write("lamp.obj", "mtllib lamp.mtl\n" + objOf({levelQuad(2.0F, 0.0F)}) + "usemtl lamp\n" +
                                                   objOf({levelQuad(0.5F, 1.0F)}));
    SceneFixture fixture("indirect-light", {.input = file, .pose = FilePose({0.0, 0.5, 0.0}, glm::dvec3(0.0))});
    const double slope = 0.5 / std::sqrt(1.25);
    CHECK(meanOf(middleOf(lightOf(fixture, {}, "direct"), {2, 2})) ==
          Approx(2.0 * 4.0 / glm::pi<double>() * slope * std::atan(slope)).epsilon(0.02));
}

TEST_CASE_METHOD(Gl, "indirect-light: a point that is not three numbers is refused") {
    SceneFixture fixture("indirect-light");
    CHECK_THROWS_WITH(fixture.set({"light-position=1,2"}), has("three numbers"));
    CHECK_THROWS_AS(fixture.set({"map-center=1,2,x"}), InputError);
}

} // namespace vitrine::test
