#include "content/procedural/sculptor.hpp"
#include "reference/path_tracer.hpp"
#include "reference/world_rays.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

using procedural::Sculptor;
using procedural::TiledMaterial;
using reference::PathSettings;

const auto diffuseBsdf = std::make_shared<const reference::DiffuseBsdf>();

/// Level and square about the Y axis. It faces up if `half` is positive.
void levelSquare(const Sculptor& sculptor, const procedural::TiledMaterial& material, float half, float height) {
    const float depth = std::abs(half);
    sculptor.face(material,
                  {{-half, height, depth}, {half, height, depth}, {half, height, -depth}, {-half, height, -depth}});
}

reference::RayScene raysOf(const Sculptor& sculptor) {
    return reference::RayScene(std::make_shared<const Model>(sculptor.finish()));
}

glm::vec3 meanAlong(const reference::RayScene& rays, const PathSettings& settings, const reference::Ray& ray,
                    int samples = 4096) {
    const reference::PathTracer tracer(rays, settings);
    glm::dvec3 sum(0.0);
    for (int index = 0; index < samples; ++index) {
        sum += glm::dvec3(tracer.trace(ray, {7, index}));
    }
    return sum / static_cast<double>(samples);
}

/// From a point to a square one unit above it: four rectangles, each with a corner overhead.
double formFactorOfSquare(double half) {
    const double slope = half / std::sqrt(1.0 + (half * half));
    return 4.0 / pi * slope * std::atan(slope);
}

std::shared_ptr<const Panorama> whiteSurround() {
    return std::make_shared<const Panorama>(FloatImage({8, 4}, 3, 1.0F));
}

const procedural::TiledMaterial whitePaint{{.name = "white", .baseColor = glm::vec3(1.0F)}};
const reference::Ray downAtOrigin{{0.0F, 0.5F, 0.0F}, {0.0F, -1.0F, 0.0F}};

} // namespace

TEST_CASE("path tracer: a closed room that glows has radiance Le / (1 - albedo)") {
    const procedural::TiledMaterial glowing{{.baseColor = {0.5F, 0.8F, 0.0F}, .emission = glm::vec3(1.0F)}};
    const Sculptor room;
    for (const Sculptor& pair : {room, room.turned(90.0F, {1, 0, 0}), room.turned(90.0F, {0, 0, 1})}) {
        levelSquare(pair, glowing, 1.0F, -1.0F);
        levelSquare(pair, glowing, -1.0F, 1.0F);
    }
    const reference::RayScene rays = raysOf(room);
    const glm::vec3 all = meanAlong(rays, {.otherBsdf = diffuseBsdf}, downAtOrigin, 16384);
    CHECK(all.r == near(2.0, 0.01));
    CHECK(all.g == near(5.0, 0.05));
    CHECK(all.b == near(1.0, 1e-6));
    CHECK(meanAlong(rays, {.otherBsdf = diffuseBsdf, .bounces = 1}, downAtOrigin).r == near(1.75, 0.01));
    const PathSettings indirect{.otherBsdf = diffuseBsdf, .quantity = reference::PathQuantity::IndirectLight};
    CHECK(meanAlong(rays, indirect, downAtOrigin).r == near(1.0, 0.01));
}

TEST_CASE("path tracer: what absorbs nothing vanishes in a white furnace") {
    const Sculptor blocks;
    blocks.box(whitePaint, {-1.0F, -1.0F, -1.0F}, {1.0F, 0.0F, 1.0F});
    blocks.box(whitePaint, {0.1F, 0.01F, -1.0F}, {1.0F, 1.0F, 1.0F});
    const reference::RayScene rays = raysOf(blocks);
    const reference::Ray ray{{-1.0F, 1.0F, 0.2F}, glm::normalize(glm::vec3(1.0F, -1.0F, -0.3F))};
    const auto bsdf = GENERATE(
        std::shared_ptr<const reference::Bsdf>(diffuseBsdf),
        std::shared_ptr<const reference::Bsdf>(std::make_shared<reference::MirrorBsdf>()),
        std::shared_ptr<const reference::Bsdf>(std::make_shared<reference::GlassBsdf>(glm::vec3(1.45F, 1.5F, 1.55F))));
    PathSettings settings{.panorama = whiteSurround(), .otherBsdf = bsdf, .specularBounces = 500};
    const glm::vec3 seen = meanAlong(rays, settings, ray);
    CHECK(seen.r == near(1.0, 0.01));
    CHECK(seen.b == near(1.0, 0.01));
    settings.bounces = 0;
    settings.specularBounces = 1;
    CHECK(meanAlong(rays, settings, ray).r < 0.8F);
}

TEST_CASE("path tracer: a square lamp lights a point below it by its form factor") {
    const float half = GENERATE(0.05F, 1.0F, 20.0F);
    const procedural::TiledMaterial lamp{{.baseColor = glm::vec3(0.0F), .emission = glm::vec3(1.0F)}};
    const auto lit = [&](float facing) {
        const Sculptor scene;
        levelSquare(scene, whitePaint, 1.0F, 0.0F);
        levelSquare(scene, lamp, facing * half, 1.0F);
        return meanAlong(raysOf(scene), {.otherBsdf = diffuseBsdf}, downAtOrigin).g;
    };
    CHECK(lit(-1.0F) == Approx(formFactorOfSquare(half)).epsilon(0.005));
    CHECK(lit(1.0F) == 0.0F);
}

TEST_CASE("path tracer: a panorama's small bright sun gives the irradiance that its texels sum to") {
    FloatImage image({64, 32}, 3, 0.2F);
    image.at(40, 9, 1) = 6000.0F;
    const auto sky = std::make_shared<const Panorama>(image);
    const glm::vec3 towardSun = Panorama::directionAt({40.5F / 64.0F, 9.5F / 32.0F});
    CHECK(sky->radiance(towardSun).g == 6000.0F);
    const Sculptor floor;
    levelSquare(floor, whitePaint, 1.0F, 0.0F);
    CHECK(meanAlong(raysOf(floor), {.panorama = sky, .otherBsdf = diffuseBsdf}, downAtOrigin, 256).g ==
          Approx(0.2F + (6000.0F * sky->solidAngle(9) * towardSun.y / pi)).epsilon(0.01));
}

TEST_CASE("path tracer: the standard surface's samples agree with summing it over directions") {
    const reference::StandardBsdf bsdf;
    const reference::SurfacePoint point{.toEye = {0.8F, 0.0F, 0.6F},
                                        .color = glm::vec3(0.6F),
                                        .roughness = GENERATE(0.35F, 0.9F),
                                        .metallic = GENERATE(0.0F, 1.0F)};
    constexpr int samples = 16384;
    double sampled = 0.0;
    double summed = 0.0;
    for (int index = 0; index < samples; ++index) {
        reference::PathSampler sampler(1, index);
        const glm::vec2 unit = sampler.pair();
        sampled += bsdf.scatter(point, {unit, sampler.unit()}).value_or(reference::Scatter()).weight.g;
        const glm::vec3 toLight = cosineHemisphere(unit);
        summed += bsdf.reflected(point, toLight).g * pi / toLight.z;
    }
    CHECK(sampled == Approx(summed).epsilon(0.01));
}

TEST_CASE("path tracer: the patch that a spot lights shines back by its form factor") {
    const float half = GENERATE(0.5F, 3.0F);
    // From so far below the ceiling, the spot lights it evenly. It passes through a floor too small to shade any.
    const Sculptor speck;
    levelSquare(speck, whitePaint, 1e-3F, 0.0F);
    levelSquare(speck, whitePaint, -half, 1.0F);
    const SpotLight spot{.position = {0.0F, -99.0F, 0.0F},
                         .direction = {0.0F, 1.0F, 0.0F},
                         .intensity = glm::vec3(1e4F * pi),
                         .innerDegrees = 0.9F * half,
                         .outerDegrees = half};
    const reference::RayScene rays = raysOf(speck);
    CHECK(meanAlong(rays, {.spot = spot, .otherBsdf = diffuseBsdf, .bounces = 1}, downAtOrigin).g ==
          Approx(formFactorOfSquare(half)).epsilon(0.01));
    CHECK(meanAlong(rays, {.spot = spot, .otherBsdf = diffuseBsdf, .bounces = 0}, downAtOrigin).g == 0.0F);
}

TEST_CASE("path tracer: photons off a mirror light a floor as the lamp's mirror image would") {
    const procedural::TiledMaterial mirror{{.name = "mirror", .baseColor = glm::vec3(1.0F)}};
    const Sculptor scene;
    levelSquare(scene, whitePaint, 2.0F, 0.0F);
    levelSquare(scene, mirror, -0.5F, 2.0F);
    const reference::RayScene rays = raysOf(scene);
    PathSettings settings{.spot = SpotLight{.position = {0.0F, 1.0F, 0.0F}, .direction = {0.0F, 1.0F, 0.0F}},
                          .bsdfs = {{"mirror", std::make_shared<reference::MirrorBsdf>()}},
                          .otherBsdf = diffuseBsdf,
                          .bounces = 0,
                          .causticRadius = 0.2F};
    CHECK(meanAlong(rays, settings, downAtOrigin, 1).g == 0.0F);
    settings.causticPhotons = 40000;
    CHECK(meanAlong(rays, settings, downAtOrigin).g == Approx(1.0 / (9.0 * pi)).epsilon(0.02));
}

TEST_CASE("path tracer: a panorama's sun, shot as photons, throws the caustic that paths find in the long run") {
    FloatImage image({32, 16}, 3, 0.1F);
    const auto rest = std::make_shared<const Panorama>(image);
    image.at(24, 4, 1) += 100.0F;
    const SunLight sun{Panorama::directionAt({24.5F / 32.0F, 4.5F / 16.0F}),
                       {0.0F, 100.0F * rest->solidAngle(4), 0.0F}};
    const procedural::TiledMaterial mirror{{.name = "mirror", .baseColor = glm::vec3(1.0F)}};
    const Sculptor scene;
    levelSquare(scene, whitePaint, 2.0F, 0.0F);
    scene.face(mirror, {{-0.5F, 0.0F, 1.0F}, {-0.5F, 0.0F, -1.0F}, {-0.5F, 1.0F, -1.0F}, {-0.5F, 1.0F, 1.0F}});
    const reference::RayScene rays = raysOf(scene);
    PathSettings settings{.panorama = std::make_shared<const Panorama>(image),
                          .bsdfs = {{"mirror", std::make_shared<reference::MirrorBsdf>()}},
                          .otherBsdf = diffuseBsdf,
                          .bounces = 0,
                          .causticRadius = 0.1F};
    const double once = sun.irradiance.g * sun.toward.y / pi;
    CHECK(meanAlong(rays, settings, downAtOrigin, 32768).g == Approx(0.1 + (2.0 * once)).epsilon(0.03));
    settings.causticSun = {sun, rest};
    CHECK(meanAlong(rays, settings, downAtOrigin).g == Approx(0.1 + once).epsilon(0.03));
    settings.causticPhotons = 40000;
    CHECK(meanAlong(rays, settings, downAtOrigin).g == Approx(0.1 + (2.0 * once)).epsilon(0.03));
}

TEST_CASE("Fresnel reflectance of glass has its textbook values") {
    CHECK(vitrine::dielectricFresnel(1.5F, 1.0F) == near(0.04, 1e-5));
    CHECK(vitrine::dielectricFresnel(1.5F, 0.5F) == near(0.0892, 1e-4));
    CHECK(vitrine::dielectricFresnel(1.0F / 1.5F, 0.7F) == 1.0F);
    CHECK(vitrine::schlickFresnel(glm::vec3(0.04F), 0.5F).g == near(0.07, 1e-5));
}

} // namespace vitrine::test
