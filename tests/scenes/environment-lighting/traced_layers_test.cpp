#include "gpu/layer_maths.hpp"
#include "reference/layered_bsdf.hpp"
#include "reference/path_tracer.hpp"
#include "scenes/environment-lighting/layer_fixtures.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

const reference::LayeredBsdf layeredBsdf;

glm::vec3 atCosine(float cosine, float turn = 0.0F) {
    return {unitCircle(turn) * std::sqrt(1.0F - (cosine * cosine)), cosine};
}

/// Calls `take` with each of many samples of the BSDF that go on, and the share that each has of all.
template <class Take>
void forEachScatter(const reference::SurfacePoint& point, int samples, const Take& take) {
    for (int index = 0; index < samples; ++index) {
        const float lobe = (static_cast<float>(index) + 0.5F) / static_cast<float>(samples);
        if (const auto scatter =
                layeredBsdf.scatter(point, {sobol(static_cast<std::uint32_t>(index), {91U, 57U}), lobe})) {
            take(*scatter, 1.0F / static_cast<float>(samples));
        }
    }
}

glm::vec3 tracedAlong(const Parts& parts, const reference::PathSettings& settings, const reference::Ray& ray,
                      int samples = 2048) {
    const reference::PathTracer tracer(reference::RayScene(parts.shared()), settings);
    glm::dvec3 sum(0.0);
    for (int index = 0; index < samples; ++index) {
        sum += glm::dvec3(tracer.trace(ray, {7, index}));
    }
    return sum / static_cast<double>(samples);
}

const reference::Ray fromAbove{{0.01F, 0.5F, 0.0F}, {0.0F, -1.0F, 0.0F}};
const Material lambertWhite = withLayers({.baseColor = glm::vec3(1.0F)}, {.specular = 0.0F});

Material pane(float roughness, float transmission = 1.0F) {
    return withLayers({.baseColor = {1.0F, 0.5F, 0.25F}, .roughness = roughness}, {.transmission = transmission});
}

} // namespace

TEST_CASE("layers: white ones send on all that arrives, and no more") {
    const glm::vec3 white(1.0F);
    const std::array<reference::PointLayers, 5> kinds{
        {{.dielectric = glm::vec3(0.3F), .specular = 0.6F},
         {.clearcoat = 1.0F},
         {.sheenColor = white},
         {.transmission = 1.0F},
         {.clearcoat = 0.7F, .sheenColor = 0.5F * white, .transmission = 0.5F}}};
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        for (const float roughness : {0.0F, 0.17F, 0.45F, 1.0F}) {
            for (const float cosine : {0.06F, 0.4F, 1.0F}) {
                INFO("kind " << kind << ", roughness " << roughness << ", cosine " << cosine);
                reference::SurfacePoint point{
                    .toEye = atCosine(cosine), .roughness = roughness, .layers = kinds.at(kind)};
                point.metallic = kind == 4 ? 0.3F : 0.0F;
                point.layers.clearcoatRoughness = point.layers.sheenRoughness = roughness;
                float albedo = layeredBsdf.passed(point).g;
                forEachScatter(point, 8192,
                               [&](const auto& scatter, float share) { albedo += share * scatter.weight.g; });
                CHECK(albedo == near(1.0, 0.015));
            }
        }
    }
}

TEST_CASE("layers: samples fall as their density says, and weigh what the lobes give") {
    const reference::SurfacePoint point{.toEye = atCosine(0.6F),
                                        .color = {0.9F, 0.5F, 0.2F},
                                        .roughness = 0.5F,
                                        .metallic = 0.2F,
                                        .layers = {.clearcoat = 1.0F,
                                                   .clearcoatRoughness = 0.4F,
                                                   .clearcoatNormal = atCosine(0.95F, 2.0F),
                                                   .sheenColor = glm::vec3(0.8F),
                                                   .sheenRoughness = 0.6F,
                                                   .transmission = 0.5F}};
    // For each octant, and each side: the share of the samples, and the light.
    std::array<glm::vec2, 16> sampled{};
    std::array<glm::vec2, 16> integrated{};
    const auto binOf = [](glm::vec3 direction, bool far) {
        const glm::uvec3 signs(glm::greaterThan(direction, glm::vec3(0.0F)));
        return signs.x + (2 * signs.y) + (4 * signs.z) + (far ? 8U : 0U);
    };
    forEachScatter(point, 32768, [&](const reference::Scatter& scatter, float share) {
        sampled.at(binOf(scatter.direction, scatter.side == reference::Scatter::Side::Far)) +=
            share * glm::vec2(1.0F, scatter.weight.r);
    });
    constexpr int side = 160;
    for (int cell = 0; cell < side * side; ++cell) {
        const glm::vec2 unit = (glm::vec2(glm::ivec2(cell % side, cell / side)) + 0.5F) / float{side};
        const glm::vec3 to = atCosine((2.0F * unit.x) - 1.0F, tau * unit.y);
        const float area = 2.0F * tau / (side * side);
        integrated.at(binOf(to, false)) +=
            area * glm::vec2(layeredBsdf.density(point, to), layeredBsdf.reflected(point, to).r);
        integrated.at(binOf(to, true)) +=
            area * glm::vec2(layeredBsdf.transmittedDensity(point, to), layeredBsdf.transmitted(point, to).r);
    }
    for (std::size_t bin = 0; bin < sampled.size(); ++bin) {
        INFO("bin " << bin);
        CHECK(glm::distance(sampled.at(bin), integrated.at(bin)) < 0.003F);
    }
    CHECK(sampled.at(8).y > 0.05F); // Straight on, through the wall.
}

TEST_CASE("layers: each lobe is reciprocal") {
    const glm::vec3 normal(0.0F, 0.0F, 1.0F);
    const glm::vec3 a = atCosine(0.2F);
    const glm::vec3 b = atCosine(0.7F, 1.0F);
    for (const float roughness : {0.4F, 0.9F}) {
        const auto facets = [&](glm::vec3 from, glm::vec3 to) {
            return layer_maths::facetLobe(roughness, 0.0F, normal, from, to).x / to.z;
        };
        const auto sheen = [&](glm::vec3 from, glm::vec3 to) {
            return layer_maths::sheenLobe(roughness, normal, from, to) / to.z;
        };
        CHECK(facets(a, b) / facets(b, a) == near(1.0, 1e-4));
        CHECK(sheen(a, b) / sheen(b, a) == near(1.0, 1e-4));
    }
}

TEST_CASE("layers: head-on, black reflects what its index, specular and coat say") {
    const auto headOn = [](const MaterialLayers& layers, glm::vec3 emission = {}) {
        const Material black{.baseColor = glm::vec3(0.0F), .emission = emission, .roughness = 0.0F};
        return tracedAlong(Parts().level(withLayers(black, layers), 0.0F, 1.0F), {.panorama = evenSurround()},
                           fromAbove);
    };
    CHECK(headOn({}).g == near(0.04, 0.001));
    CHECK(headOn({.ior = 2.0F}).g == near(1.0 / 9.0, 0.001));
    CHECK(headOn({.ior = 0.0F}).g == near(1.0, 0.005));
    const glm::vec3 tinted = headOn({.ior = 2.0F, .specular = 0.5F, .specularColor = {100.0F, 1.0F, 0.0F}});
    CHECK(glm::distance(tinted, glm::vec3(0.5F, 0.5F / 9.0F, 0.0F)) < 0.003F);
    CHECK(headOn({.clearcoat = 1.0F}).g == near(0.04 + (0.96 * 0.04), 0.001));
    CHECK(headOn({.specular = 0.0F, .clearcoat = 1.0F}, glm::vec3(10.0F)).g == near(0.04 + 9.6, 0.002));
}

TEST_CASE("layers: shadow rays and paths go through thin walls") {
    const reference::PathSettings sunlit{.sun = SunLight{{0.0F, 1.0F, 0.0F}, glm::vec3(pi)}, .bounces = 0};
    const auto floorUnder = [](const Material& roof) {
        return Parts().level(lambertWhite, 0.0F, 9.0F).level(roof, 1.0F, 9.0F);
    };
    const glm::vec3 through = 0.96F * pane(0.0F).baseColor;
    CHECK(glm::distance(tracedAlong(floorUnder(pane(0.0F)), sunlit, fromAbove, 4), through) < 0.002F);
    CHECK(tracedAlong(floorUnder(pane(0.0F, 0.0F)), sunlit, fromAbove, 4) == glm::vec3(0.0F));
    // From above the wall, it tints the light twice.
    const reference::Ray fromHigher{{0.0F, 2.0F, 0.0F}, glm::normalize(glm::vec3(0.5F, -1.0F, 0.0F))};
    CHECK(tracedAlong(floorUnder(pane(0.0F)), sunlit, fromHigher, 4).g == near(through.g * through.g, 0.01));

    // The peak of a rough wall's lobe is GGX's, 1 / (4 pi alpha^2), and no path could find it under a sun.
    const reference::Ray upwards{fromAbove.origin, -fromAbove.direction};
    CHECK(tracedAlong(floorUnder(pane(0.3F)), sunlit, upwards, 4).r == near(0.96 / (4.0 * std::pow(0.3, 4.0)), 0.4));

    // Both ways of finding a lamp or the sky share the light between them, with a wall in the way or not.
    const Material air =
        withLayers({.baseColor = glm::vec3(1.0F), .roughness = 0.0F}, {.specular = 0.0F, .transmission = 1.0F});
    const Material lamp{.baseColor = glm::vec3(0.0F), .emission = glm::vec3(1.0F), .metallic = 1.0F};
    const Parts lit =
        Parts().level(lambertWhite, 0.0F, 9.0F).level(air, 0.8F, 9.0F).sheet(lamp, {0, 1, 0}, {1, 0, 0}, {0, 0, 1});
    const double formFactor = 4.0 / pi * std::sqrt(0.5) * std::atan(std::sqrt(0.5));
    CHECK(tracedAlong(lit, {.bounces = 0}, fromAbove).g == near(formFactor, 0.01));
    for (const float roughness : {0.0F, 0.5F}) {
        const Material glass =
            withLayers({.baseColor = glm::vec3(1.0F), .roughness = roughness}, {.transmission = 1.0F});
        CHECK(tracedAlong(floorUnder(glass), {.panorama = evenSurround()}, fromAbove, 8192).g == near(1.0, 0.025));
    }
}

TEST_CASE("unlit: it shows its colour, directly and in mirrors, and neither takes nor gives light") {
    const Material unlit{.baseColor = {0.2F, 0.4F, 0.8F}, .unlit = true};
    reference::PathSettings bright{.panorama = evenSurround(), .ambient = glm::vec3(1.0F)};
    CHECK(tracedAlong(Parts().level(unlit, 0.0F, 1.0F), bright, fromAbove, 4) == unlit.baseColor);
    bright.unlit = false;
    CHECK(tracedAlong(Parts().level(unlit, 0.0F, 1.0F), bright, fromAbove, 64).b > 1.4F);

    const auto under = [&](const Material& floor) {
        return tracedAlong(Parts().level(floor, 0.0F, 9.0F).level(unlit, 1.0F, 9.0F), {}, fromAbove, 64);
    };
    CHECK(under({.baseColor = glm::vec3(1.0F)}) == glm::vec3(0.0F));
    CHECK(under({.baseColor = glm::vec3(1.0F), .roughness = 0.0F, .metallic = 1.0F}).b == near(0.8, 0.02));
}

} // namespace vitrine::test
