#include "techniques/displacement/relief_baker.hpp"

#include "core/parallel.hpp"
#include "core/sampling.hpp"
#include "techniques/displacement/rods.hpp"

#include <numeric>

namespace vitrine::displacement {
namespace {

/// The cosine-weighted fraction of the sky that is open, from the horizon in a few directions.
class HorizonSearch {
public:
    explicit HorizonSearch(const Relief& relief) : relief_(relief) {
        const glm::vec2 texelWidth = relief.size / relief.maps.heights.size().vec();
        for (std::size_t direction = 0; direction < taps_.size(); ++direction) {
            const glm::vec2 way = unitCircle(tau * (static_cast<float>(direction) + 0.25F) / directions);
            float reach = relief.depth;
            for (Tap& tap : taps_.at(direction)) {
                tap.offset = glm::round(way * glm::max(reach / texelWidth, 1.5F));
                tap.slopePerHeight = relief.depth / glm::length(glm::vec2(tap.offset) * texelWidth);
                reach *= 0.4F;
            }
        }
    }

    [[nodiscard]] float visibilityAt(glm::ivec2 texel) const {
        const float here = texelOf(relief_.maps.heights, texel, relief_.repeats);
        float open = 0.0F;
        for (const auto& line : taps_) {
            float slope = 0.0F;
            for (const Tap& tap : line) {
                const float rise = texelOf(relief_.maps.heights, texel + tap.offset, relief_.repeats) - here;
                slope = std::max(slope, rise * tap.slopePerHeight);
            }
            open += 1.0F / (1.0F + (slope * slope)); // The squared cosine of the horizon's elevation.
        }
        return open / directions;
    }

private:
    static constexpr int directions = 6;
    struct Tap {
        glm::ivec2 offset{0};
        float slopePerHeight = 0.0F;
    };

    const Relief& relief_;
    std::array<std::array<Tap, 3>, directions> taps_;
};

void deriveFromHeights(Relief& relief) {
    const FloatImage& heights = relief.maps.heights;
    const glm::vec2 slopePerHeight = 0.5F * relief.depth * heights.size().vec() / relief.size;
    const HorizonSearch horizon(relief);
    parallelFor(heights.height(), [&](int y) {
        for (int x = 0; x < heights.width(); ++x) {
            const auto at = [&](int right, int up) { return texelOf(heights, {x + right, y + up}, relief.repeats); };
            const glm::vec2 slope = slopePerHeight * glm::vec2(at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1));
            storeNormal(relief.maps, {x, y}, glm::normalize(glm::vec3(-slope, 1.0F)), horizon.visibilityAt({x, y}));
        }
    });
    const double sum = std::accumulate(heights.values().begin(), heights.values().end(), 0.0);
    relief.datum = static_cast<float>(sum / static_cast<double>(heights.size().area()));
}

} // namespace

ReliefMaps blankMaps(Size size) {
    return {.heights = {size, 1}, .colors = {size, 4}, .normals = {size, 4, 128}};
}

void storeCarving(ReliefMaps& maps, glm::ivec2 texel, const Carving& carving, float depth) {
    const int row = maps.heights.height() - 1 - texel.y;
    maps.heights.at(texel.x, row) = std::clamp(carving.height / depth, 0.0F, 1.0F);
    const glm::vec4 color(carving.finish.color, carving.finish.metallic);
    for (int channel = 0; channel < 4; ++channel) {
        maps.colors.at(texel.x, row, channel) = toByte(color[channel]);
    }
    maps.normals.at(texel.x, row, 2) = toByte(carving.finish.roughness);
}

void storeNormal(ReliefMaps& maps, glm::ivec2 texel, glm::vec3 normal, float ambientVisibility) {
    const int row = maps.heights.height() - 1 - texel.y;
    maps.normals.at(texel.x, row, 0) = toByte(0.5F + (0.5F * normal.x));
    maps.normals.at(texel.x, row, 1) = toByte(0.5F + (0.5F * normal.y));
    maps.normals.at(texel.x, row, 3) = toByte(ambientVisibility);
}

Relief bakeRelief(const BakeOptions& options, const std::function<Carving(glm::vec2)>& pattern) {
    Relief relief{
        .size = options.size, .depth = options.depth, .repeats = options.repeats, .maps = blankMaps(options.texels)};
    parallelFor(options.texels.height, [&](int y) {
        for (int x = 0; x < options.texels.width; ++x) {
            storeCarving(relief.maps, {x, y}, pattern((glm::vec2(x, y) + 0.5F) / options.texels.vec()), relief.depth);
        }
    });
    deriveFromHeights(relief);
    return relief;
}

void hangRods(Relief& relief, std::vector<Rod> rods, const SurfaceTexel& finish) {
    ReliefMaps ground = relief.maps;
    const glm::ivec2 texels(ground.heights.width(), ground.heights.height());
    for (const RodPiece& piece : piecesOf(rods)) {
        forEachCellUnder(piece.bounds(0.0F), texels, relief.size, [&](glm::ivec2 texel, glm::vec2 place) {
            const glm::vec4 ball = piece.nearestTo({place, 0.0F}, {1.0F, 1.0F, 0.0F});
            const glm::vec2 aside = place - glm::vec2(ball);
            if (const float squaredRise = (ball.w * ball.w) - glm::dot(aside, aside); squaredRise > 0.0F) {
                const float top = ball.z + std::sqrt(squaredRise);
                if (top > relief.depth * texelOf(relief.maps.heights, texel, true)) {
                    storeCarving(relief.maps, texel, {top, finish}, relief.depth);
                }
            }
        });
    }
    deriveFromHeights(relief);
    relief.overhang = {std::move(rods), finish, std::move(ground)};
}

} // namespace vitrine::displacement
