#include "core/camera.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace vitrine {

Camera Camera::fromViewMatrix(const glm::mat4& worldToView, float fovDegrees) {
    const glm::mat4 viewToWorld = glm::inverse(worldToView);
    const glm::vec3 eye(viewToWorld[3]);
    // A target close to a distant eye would round to a coarse direction.
    Camera camera{{eye, eye - std::max(glm::length(eye), 1.0F) * glm::vec3(viewToWorld[2])}, fovDegrees};
    const glm::vec3 right = glm::vec3(viewToWorld[0]) * camera.axes();
    camera.rollDegrees = glm::degrees(std::atan2(right.y, right.x));
    return camera;
}

Camera Camera::framing(const Bounds& bounds) {
    Camera camera{.pose = {.eye = {0.55F, 0.35F, 1.0F}, .target = glm::vec3(0.0F)}, .fovDegrees = 35.0F};
    const glm::mat3 axes = camera.axes();
    // Fitted for a 4:3 image, so that it fits every wider one.
    const glm::vec2 halfExtent = camera.halfExtent(4.0F / 3.0F);
    float distance = 0.0F;
    for (unsigned i = 0; i < 8; ++i) {
        const glm::vec3 corner = (bounds.corner(i) - bounds.center()) * axes;
        const glm::vec2 needed = glm::abs(glm::vec2(corner)) / halfExtent;
        distance = std::max(distance, corner.z + std::max(needed.x, needed.y));
    }
    camera.pose = {.eye = bounds.center() + axes[2] * distance * 1.02F, .target = bounds.center()};
    return camera;
}

Camera Camera::orbited(float degrees) const {
    const glm::mat3 turn(glm::rotate(glm::mat4(1.0F), glm::radians(degrees), {0.0F, 1.0F, 0.0F}));
    // As a change to the eye, which is exactly none for no turn.
    const glm::vec3 arm = pose.eye - pose.target;
    return {{pose.eye + (turn * arm - arm), pose.target}, fovDegrees, rollDegrees};
}

glm::mat3 Camera::axes() const {
    // In double, because the square of a distance can leave float's range in a model's own units.
    const glm::vec3 backward(glm::normalize(glm::dvec3(pose.eye) - glm::dvec3(pose.target)));
    const bool vertical = std::hypot(backward.x, backward.z) < 1e-6F;
    const glm::vec3 right =
        vertical ? glm::vec3(1.0F, 0.0F, 0.0F) : glm::normalize(glm::vec3(backward.z, 0.0F, -backward.x));
    const glm::mat3 level(right, glm::cross(backward, right), backward);
    return rollDegrees == 0.0F ? level
                               : level * glm::mat3(glm::rotate(glm::mat4(1.0F), glm::radians(rollDegrees), {0, 0, 1}));
}

glm::mat4 Camera::worldToView() const {
    return glm::translate(glm::mat4(glm::transpose(axes())), -pose.eye);
}

glm::mat4 Camera::viewToClip(float aspect, float nearPlane) const {
    const glm::vec2 focal = 1.0F / halfExtent(aspect);
    glm::mat4 matrix(0.0F);
    matrix[0][0] = focal.x;
    matrix[1][1] = focal.y;
    matrix[2][3] = -1.0F;
    matrix[3][2] = nearPlane;
    return matrix;
}

glm::vec2 Camera::halfExtent(float aspect) const {
    return std::tan(0.5F * glm::radians(fovDegrees)) * glm::vec2(aspect, 1.0F);
}

glm::vec3 Camera::rayThrough(glm::vec2 pixel, Size size) const {
    const glm::vec2 clip = (2.0F * pixel / size.vec() - 1.0F) * glm::vec2(1.0F, -1.0F);
    return glm::normalize(axes() * glm::vec3(clip * halfExtent(size.aspect()), -1.0F));
}

} // namespace vitrine
