#include "measure/flicker.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

constexpr Size flickerSize{60, 40};

using Field = std::function<float(glm::vec2 pixel)>;

measure::Signal sampled(const Field& field) {
    measure::Signal signal{{.size = flickerSize, .channels = 1}, FloatImage(flickerSize, 1)};
    for (int y = 0; y < flickerSize.height; ++y) {
        for (int x = 0; x < flickerSize.width; ++x) {
            signal.values.at(x, y) = field({x, y});
        }
    }
    return signal;
}

/// `pixels` are to the right and down.
measure::Motion movingBy(glm::vec2 pixels, float logDepth = -10.0F) {
    measure::Motion motion{FloatImage(flickerSize, 3)};
    const glm::vec3 texel(glm::vec2(pixels.x, -pixels.y) / flickerSize.vec().y, logDepth);
    for (int index = 0; float& value : motion.velocities.values()) {
        value = texel[index++ % 3];
    }
    return motion;
}

/// Of two frames, each a side and its reference.
std::optional<double> flickerOf(const std::array<Field, 2>& then, const std::array<Field, 2>& now,
                                const measure::Motion& motion) {
    measure::FlickerMeter meter;
    CHECK_FALSE(meter.next({sampled(then[0]), sampled(then[1])}, movingBy({0, 0})));
    return meter.next({sampled(now[0]), sampled(now[1])}, motion);
}

Field level(float value) {
    return [value](glm::vec2) { return value; };
}

float blotch(glm::vec2 pixel) {
    return glm::distance(pixel, {25.0F, 18.0F}) < 8.0F ? 1.0F : 0.0F;
}

} // namespace

TEST_CASE("flicker is the change in the error, and not its size") {
    constexpr double halfLevel = 0.5 / 255.0;
    CHECK(flickerOf({level(0.9F), level(0.2F)}, {level(0.9F), level(0.2F)}, movingBy({0, 0})) == 0.0);
    CHECK(flickerOf({level(0.5F), level(0.2F)}, {level(0.6F), level(0.2F)}, movingBy({0, 0})).value() ==
          near(0.1 - halfLevel, 1e-5));
    // Light that changes on both sides is no flicker, and excuses as much again.
    CHECK(flickerOf({level(0.5F), level(0.2F)}, {level(0.6F), level(0.3F)}, movingBy({0, 0})).value() ==
          near(0.0, 1e-5));
    CHECK(flickerOf({level(0.5F), level(0.2F)}, {level(0.9F), level(0.3F)}, movingBy({0, 0})).value() ==
          near(0.2 - halfLevel, 1e-5));
}

TEST_CASE("an error that moves with its surface does not flicker, and one that stays on the screen does") {
    const glm::vec2 way(4.3F, -2.6F);
    const Field moved = [way](glm::vec2 pixel) { return blotch(pixel - way); };
    const double stuck = flickerOf({blotch, level(0)}, {blotch, level(0)}, movingBy(way)).value();
    CHECK(stuck > 0.04);
    CHECK(flickerOf({blotch, level(0)}, {moved, level(0)}, movingBy(way)).value() < 0.01 * stuck);
    CHECK(flickerOf({blotch, level(0)}, {moved, level(0)}, movingBy({way.x, -way.y})).value() > 0.5 * stuck);

    const glm::vec2 middle = 0.5F * (flickerSize.vec() - 1.0F);
    const Field enlarged = [middle](glm::vec2 pixel) { return blotch(middle + 0.6F * (pixel - middle)); };
    measure::Motion zooming = movingBy({0, 0});
    CHECK(flickerOf({blotch, level(0)}, {enlarged, level(0)}, zooming).value() > stuck);
    zooming.zoom = 0.6F;
    CHECK(flickerOf({blotch, level(0)}, {enlarged, level(0)}, zooming).value() < 0.05 * stuck);
}

TEST_CASE("an edge that creeps from pixel to pixel flickers beside a smooth one") {
    const auto edgeAt = [](float place, bool smooth) -> Field {
        return [=](glm::vec2 pixel) {
            const float covered = std::clamp(pixel.x + (0.1F * pixel.y) - place + 0.5F, 0.0F, 1.0F);
            return smooth ? covered : std::round(covered);
        };
    };
    const auto flicker = [&](bool smooth) {
        return flickerOf({edgeAt(30.0F, smooth), edgeAt(30.0F, true)}, {edgeAt(30.4F, smooth), edgeAt(30.4F, true)},
                         movingBy({0.4F, 0.0F}))
            .value();
    };
    CHECK(flicker(true) == 0.0);
    CHECK(flicker(false) > 1e-4);
}

TEST_CASE("what was off screen or hidden a frame ago has no flicker") {
    const std::array<Field, 2> then{level(0.0F), level(0.0F)};
    const std::array<Field, 2> now{level(1.0F), level(0.0F)};
    CHECK_FALSE(flickerOf(then, now, movingBy({70, 0})));
    measure::Motion further = movingBy({0, 0}, -11.0F);
    CHECK_FALSE(flickerOf(then, now, further));
    further.travel = 1024.0F; // The eye has gone back that far, so it may be the same surface.
    CHECK(flickerOf(then, now, further));
}

} // namespace vitrine::test
