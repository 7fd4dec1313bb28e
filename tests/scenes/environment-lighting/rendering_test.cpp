#include "content/gallery/terrace.hpp"
#include "core/fresnel.hpp"
#include "io/image/images.hpp"
#include "scene/comparison.hpp"
#include "scenes/environment-lighting/fixtures.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

constexpr std::string_view sceneId = "environment-lighting";

std::vector<Quad> ballQuads(glm::vec3 center, float radius) {
    constexpr int rings = 16;
    std::vector<Quad> quads;
    for (int i = 0; i < 2 * rings * rings; ++i) {
        const auto corner = [&](int x, int y) {
            const glm::ivec2 at(((i / rings) + x) % (2 * rings), (i % rings) + y);
            return center + radius * Panorama::directionAt(glm::vec2(at) / glm::vec2(2 * rings, rings));
        };
        quads.push_back({corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)});
    }
    return quads;
}

Preset underPanorama(const TempFolder& folder, const FloatImage& radiance) {
    io::writeFloatImage(folder / "sky.exr", radiance);
    return {.input = folder / "sky.exr"};
}

} // namespace

TEST_CASE_METHOD(Gl, "environment-lighting: in a furnace, white things vanish and nothing outshines it") {
    const TempFolder folder;
    SceneFixture fixture(sceneId, {.input = folder.write("ball.obj", objOf(ballQuads({}, 1.0F)))});
    fixture.set({"sky=furnace", "white=true", "gloss=0.3"});
    const auto drawn = [&](const std::vector<std::string>& settings) {
        return fixture.set(settings).buffer("color", {48, 48});
    };
    for (const std::string method : {"hemispheres", "prefiltered", "ratio"}) {
        for (const std::string subject : {"phong", "blinn-phong", "normalised", "ggx", "glass", "mirror", "film"}) {
            INFO(method << ", " << subject);
            const FloatImage image = drawn({"method=" + method, "subject=" + subject, "metallic=false"});
            CHECK(maxOf(image) < 1.002);
            CHECK((leastOf(image) > 0.99) == (subject != "mirror" && subject != "film"));
            CHECK(maxOf(drawn({"metallic=true"})) < 1.002);
        }
    }
    CHECK(maxOf(drawn({"subject=normalised", "metallic=false", "conserve-energy=false"})) > 1.1);
    // Sampled lights are right only on average.
    fixture.set({"conserve-energy=true", "subject=ggx", "lights=32"});
    for (const auto& [method, tolerance] : {std::pair("lights", 0.03), {"visibility-fit", 0.06}, {"reference", 0.01}}) {
        INFO(method);
        CHECK(meanOf(middleOf(drawn({"method=" + std::string(method)}), {16, 16})) == near(1.0, tolerance));
    }

    // Head-on, the tables give back the closed forms: gold's red, and a film that is a quarter of a green wave.
    const auto headOn = [&](const std::vector<std::string>& settings) { return colorAt(drawn(settings), {24, 24}); };
    CHECK(headOn({"method=prefiltered", "subject=mirror", "metal=gold"}).r == near(10.929 / 11.609, 0.003));
    CHECK(
        headOn({"subject=film", "film-spectral=false", "film-variation=0", "film-index=2.5", "film-thickness=51"}).g ==
        near(std::pow(4.75 / 7.75, 2.0), 0.003));
}

TEST_CASE_METHOD(Gl, "environment-lighting: under an even sky, a ball shades a floor by its form factor") {
    const TempFolder folder;
    const auto fixtureAt = [&](float scale) {
        std::vector<Quad> quads = ballQuads({0.0F, 1.5F * scale, 0.0F}, scale);
        const float half = 2.0F * scale;
        quads.push_back({{{-half, 0, -half}, {-half, 0, half}, {half, 0, half}, {half, 0, -half}}});
        auto fixture = std::make_unique<SceneFixture>(
            sceneId, Preset{.input = folder.write(fmt::format("{}.obj", scale), objOf(quads))});
        // At full gloss, Phong's lobe reflects a thousandth: this is Lambert's law.
        fixture->set(
            {"sky=furnace", "white=true", "subject=phong", "gloss=1", "bounce=false", "lights=256", "map-size=128"});
        fixture->instance().camera = {{glm::vec3(4.0F, 1.0F, 0.0F) * scale, {}}, 2.0F};
        return fixture;
    };
    const auto fixture = fixtureAt(1.0F);
    const auto seen = [&](const std::vector<std::string>& settings) {
        return meanOf(fixture->set(settings).buffer("color", {12, 12}));
    };
    const double expected = 1.0 - (1.0 / (1.5 * 1.5));
    CHECK(seen({"method=lights"}) == near(expected, 0.04));
    CHECK(seen({"method=visibility-fit"}) == near(expected, 0.04));
    CHECK(seen({"method=reference", "reference-bounces=0"}) == near(expected, 0.02));
    CHECK(seen({"method=prefiltered"}) == near(1.0, 0.01));
    const double ratio = seen({"method=ratio"});
    CHECK(ratio == near(expected, 0.04));
    CHECK(meanOf(fixtureAt(1000.0F)->buffer("color", {12, 12})) == near(ratio, 0.005));

    // From inside the ball, the far wall is dark.
    fixture->instance().camera = {{{0.0F, 1.5F, 0.0F}, {1.0F, 1.2F, 0.3F}}, 60.0F};
    for (const std::string method : {"lights", "visibility-fit", "ratio"}) {
        INFO(method);
        CHECK(seen({"method=" + method, "lights=32", "bounce=true", "white=false"}) < 0.01);
    }
    CHECK(seen({"method=prefiltered"}) > 0.5);
}

TEST_CASE_METHOD(Gl, "environment-lighting: mirror and glass look up the directions that optics gives") {
    const TempFolder folder;
    const auto coded = [](glm::vec3 direction) { return 1.0F + direction; };
    SceneFixture fixture(sceneId, underPanorama(folder, panoramaOf(128, coded)));
    std::vector<environment::StandIn> balls;
    environment::Terrace().placeStandIns(0.0, balls);
    const Size size{9, 9};
    // The largest angle between what the picture shows on a ball and `expected(ray, normal)`.
    const auto worstDegrees = [&](std::string_view name, const auto& expected) {
        const glm::vec3 center =
            std::ranges::find(balls, name, [](const auto& ball) { return ball.material->name; })->center;
        const Camera camera = fixture.instance().camera = {{center + glm::vec3(0.0F, 2.0F, 3.0F), center}, 7.0F};
        const FloatImage reflectance = fixture.set({"sky=furnace"}).buffer("color", size);
        const FloatImage image = fixture.set({"sky=seaside"}).buffer("color", size);
        float worst = 0.0F;
        for (int pixel = 0; pixel < size.width * size.height; ++pixel) {
            const glm::ivec2 at(pixel % size.width, pixel / size.width);
            const glm::vec3 ray = camera.rayThrough(glm::vec2(at) + 0.5F, size);
            const glm::vec3 nearest = camera.pose.eye - center - ray * glm::dot(camera.pose.eye - center, ray);
            const glm::vec3 aside = nearest / environment::ballRadius;
            const glm::vec3 normal = aside - ray * std::sqrt(1.0F - glm::dot(aside, aside));
            const glm::vec3 shown = colorAt(image, {at.x, at.y}) / colorAt(reflectance, {at.x, at.y});
            worst = std::max(worst, glm::distance(shown, coded(expected(ray, normal))));
        }
        return glm::degrees(worst);
    };
    const auto throughGlass = [](bool twice) {
        return [twice](glm::vec3 ray, glm::vec3 normal) {
            const float fraction = vitrine::dielectricFresnel(1.5F, -glm::dot(ray, normal));
            const auto leave = [](glm::vec3 inside, glm::vec3& at) {
                at -= 2.0F * glm::dot(at, inside) * inside;
                return glm::refract(inside, -at, 1.5F);
            };
            glm::vec3 at = normal;
            const glm::vec3 inside = glm::refract(ray, normal, 1.0F / 1.5F);
            const glm::vec3 first = leave(inside, at);
            const glm::vec3 second = leave(glm::reflect(inside, at), at);
            return glm::mix(twice ? glm::mix(first, second, fraction) : inside, glm::reflect(ray, normal), fraction);
        };
    };
    fixture.set({"method=prefiltered", "prefilter-samples=1"});
    CHECK(worstDegrees("Mirror", [](glm::vec3 ray, glm::vec3 normal) { return glm::reflect(ray, normal); }) < 1.0F);
    CHECK(worstDegrees("Glass", throughGlass(true)) < 1.0F);
    fixture.set({"refract-twice=false"});
    CHECK(worstDegrees("Glass", throughGlass(false)) < 1.0F);
    CHECK(worstDegrees("Glass", throughGlass(true)) > 5.0F);
}

TEST_CASE_METHOD(
    Gl, "environment-lighting: a sun of 6,496 leaves no ringing or fireflies, and the picture is near the truth") {
    const TempFolder folder;
    const Panorama sky(skyWithSun());
    const Preset input = underPanorama(folder, sky.image());
    SceneFixture fixture(sceneId, input);
    const Size size{192, 108};

    SceneFixture truth(sceneId, input);
    const FloatImage traced = toFloat(truth.set({"method=reference", "reference-samples=48"}).picture(size));
    const auto relativeRmse = [&](const std::vector<std::string>& settings) {
        std::ignore = fixture.set(settings).picture(size);
        return compareRunners(fixture.runner(), truth.runner(), "").metrics().rmse / meanOf(traced.withChannels(3));
    };
    const double error = relativeRmse({});
    CHECK(error < 0.1);
    CHECK(relativeRmse({"bounce=false"}) > 1.3 * error);
    CHECK(relativeRmse({"method=prefiltered"}) > 1.3 * error);

    // Along a great circle from the sun, the harmonics against the integral; the sun itself is then lit exactly.
    const auto ringing = [&](bool separate) {
        const Panorama diffuse(fixture.set({fmt::format("separate-sun={}", separate)}).buffer("irradiance", size));
        const glm::mat3 about = basisAround(towardTestSun());
        float worst = 0.0F;
        for (const float angle : {0.0F, 0.5F * pi, 0.7F * pi, pi}) {
            const glm::vec3 normal = about * glm::vec3(std::sin(angle), 0.0F, std::cos(angle));
            const float sun = separate ? 6496.0F * sky.solidAngle(42) * std::max(std::cos(angle), 0.0F) / pi : 0.0F;
            const float exact =
                integralOf(sky, [&](glm::vec3 w) { return std::max(glm::dot(w, normal), 0.0F) / pi; }).g;
            worst = std::max(worst, std::abs(((diffuse.smoothRadiance(normal).g + sun) / exact) - 1.0F));
        }
        return worst;
    };
    CHECK(ringing(false) > 0.25F);
    CHECK(ringing(true) < 0.03F);

    // The sky is 0.7 at its brightest.
    fixture.set({"gloss=0.3"});
    CHECK(maxOf(fixture.buffer("prefiltered", size)) < 0.72);
    CHECK(maxOf(fixture.set({"separate-sun=false", "filtered-samples=false"}).buffer("prefiltered", size)) > 5.0);
}

} // namespace vitrine::test
