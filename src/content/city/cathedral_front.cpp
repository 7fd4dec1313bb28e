#include "content/city/kit.hpp"
#include "content/town/plan.hpp"

namespace vitrine::culling::streets {
namespace {

using procedural::Paint;
using procedural::palette;
using procedural::Sculptor;

/// A round-headed slab that stands on the origin, from z = 0 to `depth`.
void buildArchedSlab(const Sculptor& foot, const Paint& paint, float halfWidth, float height, float depth) {
    constexpr int steps = 8;
    std::vector<glm::vec2> outline{{-halfWidth, 0.0F}, {halfWidth, 0.0F}};
    for (int step = 0; step <= steps; ++step) {
        outline.push_back(glm::vec2(0.0F, height - halfWidth) +
                          halfWidth * unitCircle(pi * static_cast<float>(step) / steps));
    }
    foot.prism(paint, outline, 0.0F, depth);
}

void buildRoseWindow(const Sculptor& middle, float radius) {
    const Sculptor disc = middle.turned(90.0F, {1.0F, 0.0F, 0.0F}).scaled(radius);
    const procedural::LatheOptions round{.segments = 20};
    disc.lathe(palette().limestone, {{1.22F, 0.0F}, {1.18F, 0.16F}, {1.0F, 0.16F}, {1.0F, 0.04F}}, round);
    disc.lathe({palette().glaze, {0.02F, 0.05F, 0.14F}}, {{1.0F, 0.04F}, {0.0F, 0.04F}}, round);
    disc.lathe(palette().limestone, {{0.26F, 0.04F}, {0.22F, 0.12F}, {0.0F, 0.12F}}, {.segments = 10});
    for (int spoke = 0; spoke < 6; ++spoke) {
        disc.turned(30.0F * static_cast<float>(spoke))
            .box(palette().limestone, {-1.0F, 0.05F, -0.03F}, {1.0F, 0.1F, 0.03F});
    }
}

} // namespace

void buildCathedralFront(const Sculptor& foot) {
    const Paint wall(palette().ashlar, {1.0F, 0.86F, 0.7F});
    const Paint trim = palette().limestone;
    const std::array<glm::vec2, 9> outline{{{-14.6F, 0.0F},
                                            {14.6F, 0.0F},
                                            {14.6F, 11.0F},
                                            {8.6F, 15.5F},
                                            {8.6F, 22.5F},
                                            {0.0F, 26.8F},
                                            {-8.6F, 22.5F},
                                            {-8.6F, 15.5F},
                                            {-14.6F, 11.0F}}};
    foot.prism(wall, outline, -1.2F, 0.0F);
    foot.box(trim, {-15.0F, 10.3F, 0.0F}, {15.0F, 11.1F, 0.9F});
    foot.box(trim, {-9.1F, 21.7F, 0.0F}, {9.1F, 22.5F, 0.9F});
    buildRoseWindow(foot.at({0.0F, 16.4F, 0.0F}), 3.1F);
    for (const float side : {-1.0F, 1.0F}) {
        foot.at({0.0F, 26.9F, 0.0F})
            .turned(-26.6F * side, {0.0F, 0.0F, 1.0F})
            .box(trim, {0.0F, -0.3F, -1.3F}, {10.2F * side, 0.35F, 0.85F + (0.01F * side)});
        for (const glm::vec2 pier : {glm::vec2(5.2F, 21.7F), glm::vec2(7.9F, 21.7F), glm::vec2(13.9F, 10.3F)}) {
            foot.box(trim, {(side * pier.x) - 0.55F, 0.0F, 0.0F}, {(side * pier.x) + 0.55F, pier.y, 0.6F});
        }
        foot.at({13.9F * side, 11.1F, -0.2F})
            .lathe(trim, {{0.9F, 0.0F}, {0.9F, 2.0F}, {0.0F, 5.0F}}, {.segments = 4, .faceted = true});
    }
    for (const glm::vec2 door : {glm::vec2(-10.9F, 0.6F), glm::vec2(0.0F, 1.0F), glm::vec2(10.9F, 0.6F)}) {
        const Sculptor portal = foot.at({door.x, 0.0F, 0.0F}).scaled(door.y);
        buildArchedSlab(portal, trim, 3.1F, 9.2F, 0.35F);
        buildArchedSlab(portal, {palette().wood, {0.16F, 0.08F, 0.04F}}, 2.2F, 8.2F, 0.45F);
    }
}

} // namespace vitrine::culling::streets
