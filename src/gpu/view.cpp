#include "gpu/view.hpp"

namespace vitrine {

glm::mat4 View::viewToClip() const {
    glm::mat4 matrix = camera.viewToClip(size.aspect(), nearPlane);
    matrix[2] += glm::vec4(2.0F * jitter / size.vec(), 0.0F, 0.0F);
    return matrix;
}

glm::mat4 View::viewToWorld() const {
    glm::mat4 matrix(camera.axes());
    matrix[3] = glm::vec4(camera.pose.eye, 1.0F);
    return matrix;
}

glsl::ViewUniforms View::uniforms(double time) const {
    const glm::vec2 halfExtent = camera.halfExtent(size.aspect());
    const float rayScale = 2.0F * halfExtent.y / size.vec().y;
    return {.worldToView = camera.worldToView(),
            .viewToWorld = viewToWorld(),
            .viewToClip = viewToClip(),
            .size = {size.width, size.height},
            .rayOffset = jitter * rayScale - halfExtent,
            .rayScale = rayScale,
            .nearPlane = nearPlane,
            .time = static_cast<float>(time),
            .textureBias = textureBias};
}

Range<float> depthRange(const View& view, const Bounds& bounds) {
    const glm::vec3 eye = view.camera.pose.eye;
    return {bounds.distanceTo(eye), bounds.farthestFrom(eye)};
}

gl::Viewport pixelsCovering(const Bounds& box, const glm::mat4& toClip, Size size, float margin) {
    Bounds covered;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const glm::vec4 clip = toClip * glm::vec4(box.corner(corner), 1.0F);
        if (clip.w <= 0.0F) {
            return {.size = size};
        }
        covered.include({(0.5F + 0.5F * glm::vec2(clip) / clip.w) * size.vec(), 0.0F});
    }
    const auto within = [size](glm::vec2 pixel) { return glm::ivec2(glm::clamp(pixel, glm::vec2(0.0F), size.vec())); };
    const glm::ivec2 low = within(glm::vec2(covered.min) - margin);
    const glm::ivec2 extent = within(glm::ceil(glm::vec2(covered.max) + margin)) - low;
    return {low, {extent.x, extent.y}};
}

} // namespace vitrine
