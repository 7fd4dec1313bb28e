#include "content/fairground/plan.hpp"

namespace vitrine::fairground {
namespace {

glm::vec3 alongSag(glm::vec3 from, glm::vec3 to, float sag, float fraction) {
    return glm::mix(from, to, fraction) - upward * (4.0F * sag * fraction * (1.0F - fraction));
}

float fractionOf(int index, int count) {
    return static_cast<float>(index) / static_cast<float>(count);
}

} // namespace

void Workshop::stretch(const Sculptor& frame, glm::vec3 from, glm::vec3 to, float radius, glm::vec3 color, float sag) {
    const int pieces = sag > 0.0F ? 10 : 1;
    const auto curve = [&](float fraction) { return alongSag(from, to, sag, fraction); };
    // Seen from all round, a square rod is on average as wide as a round one of the same girth.
    const float corner = radius * pi / std::sqrt(8.0F);
    frame.tube({finishes().cable, color}, pieces, glm::vec2(corner), curve, 4);
    for (int piece = 0; piece < pieces; ++piece) {
        cables.push_back({frame.place(curve(fractionOf(piece, pieces))), radius,
                          frame.place(curve(fractionOf(piece + 1, pieces))), color});
    }
}

void Workshop::hangLights(glm::vec3 from, glm::vec3 to, float sag, int bulbs) {
    stretch(sculptor, from, to, 0.007F, iron, sag);
    for (int bulb = 1; bulb <= bulbs; ++bulb) {
        const int color = static_cast<int>(hashBits(bulb, static_cast<int>(cables.size())) % 7);
        fitBulb(sculptor.at(alongSag(from, to, sag, fractionOf(bulb, bulbs + 1)) - 0.04F * upward), 0.035F, color, 8);
    }
}

void Workshop::hangBunting(glm::vec3 from, glm::vec3 to, float sag, int flags) {
    stretch(sculptor, from, to, 0.007F, iron, sag);
    for (int flag = 1; flag < flags; ++flag) {
        const glm::vec3 left = alongSag(from, to, sag, fractionOf(flag, flags) - (0.35F * fractionOf(1, flags)));
        const glm::vec3 right = alongSag(from, to, sag, fractionOf(flag, flags) + (0.35F * fractionOf(1, flags)));
        const glm::vec3 blown(0.06F, -0.4F, 0.25F * unitFloat(hashBits(flag, flags)));
        const auto dye = static_cast<std::size_t>(flag % 5);
        sculptor.face({finishes().canvas, dye < liveries.size() ? liveries.at(dye) : cream},
                      {left, 0.5F * (left + right) + blown, right});
    }
}

void Workshop::fitBulb(const Sculptor& socket, float radius, int color, int segments) const {
    const std::size_t kind = color % 7 < 4 ? static_cast<std::size_t>(color % 7) : 0;
    const Paint glass = hour_ == Hour::Dusk ? Paint(finishes().litBulbs.at(kind)) : Paint(palette().glaze, cream);
    buildBall(socket.scaled(radius), glass, segments);
}

void buildRod(const Sculptor& sculptor, const Paint& paint, glm::vec3 from, glm::vec3 to, glm::vec2 radii, int sides) {
    sculptor.tube(paint, 1, radii, [&](float fraction) { return glm::mix(from, to, fraction); }, sides);
}

void buildBall(const Sculptor& sculptor, const Paint& paint, int segments) {
    const int bands = segments / 2;
    std::vector<glm::vec2> profile{{0.0F, -1.0F}};
    for (int band = 1; band < bands; ++band) {
        profile.push_back(unitCircle(pi * (fractionOf(band, bands) - 0.5F)));
    }
    profile.emplace_back(0.0F, 1.0F);
    sculptor.lathe(paint, profile, {.segments = segments});
}

void buildCanopy(const Sculptor& sculptor, glm::vec2 radiusAndHeight, int gores, glm::vec3 stripe) {
    const float radius = radiusAndHeight.x;
    const glm::vec2 edge = unitCircle(pi * fractionOf(1, gores));
    const float hem = 0.55F * radius * edge.y;
    for (int gore = 0; gore < gores; ++gore) {
        const Sculptor side = sculptor.turned(360.0F * fractionOf(gore, gores));
        const Paint cloth(finishes().canvas, gore % 2 == 0 ? stripe : cream);
        side.sheet(cloth, {1, 3}, glm::vec2(1.0F), [&](glm::vec2 uv) {
            const float reach = radius * (1.0F - 0.99F * uv.y);
            return glm::vec3(reach * edge.y * (2.0F * uv.x - 1.0F), radiusAndHeight.y * uv.y * (0.55F + 0.45F * uv.y),
                             reach * edge.x);
        });
        const float half = radius * edge.y;
        side.at({0.0F, 0.0F, radius * edge.x})
            .face(cloth, {{-half, 0.0F, 0.0F},
                          {-half, -0.6F * hem, 0.0F},
                          {-0.5F * half, -1.4F * hem, 0.0F},
                          {0.5F * half, -1.4F * hem, 0.0F},
                          {half, -0.6F * hem, 0.0F},
                          {half, 0.0F, 0.0F}});
    }
}

} // namespace vitrine::fairground
