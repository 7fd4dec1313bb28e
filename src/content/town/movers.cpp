#include "content/town/plan.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "core/content_cache.hpp"

namespace vitrine::town {
namespace {

constexpr glm::vec3 vertical(0.0F, 1.0F, 0.0F);

Model millSails() {
    const Sculptor hub;
    const Paint timber(palette().diffuse, {0.16F, 0.09F, 0.05F});
    hub.box(timber, {-0.3F, -0.3F, -2.0F}, {0.3F, 0.3F, 0.3F});
    for (int sail = 0; sail < 4; ++sail) {
        const Sculptor arm = hub.turned(90.0F * static_cast<float>(sail), {0.0F, 0.0F, 1.0F}).turned(14.0F);
        arm.box(timber, {-0.12F, 0.0F, -0.12F}, {0.12F, 9.5F, 0.12F});
        arm.face({finishes().fabric, {0.9F, 0.84F, 0.72F}},
                 {{0.1F, 1.8F, 0.0F}, {2.0F, 1.8F, 0.0F}, {2.0F, 9.3F, 0.0F}, {0.1F, 9.3F, 0.0F}});
        for (int batten = 0; batten < 6; ++batten) {
            const float height = 1.8F + (1.5F * static_cast<float>(batten));
            arm.box(timber, {-0.4F, height - 0.05F, -0.05F}, {2.1F, height + 0.05F, 0.05F});
        }
    }
    return hub.finish();
}

Model balloon() {
    const Sculptor basket;
    basket.box({palette().diffuse, {0.25F, 0.14F, 0.06F}}, {-0.8F, 0.0F, -0.8F}, {0.8F, 1.1F, 0.8F});
    constexpr int gores = 16;
    for (int gore = 0; gore < gores; ++gore) {
        const Sculptor side = basket.turned(360.0F * static_cast<float>(gore) / gores);
        const glm::vec3 dye = gore % 2 == 0 ? glm::vec3(0.8F, 0.08F, 0.04F) : glm::vec3(0.95F, 0.75F, 0.35F);
        side.sheet({finishes().fabric, dye}, {2, 12}, glm::vec2(1.0F), [](glm::vec2 uv) {
            // A sphere, drawn down to a neck.
            const float polar = pi * glm::mix(0.07F, 1.0F, uv.y);
            const float radius = 8.0F * std::sin(polar) * (1.0F + 0.03F * std::sin(pi * uv.x));
            const float height = 15.5F - (8.0F * std::cos(polar)) - (4.5F * std::pow(1.0F - uv.y, 4.0F));
            return glm::vec3(radius * std::sin(tau * uv.x / gores), height, radius * std::cos(tau * uv.x / gores));
        });
        if (gore % 4 == 2) {
            side.tube({palette().diffuse, glm::vec3(0.05F)}, 1, glm::vec2(0.05F),
                      [](float t) { return glm::vec3(0.0F, 1.0F + (2.3F * t), 1.0F + (0.7F * t)); });
        }
    }
    return basket.finish();
}

/// In a ring about the origin, heading the way that it turns.
Model doves() {
    Random random(31);
    const Sculptor ring;
    const Paint feathers(finishes().fabric, glm::vec3(0.9F));
    for (int dove = 0; dove < 11; ++dove) {
        const glm::vec3 place{0.0F, random.between(-0.9F, 0.9F), random.between(3.0F, 5.5F)};
        const Sculptor bird = ring.turned(random.between(0.0F, 250.0F)).at(place).turned(-20.0F, {1.0F, 0.0F, 0.0F});
        bird.turned(-90.0F, {0.0F, 0.0F, 1.0F})
            .lathe(feathers, {{0.0F, -0.24F}, {0.05F, 0.0F}, {0.035F, 0.12F}, {0.0F, 0.2F}}, {.segments = 5});
        const float beat = random.between(-0.08F, 0.2F);
        for (const float side : {-1.0F, 1.0F}) {
            const glm::vec3 wrist(0.12F, beat, 0.2F * side);
            bird.face(feathers, {{0.08F, 0.0F, 0.0F}, {-0.08F, 0.0F, 0.0F}, wrist});
            bird.face(feathers, {wrist, {-0.08F, 0.0F, 0.0F}, {-0.1F, 1.2F * beat, 0.44F * side}});
        }
    }
    return ring.finish();
}

/// A body that stands at `offset` from a pivot, and turns about an axis through that pivot.
Instance turning(const std::shared_ptr<const Model>& body, const glm::mat4& pivot, glm::vec3 axis, double period,
                 glm::vec3 offset = glm::vec3(0.0F)) {
    const auto placementAt = [=](double seconds) {
        return glm::translate(glm::rotate(pivot, tau * static_cast<float>(std::fmod(seconds / period, 1.0)), axis),
                              offset);
    };
    // The body sweeps a ring, whose box in the pivot's space is easy to find.
    const Bounds placed{body->bounds.min + offset, body->bounds.max + offset};
    const glm::vec3 across = 1.0F - axis;
    const float radius = glm::length(glm::max(glm::abs(placed.min), glm::abs(placed.max)) * across);
    const Bounds ring{placed.min * axis - radius * across, placed.max * axis + radius * across};
    Bounds range;
    for (unsigned i = 0; i < 8; ++i) {
        range.include(pivot * glm::vec4(ring.corner(i), 1.0F));
    }
    return {World(body), placementAt, range};
}

} // namespace

void addInstances(World& world) {
    const auto sails = contentCache().get("town sails", millSails);
    const auto envelope = contentCache().get("town envelope", balloon);
    const auto flock = contentCache().get("town flock", doves);
    const auto at = [](glm::vec3 place) { return glm::translate(glm::mat4(1.0F), place); };

    const glm::mat4 cap = glm::rotate(at({millSite.x, groundLevel(millSite) + 20.0F, millSite.y}), -0.1F, vertical);
    const glm::mat4 hub = glm::rotate(cap * at({0.0F, 0.0F, 4.6F}), 0.5F, {0.0F, 0.0F, 1.0F});
    world.add(turning(sails, hub, {0.0F, 0.0F, 1.0F}, 11.0));
    world.add(turning(envelope, at({-160.0F, 36.0F, -250.0F}), vertical, 150.0, {-20.0F, 0.0F, 50.0F}));
    world.add(turning(flock, at({-14.0F, 7.0F, -14.0F}), vertical, 7.0));
}

} // namespace vitrine::town
