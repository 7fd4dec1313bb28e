#include "core/segmentation.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <span>

namespace vitrine {
namespace {

/// Steps of the golden angle keep any run of hues well apart.
glm::vec3 colorOfLabel(std::size_t index) {
    const auto hue = static_cast<float>(std::fmod(0.02 + (0.381966 * static_cast<double>(index)), 1.0));
    const glm::vec3 pure =
        glm::clamp(glm::abs(glm::mod(6.0F * hue + glm::vec3(0, 4, 2), 6.0F) - 3.0F) - 1.0F, 0.0F, 1.0F);
    return glm::mix(glm::vec3(0.04F), glm::vec3(index % 2 == 0 ? 0.55F : 0.38F), pure * pure);
}

/// How the values of neighbouring samples go together, in some of the slices.
struct Neighbourhoods {
    std::map<float, glm::dvec2> alike; ///< For each value: how many neighbours have it too, of how many.
    std::map<std::pair<float, float>, double> borders;

    /// False as soon as a value is negative, or there are too many for labels.
    bool survey(const Volume& volume) {
        const glm::ivec3 last = volume.lattice.size - 1;
        const glm::ivec3 stride = 1 + (last / glm::ivec3(1 << 20, 48, 16));
        for (glm::ivec3 point(0); point.z < last.z; point.z += stride.z) {
            for (point.y = 0; point.y < last.y; point.y += stride.y) {
                for (point.x = 0; point.x < last.x; ++point.x) {
                    note(volume, point);
                }
                if (alike.size() > maxLabels || alike.begin()->first < 0.0F) {
                    return false;
                }
            }
        }
        return true;
    }

    void note(const Volume& volume, glm::ivec3 point) {
        const float value = volume.valueAt(point);
        glm::dvec2& counts = alike.try_emplace(value, 0.0).first->second;
        for (int axis = 0; axis < 3; ++axis) {
            glm::ivec3 next = point;
            ++next[axis];
            const float other = volume.valueAt(next);
            counts += glm::dvec2(other == value, 1.0);
            if (other != value) {
                ++borders[std::minmax(value, other)];
            }
        }
    }
};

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
                if (rootOf(run) != largest) {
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

std::vector<Label> labelsIn(const Volume& volume) {
    std::set<float> values;
    const auto collect = [&](const auto& samples) {
        for (std::size_t i = 0; i < samples.size(); ++i) {
            if (i == 0 || samples[i] != samples[i - 1]) {
                const float value = *values.insert(volume.valueOf(samples[i])).first;
                if (value < 0.0F || value != std::floor(value) || values.size() > maxLabels + 1) {
                    return false;
                }
            }
        }
        return true;
    };
    std::vector<Label> labels;
    if (std::visit(collect, volume.samples)) {
        values.erase(0.0F);
        for (const float value : values) {
            labels.push_back({value, colorOfLabel(labels.size())});
        }
    }
    return labels;
}

bool looksLikeLabelMap(const Volume& volume) {
    Neighbourhoods found;
    if (!found.survey(volume) || found.alike.begin()->first != 0.0F) {
        return false;
    }
    const auto filling =
        std::ranges::count_if(found.alike, [](const auto& one) { return one.second.x > 0.5 * one.second.y; });
    if (2 * filling <= std::ssize(found.alike)) {
        return false;
    }
    // A smooth field passes from each value to the next. So do nested labels, but they are few.
    glm::dvec2 leaps(0.0);
    for (const auto& [values, count] : found.borders) {
        const auto next = found.alike.upper_bound(values.first);
        leaps += count * glm::dvec2(next != found.alike.end() && next->first < values.second, 1.0);
    }
    return (found.alike.size() <= 6 || leaps.x > 0.2 * leaps.y) && labelsIn(volume).size() > 1;
}

Volume maskOf(const Volume& volume, float iso) {
    std::vector<std::uint16_t> mask(volume.lattice.count());
    std::visit(
        [&](const auto& samples) {
            std::ranges::transform(samples, mask.begin(), [&](double sample) { return volume.valueOf(sample) >= iso; });
        },
        volume.samples);
    return {volume.lattice, std::move(mask)};
}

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
