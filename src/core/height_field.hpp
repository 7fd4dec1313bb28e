#pragma once

#include "core/image.hpp"
#include "core/range.hpp"

#include <functional>
#include <vector>

namespace vitrine {

/// The samples from `first` to `last`, both included, and so the cells between them.
struct FieldRegion {
    glm::ivec2 first{0};
    glm::ivec2 last{0};

    [[nodiscard]] glm::ivec2 cells() const { return last - first; }
    [[nodiscard]] bool empty() const { return last.x < first.x || last.y < first.y; }
    [[nodiscard]] FieldRegion within(const FieldRegion& other) const {
        return {glm::max(first, other.first), glm::min(last, other.last)};
    }
};

/// A grid of heights, bilinear between its samples, with a pyramid of their extremes. Places are in cells, and heights
/// are fractions of the relief.
class HeightField {
public:
    /// The pyramid's finest blocks are 2^2 cells wide; smaller ones are read from the samples.
    static constexpr int finestBlockLevel = 2;

    /// A single row or column is doubled, so that there are cells.
    explicit HeightField(FloatImage samples);

    [[nodiscard]] const FloatImage& samples() const { return samples_; }
    [[nodiscard]] glm::ivec2 cells() const { return {samples_.width() - 1, samples_.height() - 1}; }
    [[nodiscard]] FieldRegion whole() const { return {{0, 0}, cells()}; }
    [[nodiscard]] float sample(glm::ivec2 place) const { return samples_.at(place.x, place.y); }
    /// Beyond the edge, the edge's height.
    [[nodiscard]] float heightAt(glm::vec2 place) const;
    /// In height for each cell, over one step along each axis.
    [[nodiscard]] glm::vec2 slopeFrom(glm::vec2 place, glm::vec2 step) const {
        return (glm::vec2(heightAt({place.x + step.x, place.y}), heightAt({place.x, place.y + step.y})) -
                heightAt(place)) /
               step;
    }

    /// One block of this level covers the field.
    [[nodiscard]] int topLevel() const { return finestBlockLevel + static_cast<int>(extremes_.size()) - 1; }
    /// Of a block 2^level cells wide.
    [[nodiscard]] Range<float> extremesOfBlock(int level, glm::ivec2 block) const;
    /// Holds every height in the region, and is exact for a block.
    [[nodiscard]] Range<float> extremesOver(const FieldRegion& region) const;

    /// Adds `amount(place)` to each sample of a region.
    void add(const FieldRegion& region, const std::function<float(glm::ivec2)>& amount);

private:
    void updateExtremes(const FieldRegion& changed);

    FloatImage samples_;
    std::vector<Image<Range<float>>> extremes_;
};

} // namespace vitrine
