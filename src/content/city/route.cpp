#include "content/city/route.hpp"

#include "core/sampling.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace vitrine::culling {

Route::Route(std::vector<glm::vec2> corners, float rounding)
    : corners_(std::move(corners)), distances_{0.0}, rounding_(rounding) {
    corners_.push_back(corners_.front());
    for (std::size_t i = 1; i < corners_.size(); ++i) {
        distances_.push_back(distances_.back() + glm::distance(glm::dvec2(corners_[i - 1]), glm::dvec2(corners_[i])));
    }
}

Route Route::around(const Bounds& bounds, glm::vec3 start) {
    constexpr int corners = 180;
    const glm::vec2 center(bounds.center().x, bounds.center().z);
    const glm::vec2 out = glm::vec2(start.x, start.z) - center;
    const float radius = glm::length(out);
    std::vector<glm::vec2> circle;
    circle.reserve(corners);
    for (int i = 0; i < corners; ++i) {
        circle.push_back(center +
                         radius * unitCircle(std::atan2(out.y, out.x) + (tau * static_cast<float>(i) / corners)));
    }
    return {circle, tau * radius / corners};
}

glm::vec2 Route::onCorners(double distance) const {
    const double length = distances_.back();
    const double along = std::clamp(distance - (length * std::floor(distance / length)), 0.0, length);
    const auto next = static_cast<std::size_t>(std::upper_bound(distances_.begin(), distances_.end() - 1, along) -
                                               distances_.begin());
    const double fraction = (along - distances_[next - 1]) / (distances_[next] - distances_[next - 1]);
    return glm::mix(corners_[next - 1], corners_[next], static_cast<float>(fraction));
}

glm::vec2 Route::placeAt(double distance) const {
    constexpr int taps = 16;
    glm::vec2 sum(0.0F);
    for (int tap = 0; tap < taps; ++tap) {
        sum += onCorners(distance + (rounding_ * (((tap + 0.5) / taps) - 0.5)));
    }
    return sum / float{taps};
}

float Route::headingAt(double distance) const {
    // A walker looks into a corner before reaching it.
    const glm::vec2 ahead = placeAt(distance + rounding_) - placeAt(distance - (0.3 * rounding_));
    return std::atan2(ahead.x, ahead.y);
}

Pose Route::carry(const Pose& pose, double distance) const {
    if (distance == 0.0) {
        return pose;
    }
    const auto placed = [this](double along) { return glm::vec3(placeAt(along).x, 0.0F, placeAt(along).y); };
    const glm::mat3 turn(glm::rotate(glm::mat4(1.0F), headingAt(distance) - headingAt(0.0), {0.0F, 1.0F, 0.0F}));
    const glm::vec3 eye = placed(distance) + turn * (pose.eye - placed(0.0));
    return {eye, eye + turn * (pose.target - pose.eye)};
}

} // namespace vitrine::culling
