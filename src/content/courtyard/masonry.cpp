#include "content/courtyard/plan.hpp"

#include <array>

namespace vitrine::courtyard {
namespace {

glm::vec2 onArch(float radius, float fraction) {
    return radius * glm::vec2(std::cos(pi * fraction), std::sin(pi * fraction));
}

} // namespace

void buildArchRing(const Sculptor& sculptor, const Arch& arch, Random& random) {
    const auto stones = static_cast<float>(arch.stones);
    for (int stone = 0; stone < arch.stones; ++stone) {
        const float from = (static_cast<float>(stone) + 0.015F) / stones;
        const float to = (static_cast<float>(stone) + 0.985F) / stones;
        const bool keystone = 2 * stone + 1 == arch.stones;
        const float outer = arch.radius + (arch.ringWidth * (keystone ? 1.2F : 1.0F));
        const float proud = arch.halfDepth + (keystone ? 0.05F : random.between(0.0F, 0.012F));
        const glm::vec3 tint = arch.striped && stone % 2 == 1 ? glm::vec3(0.6F, 0.24F, 0.16F) : glm::vec3(1.0F);
        const std::array outline{onArch(arch.radius, from), onArch(outer, from), onArch(outer, to),
                                 onArch(arch.radius, to)};
        sculptor.prism({palette().limestone, tint * random.between(0.85F, 1.0F)}, outline, -proud, proud);
    }
}

void buildSpandrel(const Sculptor& sculptor, const Paint& paint, float radius, glm::vec3 halfWidthHeightDepth) {
    const glm::vec3 size = halfWidthHeightDepth;
    std::vector<glm::vec2> outline{{size.x, 0.0F}, {size.x, size.y}, {-size.x, size.y}, {-size.x, 0.0F}};
    constexpr int segments = 10;
    for (int i = segments; i >= 0; --i) {
        outline.push_back(onArch(radius, static_cast<float>(i) / segments));
    }
    sculptor.prism(paint, outline, -size.z, size.z);
}

void buildColumn(const Sculptor& sculptor, float height, float radius, bool fluted) {
    // In units of the shaft's radius.
    const Sculptor column = sculptor.scaled(radius);
    const float top = height / radius;
    const Paint stone = palette().limestone;
    const int round = fluted ? 14 : 8;
    column.box(stone, {-1.6F, 0.0F, -1.6F}, {1.6F, 0.9F, 1.6F});
    column.lathe(stone, {{1.4F, 0.9F}, {1.52F, 1.1F}, {1.4F, 1.32F}, {1.15F, 1.42F}, {1.25F, 1.7F}, {0.9F, 1.9F}},
                 {.segments = round});
    column.lathe(stone, {{1.0F, 1.8F}, {0.98F, 0.42F * top}, {0.84F, top - 2.5F}},
                 fluted ? procedural::LatheOptions{.segments = 36, .lobes = 12, .lobeDepth = 0.055F}
                        : procedural::LatheOptions{.segments = round});
    column.at({0.0F, top, 0.0F})
        .lathe(stone, {{0.8F, -2.7F}, {1.08F, -2.5F}, {0.9F, -2.3F}, {1.02F, -1.5F}, {1.55F, -0.8F}, {1.3F, -0.55F}},
               fluted ? procedural::LatheOptions{.segments = 24, .lobes = 8, .lobeDepth = 0.08F}
                      : procedural::LatheOptions{.segments = round});
    column.box(stone, {-1.7F, top - 0.6F, -1.7F}, {1.7F, top, 1.7F});
}

void buildCornice(const Sculptor& sculptor, float halfLength) {
    const Paint stone = palette().limestone;
    sculptor.box(stone, {-halfLength, -0.1F, -0.2F}, {halfLength, 0.0F, 0.26F});
    sculptor.box(stone, {-halfLength, -0.3F, -0.2F}, {halfLength, -0.1F, 0.06F});
    const int corbels = static_cast<int>(2.0F * halfLength / 0.35F);
    for (int i = 0; i < corbels; ++i) {
        const float x = halfLength * ((2.0F * static_cast<float>(i) + 1.0F) / static_cast<float>(corbels) - 1.0F);
        sculptor.box(stone, {x - 0.06F, -0.24F, 0.06F}, {x + 0.06F, -0.1F, 0.2F});
    }
}

void buildRoof(const Sculptor& sculptor, float halfLength, float depth) {
    constexpr float pitchDegrees = 24.0F;
    constexpr float tileWidth = 0.3F;
    const Sculptor slope = sculptor.turned(pitchDegrees, {1.0F, 0.0F, 0.0F});
    const float run = depth / std::cos(glm::radians(pitchDegrees));
    const int tiles = static_cast<int>(std::round(2.0F * halfLength / tileWidth));
    const auto tileAt = [&](float u, float back, float swell) {
        return glm::vec3(halfLength * (2.0F * u - 1.0F),
                         0.04F + (swell * std::abs(std::sin(pi * u * static_cast<float>(tiles)))), -back);
    };
    const float width = tileWidth * static_cast<float>(tiles);
    slope.sheet(palette().roofTile, {4 * tiles, 1}, {width, run},
                [&](glm::vec2 uv) { return tileAt(uv.x, uv.y * run, 0.11F); });
    slope.sheet(palette().roofTile, {4 * tiles, 1}, {width, 0.1F}, [&](glm::vec2 uv) {
        return tileAt(uv.x, 0.0F, 0.11F * uv.y) - glm::vec3(0.0F, 0.04F * (1.0F - uv.y), 0.0F);
    });
    const Paint timber(palette().wood, {0.36F, 0.2F, 0.11F});
    slope.box(timber, {-halfLength, -0.02F, -run}, {halfLength, 0.035F, -0.03F});
    for (int rafter = 1; rafter < tiles; rafter += 2) {
        const float x = tileAt(static_cast<float>(rafter) / static_cast<float>(tiles), 0.0F, 0.0F).x;
        slope.box(timber, {x - 0.05F, -0.17F, -run}, {x + 0.05F, -0.02F, -0.1F});
    }
}

} // namespace vitrine::courtyard
