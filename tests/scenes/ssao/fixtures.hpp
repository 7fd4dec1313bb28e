#pragma once

#include "support/scene_fixture.hpp"

#include <cmath>

namespace vitrine::test {

/// The ssao scene on a few quads, seen from `distance` along +Z, showing occlusion alone.
class QuadFixture {
public:
    QuadFixture(const std::vector<Quad>& quads, float distance, float fovDegrees)
        : fixture_("ssao", {.input = folder_.write("quads.obj", objOf(quads)),
                            .pose = Pose{{0.0F, 0.0F, distance}, glm::vec3(0.0F)},
                            .fovDegrees = fovDegrees,
                            .settings = {{"view", "occlusion"}, {"radius", 1.0F}}}) {}

    /// Settings add up from call to call.
    [[nodiscard]] FloatImage ao(const std::vector<std::string>& settings, Size size = {128, 128}) {
        return fixture_.set(settings).buffer("ao", size);
    }
    [[nodiscard]] SceneFixture& fixture() { return fixture_; }

private:
    TempFolder folder_;
    SceneFixture fixture_;
};

/// A tall strip between two (x, z) points.
[[nodiscard]] inline Quad strip(glm::vec2 from, glm::vec2 to, float halfHeight = 50.0F) {
    return {{{from.x, -halfHeight, from.y},
             {to.x, -halfHeight, to.y},
             {to.x, halfHeight, to.y},
             {from.x, halfHeight, from.y}}};
}

/// Through the origin, turned about Y.
[[nodiscard]] inline std::vector<Quad> tiltedPlane(float degrees) {
    const glm::vec2 along = 50.0F * glm::vec2(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)));
    return {strip(-along, along)};
}

/// Two planes that meet along Y and rise towards the camera at this angle; a negative one makes a ridge.
[[nodiscard]] inline std::vector<Quad> groove(float degrees) {
    const glm::vec2 side = 50.0F * glm::vec2(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)));
    return {strip({-side.x, side.y}, {0.0F, 0.0F}), strip({0.0F, 0.0F}, side)};
}

/// A wall at z = 0, with a plate over its left half.
[[nodiscard]] inline std::vector<Quad> depthStep(float height) {
    return {strip({-50.0F, 0.0F}, {50.0F, 0.0F}), strip({-50.0F, height}, {0.0F, height})};
}

/// The mean of one column, away from the top and bottom.
[[nodiscard]] inline double columnOf(const FloatImage& image, int x, int width = 1) {
    return meanOf(cropOf(image, {x, image.height() * 3 / 8}, {width, image.height() / 4}));
}

} // namespace vitrine::test
