#include "geometry/floors.hpp"
#include "scene/world_loading.hpp"
#include "support/scene_fixture.hpp"

#include <numeric>

namespace vitrine::test {
namespace {

struct FirstView {
    /// Its faces look outwards, unless the corners are given the other way round.
    void addBlock(glm::vec3 from, glm::vec3 to, bool lid = true) {
        const Bounds box{from, to};
        for (const auto& [a, b, c, d] : std::array<std::array<unsigned, 4>, 6>{
                 {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {0, 2, 3, 1}, {4, 5, 7, 6}, {2, 6, 7, 3}}}) {
            quads.push_back({box.corner(a), box.corner(b), box.corner(c), box.corner(d)});
        }
        quads.resize(quads.size() - (lid ? 0 : 1));
    }

    void addGround(float half, int tiles = 1) {
        const float side = 2.0F * half / static_cast<float>(tiles);
        for (int tile = 0; tile < tiles * tiles; ++tile) {
            const glm::vec3 corner = side * glm::vec3(tile % tiles, 0, tile / tiles) - glm::vec3(half, 0, half);
            quads.push_back({corner, corner + glm::vec3(0, 0, side), corner + glm::vec3(side, 0, side),
                             corner + glm::vec3(side, 0, 0)});
        }
    }

    void addStudy() {
        addBlock({-1, 0, -1}, {1, 2, 1});
        addBlock({2, 0, 0}, {2.2F, 3, 0.2F});
    }

    /// Thick walls round a floor, with two rows of pillars.
    void addCourt() {
        addBlock({-11, -1, -6}, {11, 0, 6});
        for (const float side : {-1.0F, 1.0F}) {
            addBlock({-11, 0, (5.5F * side) - 0.5F}, {11, 9, (5.5F * side) + 0.5F});
            addBlock({(10.5F * side) - 0.5F, 0, -5}, {(10.5F * side) + 0.5F, 9, 5});
            addBlock({-10, 8, (3.5F * side) - 1.5F}, {10, 9, (3.5F * side) + 1.5F});
            for (const float x : {-7.0F, -3.5F, 0.0F, 3.5F, 7.0F}) {
                addBlock({x - 0.3F, 0, (2.3F * side) - 0.3F}, {x + 0.3F, 8, (2.3F * side) + 0.3F});
            }
        }
    }

    [[nodiscard]] std::filesystem::path file() const {
        return folder.write(fmt::format("{}.obj", std::hash<std::string>()(objOf(quads))), objOf(quads));
    }
    [[nodiscard]] ContentInfo content() const { return loadWorld(file(), UpAxis::Y).contentInfo(); }
    [[nodiscard]] bool opensInside() const { return content().bounds.distanceTo(content().camera.pose.eye) == 0.0F; }

    const float studySize = glm::length(glm::vec3(3.2F, 3, 2));
    std::vector<Quad> quads;
    TempFolder folder;
};

} // namespace

TEST_CASE_METHOD(FirstView, "first view: a stray face changes neither the camera nor the lengths") {
    addStudy();
    const ContentInfo clean = content();
    CHECK(clean.lengthScale == studySize / nominalDiagonal);
    for (const float far : {30.0F, 1e6F}) {
        quads.push_back({{{far, far, 0}, {far + 1, far, 0}, {far + 1, far + 1, 0}, {far, far + 1, 0}}});
        CHECK(content().camera == clean.camera);
        CHECK(content().lengthScale == clean.lengthScale);
        quads.pop_back();
    }
}

TEST_CASE_METHOD(FirstView, "first view: a vast ground does not count, whether one face, tiles or a slab") {
    for (const int tiles : {1, 40, 0}) {
        quads.clear();
        addStudy();
        tiles > 0 ? addGround(5000.0F, tiles) : addBlock({-5000, -9, -5000}, {5000, 0, 5000});
        CHECK(content().bounds.diagonal() == studySize);
    }
}

TEST_CASE_METHOD(FirstView, "first view: a modest ground and a second object far off are no outliers") {
    addStudy();
    addGround(8.0F);
    CHECK(content().lengthScale == glm::length(glm::vec3(16, 3, 16)) / nominalDiagonal);
    addBlock({500, 0, 0}, {502, 2, 2});
    CHECK(content().bounds.max.x == 502.0F);
    CHECK_FALSE(content().hasOutliers);
}

TEST_CASE_METHOD(FirstView, "first view: shadows on a vast ground are as sharp as on a modest one") {
    const Gl gl;
    const auto shadowsOn = [this](float half, const char* scene, const char* quality) {
        quads.clear();
        addStudy();
        addGround(half);
        SceneFixture fixture(scene, {.input = file(), .pose = Pose{{5, 9, 5}, {0, 0, 0}}, .fovDegrees = 40.0F});
        return fixture.set({"sun=-0.7,0.5,-0.4", quality}).buffer("shadow", {96, 96});
    };
    for (const auto& [scene, quality] : {std::pair("cascaded-shadows", "quality=basic"),
                                         std::pair("ssao", "quality=basic"), std::pair("ssao", "quality=high")}) {
        INFO(scene << " " << quality);
        const FloatImage modest = shadowsOn(12.0F, scene, quality);
        CHECK(meanOf(modest) < 0.95);
        CHECK(distanceBetween(shadowsOn(5000.0F, scene, quality), modest) < 0.004);
    }
}

TEST_CASE_METHOD(FirstView, "first view: light bounces off a vast ground as off a modest one") {
    const Gl gl;
    const auto bounceOn = [this](float half, const char* method) {
        quads.clear();
        addStudy();
        addGround(half);
        SceneFixture fixture("indirect-light",
                             {.input = file(), .pose = Pose{{1, 1, 4}, {0, 1, 0}}, .fovDegrees = 20.0F});
        return meanOf(fixture.set({method, "light-position=0,4,3", "light-target=0,0,2.5"})
                          .buffer("indirect", {32, 32})
                          .withChannels(3));
    };
    for (const char* method : {"method=instant-radiosity", "method=rsm"}) {
        INFO(method);
        CHECK(bounceOn(5000.0F, method) == Approx(bounceOn(4.0F, method)).epsilon(0.25));
    }
}

TEST_CASE("first view: a flat underside is no floor, unless it shows from above") {
    Model slab{{{{{0, 0, 0}}, {{1, 0, 0}}, {{0, 0, 1}}}, {0, 1, 2}}, {{0, 3, 0}}, {Material()}, {{0, 0, 0}, {1, 1, 1}}};
    CHECK(geometry::hasFloor(slab));
    slab.materials[0].twoSided = false;
    CHECK_FALSE(geometry::hasFloor(slab));
    slab.mesh.indices = {0, 2, 1};
    CHECK(geometry::hasFloor(slab));
}

TEST_CASE_METHOD(FirstView, "first view: a court opens from inside with sun in view, unless a camera is given") {
    const Gl gl;
    addCourt();
    SceneFixture fixture("cascaded-shadows", {.input = file()});
    const glm::vec3 eye = fixture.instance().camera.pose.eye;
    CHECK(Bounds{{-10, 0.5F, -5}, {10, 5, 5}}.distanceTo(eye) == 0.0F);
    const FloatImage depth = fixture.buffer("depth", {64, 36});
    const FloatImage shadow = fixture.buffer("shadow", {64, 36});
    CHECK(meanOf(depth) > 4.0);
    CHECK(std::inner_product(depth.values().begin(), depth.values().end(), shadow.values().begin(), 0, std::plus(),
                             [](float distance, float lit) { return distance > 0.0F && lit > 0.9F ? 1 : 0; }) >
          64 * 36 / 10);

    const Preset saved = fixture.instance().snapshot();
    CHECK(SceneInstance::open(findScene("cascaded-shadows"), saved)->parameters()["sun"].value() ==
          fixture.instance().parameters()["sun"].value());
    CHECK(SceneInstance::open(findScene("ssao"), {}, {.input = file(), .pose = saved.pose})
              ->parameters()["sun"]
              .isDefault());
    CHECK(
        SceneInstance::open(findScene("ssao"), {.input = file(), .pose = saved.pose})->parameters()["sun"].isDefault());
}

TEST_CASE_METHOD(FirstView, "first view: rooms open from inside, and solids, crates and open boxes from outside") {
    addBlock({-3, 0, -2}, {3, 2.5F, 2});
    CHECK_FALSE(opensInside());
    for (const float x : {-2.0F, 0.0F, 2.0F}) { // Furniture makes a room of it.
        addBlock({x - 0.3F, 0, -1.5F}, {x + 0.3F, 1, -1});
        addBlock({x - 0.3F, 0, 1}, {x + 0.3F, 1.6F, 1.5F});
    }
    CHECK(opensInside());

    quads.clear();
    addBlock({3, 0, -2}, {-3, 2.5F, 2});
    CHECK(opensInside());
    quads.erase(quads.begin() + 4);
    CHECK_FALSE(opensInside());

    quads.clear();
    addBlock({-1, 0, -1}, {1, 1, 1}, false);
    addBlock({0.9F, 0.1F, -0.9F}, {-0.9F, 1, 0.9F}, false);
    CHECK_FALSE(opensInside());
}

} // namespace vitrine::test
