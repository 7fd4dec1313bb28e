#include "scenes/environment-lighting/fixtures.hpp"
#include "techniques/environment/harmonics.hpp"
#include "techniques/environment/light_cells.hpp"
#include "techniques/environment/sun_extraction.hpp"

namespace vitrine::test {

using namespace environment;

TEST_CASE("environment-lighting: harmonics give the irradiance of a linear sky, and the window flattens it") {
    const glm::vec3 axis = glm::normalize(glm::vec3(1.0F, 2.0F, -3.0F));
    const Harmonics sky = project(Panorama(panoramaOf(64, [&](glm::vec3 w) { return 2.0F + glm::dot(w, axis); })))[0];
    for (const glm::vec3 normal : {axis, -axis, glm::vec3(0.0F, 1.0F, 0.0F)}) {
        const double expected = 2.0 + (2.0 / 3.0 * glm::dot(normal, axis));
        CHECK(valueAt(diffuseResponse(sky, false), normal) == Approx(expected).epsilon(0.002));
        CHECK(valueAt(diffuseResponse(sky, true), normal) != Approx(expected).epsilon(0.02));
    }
    const Harmonics pinned = pinnedAtZenith(sky, 7.0F);
    CHECK(valueAt(pinned, {0, 1, 0}) == near(7.0, 1e-4));
    CHECK(valueAt(pinned, {0, -1, 0}) == near(valueAt(sky, {0, -1, 0}), 1e-4));
}

TEST_CASE("environment-lighting: the fit recovers any sixteen harmonics from enough directions") {
    Random random(3);
    Harmonics function(0.0F);
    std::vector<glm::vec3> directions(32);
    for (glm::vec3& direction : directions) {
        direction = random.direction();
        function += harmonicsAt(random.direction()) * random.between(-0.2F, 0.2F);
    }
    const auto errorAt = [&](float regularisation) {
        const std::vector<Harmonics> weights = fitWeights(directions, regularisation);
        Harmonics error = -function;
        for (std::size_t i = 0; i < directions.size(); ++i) {
            error += weights[i] * valueAt(function, directions[i]);
        }
        return glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) + glm::length(error[3]);
    };
    CHECK(errorAt(0.001F) < 1e-3F);
    CHECK(errorAt(1.0F) > 0.1F);
}

TEST_CASE("environment-lighting: the sun and the cells hold all of a panorama's light") {
    const auto whole = [](glm::vec3 /*direction*/) { return 1.0F; };
    const Panorama panorama(skyWithSun());
    const float light = integralOf(panorama, whole).g;
    const SunAndRest split = separateSun(panorama, true);
    CHECK(glm::distance(split.sun.toward, towardTestSun()) < 1e-3F);
    CHECK(split.sun.irradiance.g == Approx(6496.0F * panorama.solidAngle(42)).epsilon(0.005));
    CHECK(split.sun.irradiance.g + integralOf(Panorama(split.rest), whole).g == Approx(light).epsilon(1e-4));
    CHECK_FALSE(separateSun(Panorama(split.rest), true).sun.shines());

    for (const int relaxation : {0, 12}) {
        float sum = 0.0F;
        int unused = 0;
        for (const LightCell& cell : lightCellsOf(panorama, 32, relaxation)) {
            sum += cell.irradiance.g;
            unused += cell.irradiance.g == 0.0F ? 1 : 0;
        }
        CHECK(sum == Approx(light).epsilon(1e-4));
        // Many of the samples fall on the sun, and relaxation finds them other work.
        INFO(unused << " unused after " << relaxation << " rounds");
        CHECK((relaxation == 0 ? unused > 4 : unused == 0));
    }
}

} // namespace vitrine::test
