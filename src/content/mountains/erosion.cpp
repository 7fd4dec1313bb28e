#include "content/mountains/erosion.hpp"

#include "core/parallel.hpp"
#include "core/sampling.hpp"

#include <array>
#include <numbers>

namespace vitrine::terrain {
namespace {

/// Where each cell's water goes, and how much of it there is.
class Drainage {
public:
    explicit Drainage(Size size)
        : offsets_{1, -1, size.width, -size.width, size.width + 1, size.width - 1, 1 - size.width, -1 - size.width, 0},
          outflow_(size, 1, nowhere),
          area_(size.area()),
          waiting_(size.area()) {
        order_.reserve(size.area());
    }

    /// Each cell drains to a steep neighbour. Some chance in the choice keeps streams off the grid's eight directions.
    void route(const FloatImage& heights, float baseLevel, std::uint32_t seed) {
        parallelFor(heights.height() - 2, [&](int row) {
            for (int x = 1; x + 1 < heights.width(); ++x) {
                const float* here = &heights.row(row + 1)[static_cast<std::size_t>(x)];
                std::uint32_t chance = hashBits(x, row, seed);
                float steepest = 0.0F;
                std::uint8_t chosen = nowhere;
                for (std::uint8_t way = 0; way < nowhere; ++way, chance >>= 4U) {
                    const float slope = (*here - here[offsets_[way]]) * (way < 4 ? 1.0F : 1.0F / diagonal) *
                                        static_cast<float>(8U + (chance & 15U));
                    chosen = slope > steepest ? way : chosen;
                    steepest = std::max(slope, steepest);
                }
                outflow_.at(x, row + 1) = *here > baseLevel ? chosen : nowhere;
            }
        });
        accumulate();
    }

    /// Calls `visit(cell, receiver, cells between them, cells drained)`, receivers first.
    template <class Visit>
    void upstream(Visit visit) const {
        for (std::size_t i = order_.size(); i-- > 0;) {
            const std::size_t cell = order_[i];
            visit(cell, receiverOf(cell), outflow_.values()[cell] < 4 ? 1.0F : diagonal, area_[cell]);
        }
    }

private:
    static constexpr std::uint8_t nowhere = 8;
    static constexpr std::uint8_t finished = 255;
    static constexpr float diagonal = std::numbers::sqrt2_v<float>;

    [[nodiscard]] std::size_t receiverOf(std::size_t cell) const {
        return cell + static_cast<std::size_t>(offsets_[outflow_.values()[cell]]);
    }

    /// A cell passes its water on once all that drain into it have. An outlet waits for itself, and so never does.
    void accumulate() {
        std::ranges::fill(area_, 1.0F);
        std::ranges::fill(waiting_, 0);
        for (std::size_t cell = 0; cell < area_.size(); ++cell) {
            ++waiting_[receiverOf(cell)];
        }
        order_.clear();
        for (std::size_t source = 0; source < area_.size(); ++source) {
            for (std::size_t cell = source; waiting_[cell] == 0; cell = receiverOf(cell)) {
                waiting_[cell] = finished;
                order_.push_back(static_cast<std::uint32_t>(cell));
                area_[receiverOf(cell)] += area_[cell];
                --waiting_[receiverOf(cell)];
            }
        }
    }

    std::array<int, 9> offsets_;
    ByteImage outflow_;
    std::vector<float> area_;
    std::vector<std::uint8_t> waiting_;
    std::vector<std::uint32_t> order_;
};

void fillHollows(FloatImage& heights, const Erosion& erosion) {
    const FloatImage before = heights;
    parallelFor(heights.height() - 2, [&](int row) {
        const int y = row + 1;
        for (int x = 1; x + 1 < heights.width(); ++x) {
            const glm::vec4 around(before.at(x - 1, y), before.at(x + 1, y), before.at(x, y - 1), before.at(x, y + 1));
            const glm::vec2 slope = glm::vec2(around.y - around.x, around.w - around.z) / (2.0F * erosion.cellSize);
            const float hollow = (0.25F * (around.x + around.y + around.z + around.w)) - before.at(x, y);
            heights.at(x, y) += erosion.infill * std::max(hollow, 0.0F) / (1.0F + 2.0F * glm::dot(slope, slope));
        }
    });
}

/// The outermost cells drain nowhere, and would be left standing as a wall.
void levelBorder(FloatImage& heights) {
    for (int y = 0; y < heights.height(); ++y) {
        heights.at(0, y) = heights.at(1, y);
        heights.at(heights.width() - 1, y) = heights.at(heights.width() - 2, y);
    }
    std::ranges::copy(heights.row(1), heights.row(0).begin());
    std::ranges::copy(heights.row(heights.height() - 2), heights.row(heights.height() - 1).begin());
}

} // namespace

void erode(FloatImage& heights, const Erosion& erosion) {
    Drainage drainage(heights.size());
    const std::span<float> cells = heights.values();
    for (int round = 0; round < erosion.rounds; ++round) {
        drainage.route(heights, erosion.baseLevel, static_cast<std::uint32_t>(round));
        drainage.upstream([&](std::size_t cell, std::size_t receiver, float length, float area) {
            const float power = erosion.incision * std::sqrt(std::min(area, erosion.largestStream)) / length;
            const float drop = (cells[cell] - cells[receiver]) / (1.0F + power);
            cells[cell] = cells[receiver] + std::min(drop, erosion.steepest * erosion.cellSize * length);
        });
        levelBorder(heights);
        fillHollows(heights, erosion);
    }
}

} // namespace vitrine::terrain
