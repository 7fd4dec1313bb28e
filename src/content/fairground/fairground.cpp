#include "content/fairground/plan.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "core/content_cache.hpp"

namespace vitrine::fairground {
namespace {

using Placement = std::function<glm::mat4(double seconds)>;

struct Body {
    std::shared_ptr<const Model> model;
    std::vector<Cable> cables;
    Placement placementAt;
};

constexpr glm::vec3 wheelSite(3.0F, 0.0F, -29.0F);
constexpr float wheelDegrees = -16.0F;

glm::mat4 standingAt(glm::vec3 place, float degrees = 0.0F) {
    return glm::rotate(glm::translate(glm::mat4(1.0F), place), glm::radians(degrees), upward);
}

float phaseOf(double seconds, double period) {
    return tau * static_cast<float>(std::fmod(seconds / period, 1.0));
}

Placement spinning(const glm::mat4& pivot, glm::vec3 axis, double period) {
    return [=](double seconds) { return glm::rotate(pivot, phaseOf(seconds, period), axis); };
}

Placement rolling(const glm::mat4& mooring, double period) {
    return [=](double seconds) {
        const glm::mat4 heaved = glm::translate(mooring, upward * (0.08F * std::sin(phaseOf(seconds, 0.7 * period))));
        return glm::rotate(glm::rotate(heaved, 0.06F * std::sin(phaseOf(seconds, period) + 1.0F), sideways),
                           0.025F * std::sin(phaseOf(seconds, 1.3 * period)), forward);
    };
}

/// What stands still comes first.
std::vector<Body> buildBodies(Hour hour) {
    std::vector<Body> bodies;
    const auto add = [&](const std::function<void(Workshop&)>& build, Placement placement) {
        Workshop shop(hour);
        build(shop);
        bodies.push_back({std::make_shared<const Model>(shop.sculptor.finish()), shop.cables, std::move(placement)});
    };
    add(
        [](Workshop& shop) {
            buildPier(shop);
            buildCoast(shop);
            buildCafe(shop);
            buildWheelStand(shop, shop.sculptor.at(wheelSite).turned(wheelDegrees));
        },
        {});
    add(buildCarousel, spinning(standingAt(carouselSite), upward, 6.0));

    const Placement wheel = spinning(standingAt(wheelSite + upward * hubHeight, wheelDegrees), forward, 50.0);
    add(buildWheel, wheel);
    for (int cabin = 0; cabin < wheelCabins; ++cabin) {
        const glm::vec4 pin(wheelRadius * unitCircle(tau * static_cast<float>(cabin) / wheelCabins), 0.0F, 1.0F);
        add([&](Workshop& shop) { buildCabin(shop, liveries.at(static_cast<std::size_t>(cabin) % liveries.size())); },
            [=](double seconds) { return standingAt(wheel(seconds) * pin); });
    }
    add([](Workshop& shop) { buildYacht(shop, navy, false); },
        rolling(standingAt({-14.5F, seaLevel, -17.0F}, 50.0F), 5.0));
    add([](Workshop& shop) { buildYacht(shop, scarlet, true); },
        rolling(standingAt({-30.0F, seaLevel, -44.0F}, -15.0F), 6.1));
    add(buildPinwheel, spinning(standingAt(pinwheelHub, -28.0F), -forward, 1.5));
    return bodies;
}

} // namespace

Fair open(Hour hour) {
    const std::vector<Body>& bodies = *contentCache().get(
        hour == Hour::Day ? "fairground by day" : "fairground at dusk", [hour] { return buildBodies(hour); });
    Fair fair{World(bodies.front().model)};
    fair.world.keepShadowsTo(pier);
    constexpr Bounds harbour{{-40.0F, seaLevel - 2.0F, -54.0F}, pier.max};
    for (const Body& body : bodies) {
        fair.cables.push_back(body.cables);
        if (body.placementAt) {
            fair.world.add({World(body.model), body.placementAt, harbour});
        }
    }
    return fair;
}

} // namespace vitrine::fairground
