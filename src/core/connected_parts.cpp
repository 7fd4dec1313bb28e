#include "core/connected_parts.hpp"

#include <algorithm>
#include <utility>

namespace vitrine {
namespace {

/// The inside samples of a row from `first` to before `end`.
struct Run {
    std::uint16_t first = 0;
    std::uint16_t end = 0;
};

/// The runs of every row, joined into parts by union-find.
class ConnectedRuns {
public:
    template <class Inside>
    ConnectedRuns(glm::ivec3 size, const Inside& inside) : width_(static_cast<std::size_t>(size.x)) {
        const auto height = static_cast<std::size_t>(size.y);
        for (std::size_t row = 0; row < height * static_cast<std::size_t>(size.z); ++row) {
            for (std::size_t x = 0; x < width_; ++x) {
                const std::size_t first = x;
                while (x < width_ && inside((row * width_) + x)) {
                    ++x;
                }
                if (x > first) {
                    parents_.push_back(static_cast<std::uint32_t>(runs_.size()));
                    runs_.push_back({static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(x)});
                }
            }
            rowStarts_.push_back(static_cast<std::uint32_t>(runs_.size()));
            if (row % height > 0) {
                joinRows(row, row - 1);
            }
            if (row >= height) {
                joinRows(row, row - height);
            }
        }
    }

    /// Calls `visit(first sample, count)` for each run that is not of the largest part.
    template <class Visit>
    void forLesserParts(const Visit& visit) {
        std::vector<std::uint32_t> sizes(runs_.size());
        for (std::uint32_t run = 0; run < runs_.size(); ++run) {
            sizes[rootOf(run)] += static_cast<std::uint32_t>(runs_[run].end - runs_[run].first);
        }
        const auto largest = std::ranges::max_element(sizes) - sizes.begin();
        for (std::size_t row = 0; row + 1 < rowStarts_.size(); ++row) {
            for (std::uint32_t run = rowStarts_[row]; run < rowStarts_[row + 1]; ++run) {
                if (std::cmp_not_equal(rootOf(run), largest)) {
                    visit((row * width_) + runs_[run].first, runs_[run].end - runs_[run].first);
                }
            }
        }
    }

private:
    std::uint32_t rootOf(std::uint32_t run) {
        while (parents_[run] != run) {
            run = parents_[run] = parents_[parents_[run]];
        }
        return run;
    }

    void joinRows(std::size_t row, std::size_t earlier) {
        for (std::uint32_t a = rowStarts_[row], b = rowStarts_[earlier];
             a < rowStarts_[row + 1] && b < rowStarts_[earlier + 1];) {
            if (runs_[a].first < runs_[b].end && runs_[b].first < runs_[a].end) {
                const auto [low, high] = std::minmax({rootOf(a), rootOf(b)});
                parents_[high] = low;
            }
            ++(runs_[a].end < runs_[b].end ? a : b);
        }
    }

    std::size_t width_;
    std::vector<Run> runs_;
    std::vector<std::uint32_t> parents_;
    std::vector<std::uint32_t> rowStarts_{0};
};

} // namespace

void keepLargestPart(Volume& volume, float iso) {
    std::visit(
        [&](auto& samples) {
            const auto least = std::ranges::min(samples);
            ConnectedRuns(volume.lattice.size, [&](std::size_t index) {
                return volume.valueOf(samples[index]) >= iso;
            }).forLesserParts([&](std::size_t first, int count) { std::fill_n(&samples[first], count, least); });
        },
        volume.samples);
}

} // namespace vitrine
