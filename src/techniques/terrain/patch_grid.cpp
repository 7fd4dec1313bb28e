#include "techniques/terrain/patch_grid.hpp"

#include "core/parallel.hpp"

#include <bit>
#include <cmath>

namespace vitrine::terrain {
namespace {

constexpr int patchesAlongLongerSide = 64;
/// Far below one step of a 16-bit map, and above zero for the logarithm.
constexpr float leastError = 1e-9F;
/// Each level has at least this many times the error of the next, so that a small change of distance can never
/// change the tessellation by much.
constexpr float leastErrorRatio = 1.35F;

/// How far the middle of a segment `2 * half` cells long lies from the surface. Fractional tessellation puts vertices
/// anywhere, so this looks at segments all over the patch, in four directions. Their mean of order 4 follows the worst
/// hundredth of the pixels more closely than their maximum does.
float sagOver(const HeightField& field, const FieldRegion& patch, int half) {
    const glm::ivec2 reach = glm::min(glm::ivec2(half), patch.cells() / 2);
    const int stride = std::max(half / 2, 1);
    const FloatImage& samples = field.samples();
    double sum = 0.0;
    int count = 0;
    for (int z = patch.first.y + reach.y; z <= patch.last.y - reach.y; z += stride) {
        for (int x = patch.first.x + reach.x; x <= patch.last.x - reach.x; x += stride) {
            const glm::vec4 before(samples.at(x - reach.x, z), samples.at(x, z - reach.y),
                                   samples.at(x - reach.x, z - reach.y), samples.at(x + reach.x, z - reach.y));
            const glm::vec4 after(samples.at(x + reach.x, z), samples.at(x, z + reach.y),
                                  samples.at(x + reach.x, z + reach.y), samples.at(x - reach.x, z + reach.y));
            const glm::vec4 sag = 0.5F * (before + after) - samples.at(x, z);
            sum += glm::dot(sag * sag, sag * sag);
            count += 4;
        }
    }
    return static_cast<float>(std::sqrt(std::sqrt(sum / count)));
}

/// How far the middle of a cell's diagonal lies from the surface, as the same mean.
float twistOver(const HeightField& field, const FieldRegion& patch) {
    const FloatImage& samples = field.samples();
    double sum = 0.0;
    for (int z = patch.first.y; z < patch.last.y; ++z) {
        for (int x = patch.first.x; x < patch.last.x; ++x) {
            const float sag =
                0.25F * (samples.at(x, z) + samples.at(x + 1, z + 1) - samples.at(x + 1, z) - samples.at(x, z + 1));
            sum += (sag * sag) * (sag * sag);
        }
    }
    return static_cast<float>(std::sqrt(std::sqrt(sum / (patch.cells().x * patch.cells().y))));
}

void measureSlopes(const HeightField& field, const FieldRegion& patch, PatchSummary& summary) {
    constexpr int steps = 8;
    const glm::vec2 step = glm::vec2(patch.cells()) / float{steps};
    glm::dvec2 sum(0.0);
    double squares = 0.0;
    for (int i = 0; i < steps * steps; ++i) {
        const glm::dvec2 slope(field.slopeFrom(glm::vec2(patch.first) + step * glm::vec2(i % steps, i / steps), step));
        sum += slope;
        squares += glm::dot(slope, slope);
    }
    const glm::dvec2 mean = sum / double{steps * steps};
    summary.slope = mean;
    summary.slopeSpread =
        static_cast<float>(std::sqrt(std::max((squares / (steps * steps)) - glm::dot(mean, mean), 0.0)));
}

PatchSummary summaryOf(const HeightField& field, const FieldRegion& patch, int patchCells) {
    PatchSummary summary{.heights = field.extremesOver(patch)};
    measureSlopes(field, patch, summary);
    // No level puts the vertices of a patch that is cut short on its samples.
    const bool whole = patch.cells() == glm::ivec2(patchCells);
    summary.logTwist = std::log2(whole ? std::max(twistOver(field, patch), leastError) : 1e3F);
    const float finestSag = sagOver(field, patch, 1);
    float finer = leastError;
    for (std::size_t level = summary.logErrors.size(); level-- > 0;) {
        const float half = static_cast<float>(patchCells) / static_cast<float>(4U << level);
        // A segment shorter than two cells only cuts the creases between cells, which it misses by its length.
        const float sag = half <= 1.0F ? half * finestSag : sagOver(field, patch, static_cast<int>(half));
        finer = std::max(sag, leastErrorRatio * finer);
        summary.logErrors.at(level) = std::log2(finer);
    }
    return summary;
}

int patchCellsFor(glm::ivec2 cells) {
    const int wanted = (std::max(cells.x, cells.y) + patchesAlongLongerSide - 1) / patchesAlongLongerSide;
    return std::clamp(static_cast<int>(std::bit_floor(static_cast<unsigned>(3 * wanted / 2))), 2, finestLevel);
}

} // namespace

PatchGrid::PatchGrid(const HeightField& field)
    : cells_(field.cells()),
      patchCells_(patchCellsFor(cells_)),
      summaries_(Size{cells_.x, cells_.y}.dividedBy(patchCells_), 1) {
    update(field, field.whole());
}

void PatchGrid::update(const HeightField& field, const FieldRegion& changed) {
    const FieldRegion cellsTouched = FieldRegion{changed.first - 1, changed.last}.within({{0, 0}, cells_ - 1});
    const FieldRegion stale{cellsTouched.first / patchCells_, cellsTouched.last / patchCells_};
    parallelFor(stale.cells().y + 1, [&](int row) {
        for (int x = stale.first.x; x <= stale.last.x; ++x) {
            const glm::ivec2 patch(x, stale.first.y + row);
            summaries_.at(patch.x, patch.y) = summaryOf(field, regionOf(patch), patchCells_);
        }
    });
}

} // namespace vitrine::terrain
