#include "content/garden/carvings.hpp"
#include "core/noise.hpp"
#include "techniques/displacement/relief_baker.hpp"
#include "techniques/displacement/rods.hpp"

namespace vitrine::displacement::garden {
namespace {

const glm::vec2 plateSize(2.4F, 0.3F);
constexpr float capHeight = 0.17F;
// Half widths and spaces, in heights of a capital.
constexpr float thick = 0.085F;
constexpr float thin = 0.048F;
constexpr float serif = 0.026F;
constexpr float tracking = 0.4F;

/// A Roman capital as the strokes of a pen, whose half width is in W. It is 1 high.
struct Letter {
    float width = 0.0F;
    std::vector<Rod> strokes;

    void stroke(glm::vec2 from, float fromWidth, glm::vec2 to, float toWidth) {
        strokes.push_back({{from, 0.0F, fromWidth}, {to, 0.0F, toWidth}});
    }
    void foot(glm::vec2 at) {
        const glm::vec2 edge(at.x, at.y > 0.5F ? 1.0F + serif : -serif);
        strokes.push_back(
            {{edge.x - 0.18F, edge.y, 0.0F, serif}, {at, 0.0F, 2.0F * serif}, {edge.x + 0.18F, edge.y, 0.0F, serif}});
    }
    void stem(float x, float halfWidth) {
        stroke({x, 0.03F}, halfWidth, {x, 0.97F}, halfWidth);
        foot({x, 0.0F});
        foot({x, 1.0F});
    }
    /// With a beak at its end, which points up or down.
    void arm(glm::vec2 from, float toX, float beak) {
        stroke(from, thin, {toX, from.y}, thin);
        stroke({toX, from.y}, thin, {toX + (toX > from.x ? 0.035F : -0.035F), from.y + beak}, serif);
    }
};

Letter letterS() {
    Letter letter{.width = 0.52F, .strokes = {{}}};
    // Two bowls, the second the first turned half round, which are thickest where they meet.
    constexpr int steps = 12;
    for (int step = -steps; step <= steps; ++step) {
        const float out = std::abs(static_cast<float>(step)) / steps;
        const glm::vec2 bowl =
            glm::vec2(0.0F, 0.25F) + glm::vec2(0.25F, 0.25F) * unitCircle(-0.5F * pi - (1.3F * pi * out));
        const glm::vec2 leaning(bowl.x, bowl.y + (0.07F * std::sin(pi * std::min(2.0F * out, 1.0F)) * (1.0F - out)));
        letter.strokes[0].emplace_back(glm::vec2(0.26F, 0.5F) + (step < 0 ? leaning : -leaning), 0.0F,
                                       glm::mix(thick, thin, glm::smoothstep(0.15F, 0.6F, out)));
    }
    letter.stroke({0.47F, 0.94F}, thin, {0.49F, 0.75F}, serif);
    letter.stroke({0.05F, 0.06F}, thin, {0.02F, 0.26F}, serif);
    return letter;
}

Letter letterFor(char name) {
    Letter letter{.width = 0.52F};
    switch (name) {
    case 'A':
        letter.width = 0.8F;
        letter.stroke({0.0F, 0.02F}, thin, {0.39F, 1.0F}, thin);
        letter.stroke({0.4F, 0.96F}, 0.8F * thick, {0.79F, 0.04F}, thick);
        letter.stroke({0.15F, 0.36F}, thin, {0.64F, 0.36F}, thin);
        letter.foot({0.0F, 0.0F});
        letter.foot({0.8F, 0.0F});
        break;
    case 'E':
    case 'F':
    case 'L':
        letter.stem(0.05F, thick);
        if (name != 'L') {
            letter.arm({0.05F, 1.0F}, 0.52F, -0.18F);
            letter.stroke({0.05F, 0.52F}, thin, {0.42F, 0.52F}, thin);
            letter.stroke({0.43F, 0.42F}, serif, {0.43F, 0.62F}, serif);
        }
        if (name != 'F') {
            letter.arm({0.05F, 0.0F}, 0.54F, 0.2F);
        }
        break;
    case 'I':
        letter.width = 0.14F;
        letter.stem(0.07F, thick);
        break;
    case 'N':
        letter.width = 0.82F;
        letter.stem(0.04F, thin);
        letter.stroke({0.06F, 0.96F}, thick, {0.75F, 0.04F}, thick);
        letter.stroke({0.78F, 0.0F}, thin, {0.78F, 1.0F}, thin);
        letter.foot({0.78F, 1.0F});
        break;
    case 'S':
        return letterS();
    case 'T':
        letter.width = 0.66F;
        letter.stem(0.33F, thick);
        letter.arm({0.33F, 1.0F}, 0.0F, -0.19F);
        letter.arm({0.33F, 1.0F}, 0.66F, -0.19F);
        break;
    default: // Words are parted by a point.
        letter.width = 0.3F;
        letter.stroke({0.17F, 0.5F}, thick, {0.17F, 0.51F}, thick);
    }
    return letter;
}

/// The strokes of a line of text, in metres, in the middle of the plate.
std::vector<RodPiece> setLine(std::string_view text) {
    std::vector<RodPiece> line;
    float pen = 0.0F;
    for (const char name : text) {
        const Letter letter = letterFor(name);
        for (const RodPiece& piece : piecesOf(letter.strokes)) {
            line.push_back({piece.from + glm::vec4(pen, 0, 0, 0), piece.to + glm::vec4(pen, 0, 0, 0)});
        }
        pen += letter.width + tracking;
    }
    const glm::vec4 start(0.5F * (plateSize - capHeight * glm::vec2(pen - tracking, 1.0F)), 0.0F, 0.0F);
    for (RodPiece& piece : line) {
        piece = {start + capHeight * piece.from, start + capHeight * piece.to};
    }
    return line;
}

} // namespace

Relief inscription() {
    const Size texels{1280, 160};
    FloatImage insets(texels, 1, -1.0F); // How far inside a stroke, with the bottom row first.
    for (const RodPiece& piece : setLine("FESTINA LENTE")) {
        forEachCellUnder(piece.bounds(0.006F), {texels.width, texels.height}, plateSize,
                         [&](glm::ivec2 texel, glm::vec2 place) {
                             const glm::vec4 pen = piece.nearestTo({place, 0.0F});
                             insets.at(texel.x, texel.y) =
                                 std::max(insets.at(texel.x, texel.y), pen.w - glm::distance(place, glm::vec2(pen)));
                         });
    }
    return bakeRelief({.texels = texels, .size = plateSize, .depth = 0.03F}, [&](glm::vec2 uv) -> Carving {
        const glm::ivec2 texel(uv * texels.vec());
        const float inset = insets.at(texel.x, texel.y);
        const glm::vec2 toEdge = plateSize * (0.5F - glm::abs(uv - 0.5F));
        const float border = dome(std::min(toEdge.x, toEdge.y) - 0.022F, 0.008F);
        const float letter = (0.014F * glm::smoothstep(-0.003F, 0.002F, inset)) + (0.9F * std::max(inset, 0.0F));
        const float vein = fractalNoise(uv, {40, 5}, 4, 51);
        const glm::vec3 lapis = glm::mix(glm::vec3(0.07F, 0.14F, 0.3F), glm::vec3(0.15F, 0.28F, 0.48F), vein);
        const float raised = std::max(letter, 0.01F * border);
        const float gilt = glm::smoothstep(0.0005F, 0.004F, raised);
        return {(0.002F * vein) + raised,
                {.color = glm::mix(lapis, glm::vec3(1.0F, 0.78F, 0.36F), gilt),
                 .roughness = 0.45F,
                 .metallic = 0.45F * gilt}};
    });
}

} // namespace vitrine::displacement::garden
