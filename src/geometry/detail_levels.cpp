#include "geometry/detail_levels.hpp"

#include "geometry/facet_tree.hpp"
#include "geometry/normals.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <array>

namespace vitrine::geometry {
namespace {

using Corners = std::span<const std::uint32_t>;

/// One material's triangles, with the vertices that differ only in their shading joined so that edges can collapse.
class WeldedGroup {
public:
    WeldedGroup(std::span<const Vertex> vertices, Corners corners, Borders borders)
        : vertices_(vertices), original_(corners), borders_(borders), corners_(corners.size()) {
        Bounds bounds;
        for (const std::uint32_t corner : corners) {
            bounds.include(vertices[corner].position);
        }
        size_ = bounds.diagonal();
        // In units of its own size, so that no product of lengths leaves the range of a float.
        std::vector<std::array<float, 5>> keys;
        keys.reserve(corners.size());
        for (const std::uint32_t corner : corners) {
            const glm::vec3 position = (vertices[corner].position - bounds.min) / size_;
            const glm::vec2 uv = borders == Borders::Locked ? vertices[corner].uv : glm::vec2(0.0F);
            keys.push_back({position.x, position.y, position.z, uv.x, uv.y});
        }
        const std::size_t count = meshopt_generateVertexRemap(corners_.data(), nullptr, keys.size(), keys.data(),
                                                              keys.size(), sizeof(keys[0]));
        positions_.resize(count);
        twins_.resize(count);
        for (std::size_t i = 0; i < corners.size(); ++i) {
            positions_[corners_[i]] = {keys[i][0], keys[i][1], keys[i][2]};
            if (std::vector<std::uint32_t>& twins = twins_[corners_[i]]; twins.empty() || twins.back() != corners[i]) {
                twins.push_back(corners[i]);
            }
        }
    }

    /// Each from the one before. The simplifier's own error is weighted by area, and thinks little of losing a whole
    /// plank or bar, so the error is measured instead.
    [[nodiscard]] std::vector<DetailLevel> stages() const {
        std::vector<DetailLevel> found{{.indices = {original_.begin(), original_.end()}}};
        const FacetTree whole(facetsOf(corners_));
        float stray = 1e-5F; // Never 0, so that an error of 0 selects the mesh itself.
        const unsigned options = borders_ == Borders::Locked ? unsigned{meshopt_SimplifyLockBorder} : 0U;
        for (std::vector<std::uint32_t> kept = corners_;;) {
            const std::size_t before = kept.size();
            const std::size_t wanted = 3 * (before / (borders_ == Borders::Locked ? 6 : 4));
            kept.resize(meshopt_simplify(kept.data(), kept.data(), before, &positions_.front().x, positions_.size(),
                                         sizeof(glm::vec3), wanted, 1.0F, options, nullptr));
            if (kept.empty() || 10 * kept.size() > 9 * before) {
                break;
            }
            // The Hausdorff distance, taken never to fall from one stage to the next.
            const FacetTree stage(facetsOf(kept));
            stray = whole.farthestOf(stage.centers(),
                                     stage.farthestOf(whole.centers(), stage.farthestOf(positions_, stray)));
            found.push_back({unwelded(kept), size_ * stray});
        }
        if (borders_ == Borders::Free) {
            found.push_back({.error = size_});
        }
        return found;
    }

private:
    [[nodiscard]] std::vector<Facet> facetsOf(Corners corners) const {
        std::vector<Facet> facets;
        facets.reserve(corners.size() / 3);
        for (std::size_t i = 0; i < corners.size(); i += 3) {
            facets.push_back({positions_[corners[i]], positions_[corners[i + 1]], positions_[corners[i + 2]]});
        }
        return facets;
    }

    /// Gives each corner the vertex at its place whose normal best suits the new triangle.
    [[nodiscard]] std::vector<std::uint32_t> unwelded(Corners corners) const {
        std::vector<std::uint32_t> indices;
        indices.reserve(corners.size());
        for (std::size_t i = 0; i < corners.size(); i += 3) {
            const glm::vec3 face =
                faceNormal(positions_[corners[i]], positions_[corners[i + 1]], positions_[corners[i + 2]]);
            for (const std::uint32_t corner : corners.subspan(i, 3)) {
                indices.push_back(std::ranges::max(
                    twins_[corner], {}, [&](std::uint32_t twin) { return glm::dot(vertices_[twin].normal, face); }));
            }
        }
        return indices;
    }

    std::span<const Vertex> vertices_;
    Corners original_;
    Borders borders_;
    float size_ = 0.0F;
    std::vector<std::uint32_t> corners_; ///< Into the two below.
    std::vector<glm::vec3> positions_;
    std::vector<std::vector<std::uint32_t>> twins_;
};

/// The smallest stage of every group that is within `error`.
DetailLevel levelWithin(std::span<const std::vector<DetailLevel>> groups, float error) {
    DetailLevel level{.error = error};
    for (const std::vector<DetailLevel>& stages : groups) {
        auto smallest = stages.rbegin();
        while (smallest->error > error) {
            ++smallest; // The first stage has no error.
        }
        level.indices.insert(level.indices.end(), smallest->indices.begin(), smallest->indices.end());
    }
    return level;
}

/// Drops the levels that matter least: those that save a small fraction of triangles, over a short range of distances.
void thinOut(std::vector<DetailLevel>& levels, std::size_t count) {
    while (levels.size() > std::max<std::size_t>(count, 1)) {
        std::size_t cheapest = levels.size() - 1;
        float least = std::numeric_limits<float>::max();
        for (std::size_t i = 1; i + 1 < levels.size(); ++i) {
            const float loss = std::log(static_cast<float>(levels[i - 1].indices.size()) /
                                        static_cast<float>(levels[i].indices.size())) *
                               std::log(levels[i + 1].error / levels[i].error);
            if (loss < least) {
                least = loss;
                cheapest = i;
            }
        }
        levels.erase(levels.begin() + static_cast<std::ptrdiff_t>(cheapest));
    }
}

} // namespace

std::vector<DetailLevel> detailLevels(std::span<const Vertex> vertices, std::span<const Corners> groups,
                                      Borders borders, std::size_t count) {
    std::vector<std::vector<DetailLevel>> stages;
    std::vector<float> errors;
    for (const Corners group : groups) {
        for (const DetailLevel& stage : stages.emplace_back(WeldedGroup(vertices, group, borders).stages())) {
            errors.push_back(stage.error);
        }
    }
    std::ranges::sort(errors);
    std::vector<DetailLevel> levels;
    for (const float error : errors) {
        DetailLevel level = levelWithin(stages, error);
        if (levels.empty() || level.indices.size() < levels.back().indices.size()) {
            levels.push_back(std::move(level));
        }
    }
    thinOut(levels, count);
    return levels;
}

} // namespace vitrine::geometry
