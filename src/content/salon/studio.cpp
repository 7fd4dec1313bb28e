#include "content/salon/salon.hpp"

namespace vitrine::reflections::salon {

std::shared_ptr<const Panorama> studio() {
    FloatImage image({512, 256}, 4);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const glm::vec2 place = (glm::vec2(x, y) + 0.5F) / image.size().vec();
            const auto softBox = [place](glm::vec2 middle, glm::vec2 halfSize) {
                const glm::vec2 within = 1.0F - glm::smoothstep(halfSize - 0.01F, halfSize, glm::abs(place - middle));
                return within.x * within.y;
            };
            const float sweep = 1.0F - glm::smoothstep(0.3F, 0.85F, place.y);
            const float behindCamera =
                glm::smoothstep(0.1F, 1.0F, glm::dot(Panorama::directionAt(place), {0.3F, 0.1F, 0.95F}));
            const glm::vec3 radiance = glm::mix(glm::vec3(0.03F, 0.025F, 0.025F), {0.2F, 0.21F, 0.25F}, sweep) +
                                       glm::vec3(1.1F, 0.62F, 0.3F) * behindCamera +
                                       glm::vec3(5.0F, 4.4F, 3.6F) * softBox({0.14F, 0.33F}, {0.07F, 0.13F}) +
                                       glm::vec3(1.6F, 2.2F, 3.2F) * softBox({0.76F, 0.45F}, {0.035F, 0.2F}) +
                                       glm::vec3(2.0F) * softBox({0.5F, 0.0F}, {1.0F, 0.12F});
            std::copy_n(&radiance.x, 3, &image.at(x, y));
        }
    }
    return std::make_shared<const Panorama>(std::move(image));
}

} // namespace vitrine::reflections::salon
