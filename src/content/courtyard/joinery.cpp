#include "content/courtyard/plan.hpp"

namespace vitrine::courtyard {
namespace {

/// A stone surround that stands proud of the wall at z = 0.
void buildSurround(const Sculptor& sculptor, float halfWidth, float height) {
    const Paint stone = palette().limestone;
    for (const float side : {-1.0F, 1.0F}) {
        sculptor.box(stone, {side * halfWidth, 0.0F, 0.0F}, {side * (halfWidth + 0.16F), height, 0.14F});
    }
    sculptor.box(stone, {-halfWidth - 0.19F, height, 0.0F}, {halfWidth + 0.19F, height + 0.2F, 0.16F});
    sculptor.box(stone, {-halfWidth - 0.28F, height + 0.2F, 0.0F}, {halfWidth + 0.28F, height + 0.28F, 0.27F});
}

} // namespace

void buildDoor(const Sculptor& sculptor, Random& random) {
    buildSurround(sculptor, 0.62F, 2.35F);
    const Paint planks(palette().wood,
                       random.unit() < 0.5F ? glm::vec3(0.3F, 0.15F, 0.08F) : glm::vec3(0.08F, 0.24F, 0.27F));
    sculptor.box(planks, {-0.62F, 0.0F, 0.0F}, {0.62F, 2.35F, 0.04F});
    for (const float rail : {0.25F, 1.15F, 2.05F}) {
        sculptor.box(planks, {-0.62F, rail, 0.04F}, {0.62F, rail + 0.13F, 0.075F});
    }
}

void buildWindow(const Sculptor& sculptor, glm::vec3 shutterTint, Random& random) {
    constexpr float halfWidth = 0.46F;
    constexpr float height = 1.5F;
    buildSurround(sculptor, halfWidth, height);
    sculptor.box(palette().limestone, {-halfWidth - 0.26F, -0.11F, 0.0F}, {halfWidth + 0.26F, 0.0F, 0.32F});
    sculptor.box({palette().glaze, {0.012F, 0.016F, 0.022F}}, {-halfWidth, 0.0F, 0.0F}, {halfWidth, height, 0.02F});
    const Paint painted(palette().wood, shutterTint);
    sculptor.box(painted, {-0.025F, 0.0F, 0.02F}, {0.025F, height, 0.06F});
    sculptor.box(painted, {-halfWidth, 0.98F, 0.02F}, {halfWidth, 1.03F, 0.055F});
    for (const float side : {-1.0F, 1.0F}) {
        const Sculptor shutter =
            sculptor.at({side * halfWidth, 0.0F, 0.16F}).turned(-side * random.between(6.0F, 38.0F));
        shutter.box(painted, {0.0F, 0.03F, 0.0F}, {side * halfWidth, height - 0.03F, 0.035F});
        for (const float batten : {0.2F, 1.2F}) {
            shutter.box(painted, {side * 0.02F, batten, 0.035F}, {side * (halfWidth - 0.02F), batten + 0.1F, 0.06F});
        }
    }
}

void buildBench(const Sculptor& sculptor) {
    const Paint timber(palette().wood, {0.42F, 0.26F, 0.15F});
    for (const float slat : {-0.23F, -0.07F, 0.09F}) {
        sculptor.box(timber, {-0.9F, 0.41F, slat}, {0.9F, 0.47F, slat + 0.14F});
    }
    for (const float side : {-0.62F, 0.62F}) {
        sculptor.box(palette().limestone, {side - 0.08F, 0.08F, -0.16F}, {side + 0.08F, 0.41F, 0.16F});
        sculptor.box(palette().limestone, {side - 0.12F, 0.0F, -0.22F}, {side + 0.12F, 0.08F, 0.22F});
    }
}

void buildLantern(const Sculptor& sculptor, float chainLength) {
    const Paint metal(palette().bronze, glm::vec3(0.55F));
    const procedural::LatheOptions hexagon{.segments = 6, .faceted = true};
    const Sculptor body = sculptor.at({0.0F, -chainLength, 0.0F});
    body.lathe(metal, {{0.17F, -0.16F}, {0.07F, -0.07F}, {0.012F, 0.0F}, {0.012F, chainLength}}, hexagon);
    body.lathe(metal, {{0.0F, -0.56F}, {0.04F, -0.5F}, {0.115F, -0.46F}, {0.115F, -0.43F}, {0.0F, -0.43F}}, hexagon);
    body.lathe({palette().glaze, {0.9F, 0.62F, 0.25F}}, {{0.095F, -0.43F}, {0.135F, -0.17F}}, hexagon);
    body.lathe(metal, {{0.0F, -0.19F}, {0.17F, -0.19F}, {0.17F, -0.16F}}, hexagon);
    for (int bar = 0; bar < hexagon.segments; ++bar) {
        body.turned(30.0F + (60.0F * static_cast<float>(bar)))
            .face(metal, {{-0.012F, -0.43F, 0.102F},
                          {0.012F, -0.43F, 0.102F},
                          {0.012F, -0.19F, 0.14F},
                          {-0.012F, -0.19F, 0.14F}});
    }
}

} // namespace vitrine::courtyard
