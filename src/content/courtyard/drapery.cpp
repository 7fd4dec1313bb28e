#include "content/courtyard/plan.hpp"

namespace vitrine::courtyard {

void buildHanging(const Sculptor& sculptor, glm::vec2 size, glm::vec3 tint, Random& random) {
    const float phase = tau * random.unit();
    sculptor.sheet({palette().cloth, tint}, {24, 9}, glm::vec2(1.0F), [&](glm::vec2 uv) {
        // Over the rail, out past the cornice, then straight down, with folds that deepen towards the hem.
        const float fall = 1.0F - uv.y;
        const float over = glm::smoothstep(0.0F, 0.14F, fall);
        const float drop = size.y * std::max(fall - 0.07F, 0.0F);
        const float fold =
            std::sin((21.0F * uv.x) + phase + (2.2F * fall)) + (0.5F * std::sin((37.0F * uv.x) - (3.0F * fall)));
        return glm::vec3(size.x * (uv.x - 0.5F) * (1.0F - 0.1F * fall), 0.015F - drop + (0.02F * fold * fall),
                         -0.16F + (0.42F * over) + (0.33F * glm::smoothstep(0.1F, 0.95F, drop)) +
                             (0.06F * fold * std::sqrt(fall) * over));
    });
}

void buildCurtain(const Sculptor& sculptor, float width, float drop, glm::vec3 tint) {
    constexpr float tieHeight = 0.38F;
    sculptor.sheet({palette().cloth, tint}, {30, 8}, glm::vec2(1.0F), [&](glm::vec2 uv) {
        const float above = std::max(uv.y - tieHeight, 0.0F) / (1.0F - tieHeight);
        const float below = std::max(tieHeight - uv.y, 0.0F) / tieHeight;
        const float spread = 0.16F + (0.84F * std::sin(0.5F * pi * above)) + (0.2F * std::sqrt(below));
        return glm::vec3(width * uv.x * spread, drop * (uv.y - 1.0F),
                         (0.1F - 0.05F * spread) * std::sin((6.0F * tau * uv.x) + (1.5F * uv.y)));
    });
}

} // namespace vitrine::courtyard
