#include "core/sampling.hpp"
#include "pipeline/lighting.hpp"
#include "scenes/soft-particles/particle_rig.hpp"
#include "techniques/particles/black_body.hpp"

namespace vitrine::test {

TEST_CASE("soft-particles: black bodies lie on the Planckian locus") {
    const glm::vec3 cool = sp::blackBodyXyz(2500.0F);
    const glm::vec3 hot = sp::blackBodyXyz(3200.0F);
    CHECK(cool.x / (cool.x + cool.y + cool.z) == near(0.476, 0.005));
    CHECK(cool.y / (cool.x + cool.y + cool.z) == near(0.415, 0.005));
    CHECK(hot.x / (hot.x + hot.y + hot.z) == near(0.423, 0.005));
    CHECK(hot.y / (hot.x + hot.y + hot.z) == near(0.400, 0.005));
    CHECK(hot.y / cool.y == near(9.1, 0.27));
}

TEST_CASE_METHOD(Gl, "soft-particles: fire emits as a black body, whatever lights it") {
    ParticleRig rig;
    sp::Particle flame = ballAt(6.0F);
    flame.kelvin = 3000.0F;
    rig.place({flame});
    const glm::vec3 unlit = rig.middleRadiance();
    // A plain sprite is halfway in 1 / T between the hottest parts and the coolest, at 0.66 of their temperature.
    const glm::vec3 expected = 0.8647F * sp::blackBodyRadiance(2.0F / ((1.0F / 3000.0F) + (1.0F / 1980.0F)));
    CHECK(unlit.r / expected.r == near(1.0, 0.03));
    CHECK(unlit.g / expected.g == near(1.0, 0.03));
    rig.lights.sky.sunIrradiance = glm::vec3(50.0F);
    CHECK(rig.middleRadiance() == unlit);
}

TEST_CASE_METHOD(Gl, "soft-particles: smoke scatters by its albedo and phase function, and fire lights it") {
    ParticleRig rig;
    const auto radianceWith = [&rig](float albedo) {
        sp::Particle puff = ballAt(6.0F, 0.2F, 50.0F);
        puff.albedo = glm::vec3(albedo);
        rig.place({puff});
        return rig.middleRadiance().g;
    };
    CHECK(radianceWith(0.9F) < 1e-6F);
    rig.lights.sky.sunIrradiance = glm::vec3(1.0F);
    CHECK(radianceWith(0.9F) / radianceWith(0.2F) == near(4.5, 0.045));

    // Later bounces add the same in every direction, so they drop out of the first moment.
    double meanCosine = 0.0;
    constexpr int directions = 100;
    for (int i = 0; i < directions; ++i) {
        const float cosine = ((2.0F * static_cast<float>(i) + 1.0F) / directions) - 1.0F;
        rig.lights.sky.towardSun = {std::sqrt(1.0F - (cosine * cosine)), 0.0F, -cosine};
        meanCosine += 2.0F * tau / directions * cosine * radianceWith(1.0F);
    }
    CHECK(meanCosine == near(0.5667, 0.005));

    rig.lights.sky.sunIrradiance = glm::vec3(0.0F);
    rig.lights.fire = PointLight{.position = {0.0F, -3.0F, -6.0F}, .radius = 0.1F, .irradiance = glm::vec3(1000.0F)};
    const float nearFire = radianceWith(1.0F);
    rig.lights.fire->position.y = -6.0F;
    CHECK(nearFire / radianceWith(1.0F) == near(4.0, 0.04));
}

TEST_CASE_METHOD(Gl, "soft-particles: sunlight dies away through smoke as Beer's law has it") {
    ParticleRig rig;
    sp::SmokeShadow shadow;
    rig.lights.sky.sunIrradiance = glm::vec3(1.0F);
    // The cloud casts the shadow, and then a speck along its axis is lit through it, from either end.
    const sp::Particle cloud{.position = {0.0F, 0.0F, -10.0F}, .radius = 4.0F, .density = 0.25F};
    for (const float towardEye : {1.0F, -1.0F}) {
        rig.lights.sky.towardSun = {0.0F, 0.0F, towardEye};
        rig.place({cloud});
        Frame frame = rig.beginFrame();
        const SunFilter filter =
            shadow.draw(frame, rig.particles, rig.lights.sky.towardSun, sp::Profile::Uniform, 1.0F);
        for (const float depth : {5.0F, 7.3F, 10.0F, 12.9F, 16.0F}) {
            rig.place(
                {{.position = {0.0F, 0.0F, -depth}, .radius = 0.01F, .albedo = glm::vec3(1.0F), .density = 1e4F}});
            rig.lights.smokeShadow.reset();
            const float open = rig.middleRadiance().g;
            rig.lights.smokeShadow = filter;
            const float path = glm::clamp(4.0F + (towardEye * (depth - 10.0F)), 0.0F, 8.0F);
            CHECK(rig.middleRadiance().g / open == near(std::exp(-0.25F * path), 0.01));
        }
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: what stands between a particle and the sun shades it") {
    ParticleRig rig;
    rig.lights.sky.sunIrradiance = glm::vec3(1.0F);
    // A roof at y = 5, over the left half of a map whose depth runs from y = -10 to 10.
    FloatImage roof({2, 1}, 1);
    roof.at(0, 0) = 0.75F;
    gl::Texture map;
    map.ensure({.format = gl::Format::Depth32F, .size = roof.size()});
    map.upload(roof);
    const auto sunlightUnder = [&](float across, float lowered) {
        rig.place({{.position = {0.0F, 0.0F, -6.0F}, .albedo = glm::vec3(1.0F), .density = 1.0F}});
        rig.lights.sunMap.reset();
        const float open = rig.middleRadiance().g;
        rig.lights.sunMap = SunMap{&map, glm::mat4({0.1F, 0, 0, 0}, {0, 0, 0.05F, 0}, {0, 0.1F, 0, 0},
                                                   {0.1F * across, 0, 0.5F + (0.05F * lowered), 1})};
        return rig.middleRadiance().g / open;
    };
    CHECK(sunlightUnder(-3.0F, 0.0F) == near(0.0, 1e-3));
    CHECK(sunlightUnder(0.0F, 0.0F) == near(0.5, 0.05));
    CHECK(sunlightUnder(3.0F, 0.0F) == near(1.0, 1e-3));
    CHECK(sunlightUnder(-3.0F, 7.0F) == near(1.0, 1e-3));
}

TEST_CASE_METHOD(Gl, "soft-particles: fire lights a wall by the inverse square, and smoke shades it by Beer's law") {
    ParticleRig rig;
    GBuffer wall;
    wall.ensure(rig.view.size, 1);
    wall.albedo.upload(FloatImage(rig.view.size, 4, 1.0F).withChannels(3).withChannels(4, 0.0F));
    wall.shadingNormal.upload(FloatImage(rig.view.size, 2, 0.5F).withChannels(3, 1.0F).withChannels(4, 0.0F));
    wall.depth.upload(FloatImage(rig.view.size, 1, rig.view.nearPlane / 8.0F));
    Sky sky;
    sky.update({0.0F, 1.0F, 1.0F});
    DeferredLighting lighting;
    gl::Texture sunVisibility;
    sunVisibility.ensure({.format = gl::Format::R8, .size = rig.view.size});
    const auto radiance = [&](float sun, const LightingOptions& options) {
        sunVisibility.upload(FloatImage(rig.view.size, 1, sun));
        Frame frame = rig.beginFrame();
        lighting.shade(frame, wall, sky, sunVisibility, options);
        return frame.target().read().at(ParticleRig::middle, ParticleRig::middle);
    };
    const float ambient = radiance(0.0F, {});
    for (const float distance : {1.0F, 4.0F}) {
        const PointLight fire{
            .position = {0.0F, 0.0F, distance - 8.0F}, .radius = 0.5F, .irradiance = glm::vec3(40.0F)};
        const float lambert = 40.0F / (1.0F + (4.0F * distance * distance)) / pi;
        CHECK((radiance(0.0F, {.pointLight = fire}) - ambient) / lambert == near(1.0, 0.04));
    }
    gl::Texture smoke;
    smoke.ensure({.format = gl::Format::R32F, .size = {1, 1}, .slices = 2});
    smoke.uploadVolume(std::array{0.7F, 5.0F});
    const float shaded = radiance(1.0F, {.sunFilter = SunFilter{&smoke}});
    CHECK((shaded - ambient) / (radiance(1.0F, {}) - ambient) == near(std::exp(-0.7), 0.01));
}

TEST_CASE_METHOD(Gl, "soft-particles: shimmer shifts the picture by its buffer, and only behind what is hot") {
    ParticleRig rig;
    sp::HeatShimmer shimmer;
    sp::SpriteAtlas atlas;
    rig.view.size = {68, 68};
    FloatImage ramp(rig.view.size, 4);
    for (int pixel = 0; pixel < 68 * 68; ++pixel) {
        ramp.at(pixel % 68, pixel / 68) = static_cast<float>(pixel % 68);
    }
    gl::Texture source;
    source.ensure({.format = gl::Format::Rgba16F, .size = rig.view.size});
    source.upload(ramp);
    const gl::Program copy = gl::Program::fullscreen("common/copy.frag");

    const auto largestShift = [&](float kelvin, float wall) {
        rig.setWall(wall);
        rig.place({{.position = {0.0F, -2.2F, -10.0F}, .density = 1.0F, .kelvin = kelvin}});
        Frame frame = rig.beginFrame();
        frame.pass("test/ramp", {.color = frame.target()}).program(copy).textures({source}).drawFullscreen();
        const FloatImage shifts = shimmer
                                      .apply(frame, rig.particles, atlas.texture(), rig.depth(),
                                             {{-2.0F, -2.0F, -11.0F}, {2.0F, 2.0F, -9.0F}}, 60.0F)
                                      .read();
        const FloatImage bent = frame.target().read();
        float largest = 0.0F;
        float worst = 0.0F;
        for (int pixel = 0; pixel < 64 * 64; ++pixel) {
            const glm::ivec2 place(2 + (pixel % 64), 2 + (pixel / 64));
            const glm::vec2 coarse = (glm::vec2(place) - 1.5F) / 4.0F;
            const glm::ivec2 low(coarse);
            const auto rowAt = [&](int y) {
                return glm::mix(shifts.at(low.x, y), shifts.at(low.x + 1, y), glm::fract(coarse.x));
            };
            const float shift = bent.at(place.x, place.y) - static_cast<float>(place.x);
            largest = std::max(largest, std::abs(shift));
            worst = std::max(worst, std::abs(shift - glm::mix(rowAt(low.y), rowAt(low.y + 1), glm::fract(coarse.y))));
        }
        CHECK(worst < 0.1F);
        return largest;
    };
    CHECK(largestShift(2000.0F, 30.0F) > 0.5F);
    CHECK(largestShift(300.0F, 30.0F) < 0.05F);
    CHECK(largestShift(2000.0F, 5.0F) < 0.05F);
}

} // namespace vitrine::test
