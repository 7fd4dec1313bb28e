#include "content/mountains/mountains.hpp"

#include "content/mountains/erosion.hpp"
#include "core/content_cache.hpp"
#include "core/parallel.hpp"
#include "core/sampling.hpp"

namespace vitrine::terrain::mountains {
namespace {

constexpr float lakeHeight = lakeLevel * relief;

/// Gradient noise (Perlin 1985), within about -1 to 1. Places must be above -1024.
float gradientNoise(glm::vec2 place, std::uint32_t seed) {
    const glm::ivec2 cell = glm::ivec2(place + 1024.0F) - 1024;
    const glm::vec2 within = place - glm::vec2(cell);
    const auto rampFrom = [&](int x, int y) {
        const std::uint32_t bits = hashBits(cell.x + x, cell.y + y, seed);
        return glm::dot(glm::vec2(bits >> 16U, bits & 0xFFFFU) / 16384.0F - 2.0F, within - glm::vec2(x, y));
    };
    const glm::vec2 blend = within * within * (3.0F - 2.0F * within);
    return glm::mix(glm::mix(rampFrom(0, 0), rampFrom(1, 0), blend.x),
                    glm::mix(rampFrom(0, 1), rampFrom(1, 1), blend.x), blend.y);
}

/// Turns and doubles a place, so that no two octaves share their axes.
glm::vec2 nextOctave(glm::vec2 place) {
    return {(1.6F * place.x) - (1.2F * place.y), (1.2F * place.x) + (1.6F * place.y)};
}

/// Sharp crests, with the finer ones on the coarser (Musgrave's ridged multifractal). From 0 to about 1.
float crests(glm::vec2 place, std::uint32_t seed) {
    float sum = 0.0F;
    float weight = 0.6F;
    for (std::uint32_t octave = 0; octave < 4; ++octave) {
        const float crest = 1.0F - std::min(std::abs(gradientNoise(place, seed + octave)), 1.0F);
        sum += weight * crest * crest;
        weight *= 0.25F + (0.3F * crest);
        place = nextOctave(place);
    }
    return sum;
}

/// The land before erosion, at a point in kilometres: a winding trough with ranges that rise away from it.
float upliftAt(glm::vec2 point) {
    constexpr std::uint32_t seed = 32;
    const glm::vec2 warped =
        point + 0.3F * glm::vec2(gradientNoise(0.6F * point, seed + 5), gradientNoise(0.6F * point, seed + 6));
    const float along = std::clamp(warped.y, -1.9F, 0.9F);
    const float fromShore = glm::distance(warped, {0.3F * std::sin(1.7F * along), along}) - 0.7F;
    const float ranges = crests(0.38F * warped, seed);
    const float inland = fromShore + (0.7F * (ranges - 0.55F));
    const float rise = glm::smoothstep(-0.3F, 2.9F, inland);
    const glm::vec2 toSummit = point - glm::vec2(0.3F, -3.6F);
    const float massif = 0.7F + (0.5F * std::exp(-0.25F * glm::dot(toSummit, toSummit)));
    const float edges = 1.0F - (0.6F * glm::smoothstep(4.7F, 5.6F, std::max(std::abs(point.x), std::abs(point.y))));
    return lakeHeight + (160.0F * std::clamp(inland, -0.3F, 0.5F)) +
           (3000.0F * rise * massif * edges * (0.25F + 0.75F * ranges) * glm::smoothstep(-0.1F, 0.3F, inland));
}

template <class HeightAt>
FloatImage sampled(int side, HeightAt heightAt) {
    FloatImage heights({side, side}, 1);
    parallelFor(side, [&](int y) {
        for (int x = 0; x < side; ++x) {
            heights.at(x, y) = heightAt(x, y);
        }
    });
    return heights;
}

/// Twice as fine, by the four-point rule (Dyn, Levin and Gregory 1987), with crags where the land is steep and high.
FloatImage refined(const FloatImage& coarse, float cragFraction) {
    const int last = coarse.width() - 1;
    const auto between = [last](int fine, auto valueAt) {
        const int i = fine / 2;
        return fine % 2 == 0 ? valueAt(i)
                             : (9.0F * (valueAt(i) + valueAt(i + 1)) - valueAt(std::max(i - 1, 0)) -
                                valueAt(std::min(i + 2, last))) /
                                   16.0F;
    };
    FloatImage wide({(2 * last) + 1, last + 1}, 1);
    parallelFor(wide.height(), [&](int y) {
        for (int x = 0; x < wide.width(); ++x) {
            wide.at(x, y) = between(x, [&](int column) { return coarse.at(column, y); });
        }
    });
    const float coarseCell = width / static_cast<float>(last);
    return sampled(wide.width(), [&](int x, int y) {
        const float height = between(y, [&](int row) { return wide.at(x, row); });
        const glm::ivec2 cell = glm::min(glm::ivec2(x, y) / 2, last - 1);
        const glm::vec2 rise =
            glm::vec2(coarse.at(cell.x + 1, cell.y), coarse.at(cell.x, cell.y + 1)) - coarse.at(cell.x, cell.y);
        const float ruggedness =
            0.08F + (std::min(glm::length(rise) / coarseCell, 1.0F) * std::min(0.15F + (height / 1500.0F), 1.0F));
        const float crag =
            gradientNoise(0.11F * nextOctave(glm::vec2(x, y)) + 512.0F, static_cast<std::uint32_t>(last));
        return height + (cragFraction * coarseCell * ruggedness * (0.3F - std::abs(crag)));
    });
}

/// Tilted beds of hard and soft rock, which turn even slopes into cliffs and shelves.
void stratify(FloatImage& heights) {
    parallelFor(heights.height(), [&](int y) {
        for (int x = 0; x < heights.width(); ++x) {
            const glm::vec2 point = 1e-3F * width * glm::vec2(x, y) / heights.size().vec();
            float& height = heights.at(x, y);
            const float bed = (height + (150.0F * point.x) + (130.0F * gradientNoise(1.4F * point, 3))) / 55.0F;
            height += 25.0F * glm::smoothstep(200.0F, 800.0F, height) * std::sin(bed);
        }
    });
}

/// Each doubling of the grid adds crags, and erodes them into the next smaller order of valleys
/// (after Schott et al. 2024).
FloatImage generate() {
    constexpr int coarsest = 128;
    FloatImage heights = sampled(coarsest + 1, [](int x, int y) {
        return upliftAt(1e-3F * width * (glm::vec2(x, y) / float{coarsest} - 0.5F));
    });
    struct ErosionStep {
        Erosion erosion;
        float cragFraction = 0.9F; ///< Of a cell's width, the height of the crags that the next grid adds.
        bool stratified = false;
    };
    const std::array<ErosionStep, 4> stages{{
        {{.rounds = 30, .incision = 0.025F, .largestStream = 200.0F, .steepest = 1.2F, .infill = 0.1F}},
        {{.rounds = 16, .incision = 0.015F, .largestStream = 100.0F, .steepest = 1.2F, .infill = 0.4F}},
        {{.rounds = 8, .incision = 0.03F, .largestStream = 40.0F, .steepest = 1.6F, .infill = 0.5F}, 0.8F, true},
        {{.rounds = 3, .incision = 0.02F, .largestStream = 20.0F, .steepest = 2.2F, .infill = 0.7F}, 0.35F},
    }};
    for (ErosionStep stage : stages) {
        stage.erosion.cellSize = width / static_cast<float>(heights.width() - 1);
        stage.erosion.baseLevel = lakeHeight;
        if (stage.stratified) {
            stratify(heights);
        }
        erode(heights, stage.erosion);
        heights = refined(heights, stage.cragFraction);
    }
    // The lake's surface keeps its level, and the summit comes to the full relief.
    const auto [bed, summit] = std::ranges::minmax(heights.values());
    const float underWater = lakeLevel / (lakeHeight - bed);
    const float overWater = (1.0F - lakeLevel) / (summit - lakeHeight);
    for (float& height : heights.values()) {
        height = lakeLevel + ((height - lakeHeight) * (height < lakeHeight ? underWater : overWater));
    }
    return heights;
}

} // namespace

std::shared_ptr<const Survey> survey() {
    return contentCache().get("mountains", [] { return Survey(generate()); });
}

Camera camera() {
    return {.pose = {.eye = {-150.0F, 390.0F, 1350.0F}, .target = {110.0F, 385.0F, -750.0F}}, .fovDegrees = 50.0F};
}

} // namespace vitrine::terrain::mountains
