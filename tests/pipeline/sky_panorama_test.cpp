#include "core/panorama.hpp"
#include "io/image/images.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

struct PhotographedSky : Gl {
    /// Green, with a blue wall towards -X and one bright red texel.
    [[nodiscard]] std::filesystem::path write(float sunRadiance) const {
        FloatImage image(size, 3);
        for (int texel = 0; texel < size.width * size.height; ++texel) {
            const glm::ivec2 place(texel % size.width, texel / size.width);
            const bool wall = Panorama::directionAt((glm::vec2(place) + 0.5F) / size.vec()).x < -0.9F;
            image.at(place.x, place.y, wall ? 2 : 1) = 0.5F;
        }
        image.at(sunTexel.x, sunTexel.y, 0) = sunRadiance;
        io::writeFloatImage(folder / "sky.exr", image);
        return folder / "sky.exr";
    }

    static constexpr Size size{256, 128};
    const glm::ivec2 sunTexel{160, 32};
    const glm::vec3 towardSun = Panorama::directionAt((glm::vec2(sunTexel) + 0.5F) / size.vec());
    TempFolder folder;
    const std::filesystem::path floor =
        folder.write("floor.obj", objOf({{{{-1, 0, -1}, {-1, 0, 1}, {1, 0, 1}, {1, 0, -1}}}}));
};

} // namespace

TEST_CASE_METHOD(PhotographedSky, "a panorama lights a floor by its sun and by the rest, at either quality") {
    SceneFixture fixture("ssao",
                         {.input = floor, .pose = Pose{{0, 2, 0.01}, {0, 0, 0}}, .inputs = {{"", write(8000.0F)}}});
    CHECK(glm::distance(std::get<glm::vec3>(fixture.instance().parameters()["sun"].value()), towardSun) < 1e-3F);
    const double sunlight =
        8000.0 * Panorama(FloatImage(size, 3)).solidAngle(sunTexel.y) * towardSun.y / glm::pi<double>();
    for (const char* quality : {"quality=basic", "quality=high"}) {
        const glm::vec3 light =
            colorAt(fixture.set({"method=off", quality, "quality-bloom=false"}).buffer("color", {9, 9}), {4, 4});
        constexpr double albedo = 0.62; // Of a face with no material, which also has a faint gloss.
        CHECK(light.r / sunlight == near(albedo, 0.03));
        CHECK((light.g + light.b) / 0.5 == near(albedo, 0.04));
    }
}

TEST_CASE_METHOD(PhotographedSky, "a panorama stands behind the scene, and turns with the sun") {
    SceneFixture fixture("ssao",
                         {.input = floor, .pose = Pose{{0, 1, 0}, {-1, 1, 0}}, .inputs = {{"", write(8000.0F)}}});
    CHECK(colorAt(fixture.buffer("color", {9, 9}), {4, 4}) == glm::vec3(0, 0, 0.5F));
    fixture.instance().parameters()["sun"].assign(glm::vec3(towardSun.z, towardSun.y, -towardSun.x));
    CHECK(colorAt(fixture.buffer("color", {9, 9}), {4, 4}) == glm::vec3(0, 0.5F, 0));
    fixture.instance().camera.pose.target = {0, 1, 1};
    CHECK(colorAt(fixture.buffer("color", {9, 9}), {4, 4}) == glm::vec3(0, 0, 0.5F));
}

TEST_CASE_METHOD(PhotographedSky, "every scene with the slot shows a panorama over its own content") {
    const std::filesystem::path sky = write(0.0F);
    int scenes = 0;
    for (const SceneInfo& scene : allScenes()) {
        if (std::ranges::count(scene.moreInputs, InputKind::Panorama, &InputSlot::kind) == 0) {
            continue;
        }
        INFO(scene.id);
        SceneFixture fixture(scene.id, {.input = sky});
        const glm::vec3 eye =
            fixture.instance().camera.pose.eye + glm::vec3(0, fixture.instance().contentInfo().bounds.diagonal(), 0);
        fixture.instance().camera = {{eye, eye + glm::vec3(0.1F, 1, 0) * eye.y}, 20.0F};
        const glm::vec3 light = colorAt(fixture.buffer("color", {16, 16}), {4, 12});
        CHECK(light.g > 0.1F);
        CHECK(light.r + light.b < 0.1F * light.g);
        ++scenes;
    }
    CHECK(scenes >= 12);
}

} // namespace vitrine::test
