#include "core/height_field.hpp"

#include "core/parallel.hpp"

#include <bit>

namespace vitrine {
namespace {

template <class RangeAt>
Range<float> unionOver(const FieldRegion& region, RangeAt rangeAt) {
    Range<float> all = rangeAt(region.first);
    for (int z = region.first.y; z <= region.last.y; ++z) {
        for (int x = region.first.x; x <= region.last.x; ++x) {
            const Range<float> one = rangeAt({x, z});
            all = {std::min(all.min, one.min), std::max(all.max, one.max)};
        }
    }
    return all;
}

} // namespace

HeightField::HeightField(FloatImage samples) : samples_(std::move(samples)) {
    if (samples_.width() < 2 || samples_.height() < 2) {
        samples_ = samples_.resized({std::max(samples_.width(), 2), std::max(samples_.height(), 2)});
    }
    extremes_.emplace_back(Size{cells().x, cells().y}.dividedBy(1 << finestBlockLevel), 1);
    while (extremes_.back().size().area() > 1) {
        extremes_.emplace_back(extremes_.back().size().dividedBy(2), 1);
    }
    updateExtremes(whole());
}

float HeightField::heightAt(glm::vec2 place) const {
    place = glm::clamp(place, glm::vec2(0.0F), glm::vec2(cells()));
    const glm::ivec2 cell = glm::min(glm::ivec2(place), cells() - 1);
    const glm::vec2 fraction = place - glm::vec2(cell);
    return glm::mix(glm::mix(sample(cell), sample(cell + glm::ivec2(1, 0)), fraction.x),
                    glm::mix(sample(cell + glm::ivec2(0, 1)), sample(cell + 1), fraction.x), fraction.y);
}

Range<float> HeightField::extremesOfBlock(int level, glm::ivec2 block) const {
    if (level >= finestBlockLevel) {
        return extremes_[static_cast<std::size_t>(level - finestBlockLevel)].at(block.x, block.y);
    }
    return unionOver(FieldRegion{block << level, (block + 1) << level}.within(whole()),
                     [this](glm::ivec2 place) { return Range<float>{sample(place), sample(place)}; });
}

Range<float> HeightField::extremesOver(const FieldRegion& region) const {
    const glm::ivec2 lastCell = glm::clamp(region.last - 1, glm::ivec2(0), cells() - 1);
    const glm::ivec2 firstCell = glm::clamp(region.first, glm::ivec2(0), lastCell);
    // Blocks a quarter as wide as the region: few to visit, and little beyond it.
    const auto longest = static_cast<unsigned>(std::max(lastCell.x - firstCell.x, lastCell.y - firstCell.y));
    const int level = std::clamp(static_cast<int>(std::bit_width(longest)) - 2, finestBlockLevel, topLevel());
    return unionOver({firstCell >> level, lastCell >> level},
                     [&](glm::ivec2 block) { return extremesOfBlock(level, block); });
}

void HeightField::add(const FieldRegion& region, const std::function<float(glm::ivec2)>& amount) {
    for (int z = region.first.y; z <= region.last.y; ++z) {
        for (int x = region.first.x; x <= region.last.x; ++x) {
            samples_.at(x, z) += amount({x, z});
        }
    }
    updateExtremes(region);
}

void HeightField::updateExtremes(const FieldRegion& changed) {
    const FieldRegion cellsTouched = FieldRegion{changed.first - 1, changed.last}.within({{0, 0}, cells() - 1});
    for (int level = finestBlockLevel; level <= topLevel(); ++level) {
        Image<Range<float>>& blocks = extremes_[static_cast<std::size_t>(level - finestBlockLevel)];
        const FieldRegion stale{cellsTouched.first >> level, cellsTouched.last >> level};
        const auto fromBelow = [&](glm::ivec2 block) {
            if (level == finestBlockLevel) {
                return unionOver(FieldRegion{block << level, (block + 1) << level}.within(whole()),
                                 [this](glm::ivec2 place) { return Range<float>{sample(place), sample(place)}; });
            }
            return unionOver({2 * block, glm::min(2 * block + 1, (cells() - 1) >> (level - 1))},
                             [&](glm::ivec2 child) { return extremesOfBlock(level - 1, child); });
        };
        parallelFor(stale.cells().y + 1, [&](int row) {
            for (int x = stale.first.x; x <= stale.last.x; ++x) {
                blocks.at(x, stale.first.y + row) = fromBelow({x, stale.first.y + row});
            }
        });
    }
}

} // namespace vitrine
