#include "techniques/camera/lens.hpp"

#include "core/sampling.hpp"

namespace vitrine::optics {

glm::vec2 Iris::pointAt(glm::vec2 unit) const {
    if (blades < 3) {
        return std::sqrt(unit.y) * unitCircle(tau * unit.x);
    }
    const float sides = unit.x * static_cast<float>(blades);
    const auto corner = [this](float index) { return unitCircle(tau * index / static_cast<float>(blades)); };
    const float first = std::floor(sides);
    return outerRadius() * std::sqrt(unit.y) * glm::mix(corner(first), corner(first + 1.0F), sides - first);
}

float Iris::outerRadius() const {
    const float sector = tau / static_cast<float>(std::max(blades, 3));
    return blades < 3 ? 1.0F : std::sqrt(sector / std::sin(sector));
}

float Iris::innerRadius() const {
    return blades < 3 ? 1.0F : outerRadius() * std::cos(pi / static_cast<float>(blades));
}

glm::vec2 Lens::confusionIn(const View& view) const {
    const float reach = 0.5F * aperture / view.uniforms(0.0).rayScale;
    return reach * glm::vec2(1.0F / focus, -1.0F / view.nearPlane);
}

View Lens::through(const View& view, glm::vec2 unit) const {
    const glm::vec2 point = 0.5F * aperture * iris.pointAt(unit);
    const glm::vec3 shift = view.camera.axes() * glm::vec3(point, 0.0F);
    View moved = view;
    moved.camera.pose = {view.camera.pose.eye + shift, view.camera.pose.target + shift};
    moved.jitter -= point / (focus * view.uniforms(0.0).rayScale);
    return moved;
}

} // namespace vitrine::optics
