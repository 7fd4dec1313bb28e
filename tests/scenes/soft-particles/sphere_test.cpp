#include "scenes/soft-particles/particle_rig.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "soft-particles: a sphere's opacity has the profile of Umenhoffer's formula") {
    ParticleRig rig;
    rig.settings.referenceSteps = 7;
    const std::array tapered{0.8647, 0.7660, 0.5794, 0.2816, 0.0};
    const std::array uniform{0.8647, 0.8558, 0.8231, 0.7336, 0.0};
    const std::array misses{0.0F, 0.25F, 0.5F, 0.75F, 1.001F};
    for (const sp::Method method : {sp::Method::Spherical, sp::Method::Reference}) {
        rig.settings.draw.method = method;
        for (std::size_t i = 0; i < misses.size(); ++i) {
            rig.place({{.position = {misses.at(i), 0.0F, -6.0F}, .density = 1.0F}});
            rig.settings.sprites.profile = sp::Profile::Tapered;
            CHECK(rig.middleOpacity() == near(tapered.at(i), 1e-3));
            rig.settings.sprites.profile = sp::Profile::Uniform;
            CHECK(rig.middleOpacity() == near(uniform.at(i), 1e-3));
        }
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: every ray of a wide lens gets its true chord, wherever the sphere is") {
    ParticleRig rig;
    rig.view.camera.fovDegrees = 120.0F;
    rig.settings.draw.method = sp::Method::Spherical;
    // Off to one side, across the eye's plane, around the eye, and mostly behind it.
    for (const glm::vec3 center : {glm::vec3(1.5F, -1.0F, -1.6F), glm::vec3(1.1F, 0.0F, -0.3F),
                                   glm::vec3(0.2F, 0.3F, -0.2F), glm::vec3(0.0F, -0.5F, 0.4F)}) {
        rig.place({{.position = center, .density = 1.0F}});
        const FloatImage opacity = rig.draw();
        float worst = 0.0F;
        for (int pixel = 0; pixel < ParticleRig::side * ParticleRig::side; ++pixel) {
            const glm::ivec2 place(pixel % ParticleRig::side, pixel / ParticleRig::side);
            const glm::vec3 ray = rig.view.camera.rayThrough(glm::vec2(place) + 0.5F, rig.view.size);
            const float along = glm::dot(center, ray);
            const float miss = std::min(glm::distance(center, along * ray), 1.0F);
            const float half = std::sqrt(1.0F - (miss * miss));
            const float chord = std::max(along + half - std::max(along - half, rig.view.nearPlane / -ray.z), 0.0F);
            worst = std::max(worst, std::abs(opacity.at(place.x, place.y) - 1.0F + std::exp(-(1.0F - miss) * chord)));
        }
        CHECK(maxOf(opacity) > 0.1);
        CHECK(worst < 1e-3F);
    }
}

TEST_CASE_METHOD(Gl, "soft-particles: a wall sweeps smoothly through a sphere, and clips a billboard") {
    ParticleRig rig;
    rig.place({ballAt(6.0F)});
    rig.settings.draw.method = sp::Method::Spherical;
    for (const float wall : {4.5F, 5.25F, 6.0F, 6.5F, 8.0F}) {
        rig.setWall(wall);
        CHECK(rig.middleOpacity() == near(1.0 - std::exp(-glm::clamp(wall - 5.0, 0.0, 2.0)), 1e-3));
    }
    rig.settings.draw.method = sp::Method::Hard;
    rig.setWall(5.99F);
    CHECK(rig.middleOpacity() == 0.0F);
    rig.setWall(6.01F);
    CHECK(rig.middleOpacity() == near(0.8647, 1e-3));
}

TEST_CASE_METHOD(Gl, "soft-particles: nothing pops in a flight through a sphere, or with the near fade") {
    ParticleRig rig;
    constexpr float step = 0.05F;
    const auto largestJump = [&rig] {
        float largest = 0.0F;
        float last = 0.8647F;
        for (int steps = 44; steps >= -22; --steps) {
            rig.place({ballAt(step * static_cast<float>(steps))});
            const float opacity = rig.middleOpacity();
            largest = std::max(largest, std::abs(opacity - std::exchange(last, opacity)));
        }
        CHECK(last == 0.0F);
        return largest;
    };
    rig.settings.draw.method = sp::Method::Spherical;
    CHECK(largestJump() < step + 1e-3F);
    rig.settings.draw.method = sp::Method::Downsampled;
    CHECK(largestJump() > 0.8F);
    rig.settings.draw.nearFade = 2.0F;
    CHECK(largestJump() < step + 1e-3F);
}

TEST_CASE_METHOD(Gl, "soft-particles: transmittances multiply, and only the reference mixes spheres that overlap") {
    ParticleRig rig;
    rig.lights.sky.ambient[3] = glm::vec4(1.0F);
    sp::Particle red = ballAt(6.0F);
    sp::Particle green = ballAt(7.0F);
    red.albedo = {1.0F, 0.0F, 0.0F};
    green.albedo = {0.0F, 1.0F, 0.0F};
    rig.place({red, green});

    // The ray crosses one unit of red, one of both, and one of green.
    const double mixed = 0.5 * std::exp(-1.0) * (1.0 - std::exp(-2.0));
    rig.settings.draw.method = sp::Method::Reference;
    CHECK(rig.middleOpacity() == near(1.0 - std::exp(-4.0), 1e-3));
    CHECK(rig.middleRadiance().r == near(1.0 - std::exp(-1.0) + mixed, 3e-3));
    CHECK(rig.middleRadiance().g == near(mixed + (std::exp(-3.0) * (1.0 - std::exp(-1.0))), 3e-3));

    rig.settings.draw.method = sp::Method::Spherical;
    CHECK(rig.middleOpacity() == near(1.0 - std::exp(-4.0), 1e-3));
    CHECK(rig.middleRadiance().r == near(1.0 - std::exp(-2.0), 3e-3));
}

} // namespace vitrine::test
