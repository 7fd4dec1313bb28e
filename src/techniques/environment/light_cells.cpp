#include "techniques/environment/light_cells.hpp"

#include "core/color.hpp"
#include "core/sampling.hpp"

#include <utility>

namespace vitrine::environment {
namespace {

/// Light that is summed over some directions.
struct Patch {
    void add(const Patch& other) {
        irradiance += other.irradiance;
        moment += other.moment;
    }
    [[nodiscard]] double power() const { return luminance(glm::vec3(irradiance)); }

    glm::dvec3 irradiance{0.0};
    glm::dvec3 moment{0.0}; ///< Each direction times its luminance.
};

/// Some thirty for each of the most lights that there can be. Each keeps where in it its light lies.
std::vector<Patch> patchesOf(const Panorama& panorama) {
    constexpr int columns = 128;
    constexpr int rows = 64;
    const Size size = panorama.image().size();
    std::vector<Patch> patches(std::size_t{columns} * rows);
    for (int y = 0; y < size.height; ++y) {
        const float solidAngle = panorama.solidAngle(y);
        for (int x = 0; x < size.width; ++x) {
            const glm::vec3 power = panorama.texel(x, y) * solidAngle;
            const glm::vec3 direction = Panorama::directionAt((glm::vec2(x, y) + 0.5F) / size.vec());
            patches[(y * rows / size.height * columns) + (x * columns / size.width)].add(
                {power, direction * luminance(power)});
        }
    }
    std::erase_if(patches, [](const Patch& patch) { return patch.power() <= 0.0; });
    return patches;
}

std::size_t nearestCell(std::span<const LightCell> cells, glm::vec3 direction) {
    std::size_t nearest = 0;
    float closest = -2.0F;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (const float cosine = glm::dot(cells[i].toward, direction); cosine > closest) {
            closest = cosine;
            nearest = i;
        }
    }
    return nearest;
}

/// Gives each cell its light. With `move`, it then goes to the centre of that light.
void assignPatches(std::span<const Patch> patches, std::span<LightCell> cells, bool move) {
    std::vector<Patch> sums(cells.size());
    std::vector<std::pair<double, const Patch*>> worst(cells.size()); // The patch that each cell stands for least well.
    for (const Patch& patch : patches) {
        const std::size_t cell = nearestCell(cells, patch.moment / patch.power());
        sums[cell].add(patch);
        worst[cell] =
            std::max(worst[cell], {patch.power() - glm::dot(patch.moment, glm::dvec3(cells[cell].toward)), &patch});
    }
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const double length = glm::length(sums[i].moment);
        cells[i].irradiance = sums[i].irradiance;
        cells[i].spread =
            length > 0.0 ? static_cast<float>(2.0 * std::sqrt(std::max(1.0 - (length / sums[i].power()), 0.0))) : 0.0F;
        auto& neediest = *std::ranges::max_element(worst);
        if (move && length > 0.0) {
            cells[i].toward = sums[i].moment / length;
        } else if (move && neediest.second != nullptr) {
            // Many samples fall on a sun, and all but one are left with nothing.
            cells[i].toward = glm::normalize(std::exchange(neediest, {}).second->moment);
        }
    }
}

} // namespace

std::vector<LightCell> lightCellsOf(const Panorama& panorama, int count, int relaxation) {
    std::vector<LightCell> cells;
    for (int i = 0; i < count; ++i) {
        const glm::vec2 unit(sobol(static_cast<std::uint32_t>(i)).x, static_cast<float>(i) / static_cast<float>(count));
        cells.push_back({.toward = panorama.sample(glm::fract(unit + 0.5F / static_cast<float>(count))).direction});
    }
    const std::vector<Patch> patches = patchesOf(panorama);
    for (int round = 0; round <= relaxation; ++round) {
        assignPatches(patches, cells, round < relaxation);
    }
    return cells;
}

FloatImage drawLightCells(const Panorama& panorama, std::span<const LightCell> cells) {
    FloatImage picture({512, 256}, 4);
    std::vector<std::size_t> above(static_cast<std::size_t>(picture.width()));
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const glm::vec3 direction = Panorama::directionAt((glm::vec2(x, y) + 0.5F) / picture.size().vec());
            const std::size_t cell = nearestCell(cells, direction);
            const bool border = (x > 0 && cell != above[x - 1]) || (y > 0 && cell != above[x]);
            above[x] = cell;
            glm::vec3 color = panorama.radiance(direction);
            color *= (border ? 0.1F : 1.0F) / (1.0F + luminance(color));
            if (glm::distance(direction, cells[cell].toward) < 0.025F) {
                color = {1.0F, 0.05F, 0.0F};
            }
            std::copy_n(&color.x, 3, &picture.at(x, y));
        }
    }
    return picture;
}

} // namespace vitrine::environment
