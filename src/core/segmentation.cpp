#include "core/segmentation.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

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

} // namespace vitrine
