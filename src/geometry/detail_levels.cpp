#include "geometry/detail_levels.hpp"

#include "geometry/normals.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <array>
#include <bit>

namespace vitrine::geometry {
namespace {

using Corners = std::span<const std::uint32_t>;
using Facet = std::array<glm::vec3, 3>;

float squaredDistanceTo(const Facet& facet, glm::vec3 point) {
    const glm::vec3 normal = glm::cross(facet[1] - facet[0], facet[2] - facet[0]);
    const float area2 = glm::dot(normal, normal);
    bool above = area2 > 0.0F;
    float toEdges = std::numeric_limits<float>::max();
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::vec3 edge = facet.at((i + 1) % 3) - facet.at(i);
        const glm::vec3 offset = point - facet.at(i);
        above = above && glm::dot(glm::cross(edge, offset), normal) >= 0.0F;
        const float along = std::clamp(glm::dot(offset, edge) / std::max(glm::dot(edge, edge), 1e-30F), 0.0F, 1.0F);
        toEdges = std::min(toEdges, glm::dot(offset - along * edge, offset - along * edge));
    }
    const float height = glm::dot(point - facet[0], normal);
    return above ? height * height / area2 : toEdges;
}

/// Facets in Morton order, under a complete binary tree of boxes.
class FacetTree {
public:
    explicit FacetTree(std::span<const Facet> facets)
        : facets_(facets.size()), firstLeaf_(std::bit_ceil(facets.size())), boxes_(2 * firstLeaf_) {
        for (const Facet& facet : facets) {
            centers_.push_back((facet[0] + facet[1] + facet[2]) / 3.0F);
        }
        std::vector<std::uint32_t> places(facets.size());
        meshopt_spatialSortRemap(places.data(), &centers_.front().x, centers_.size(), sizeof(glm::vec3));
        for (std::size_t i = 0; i < facets.size(); ++i) {
            facets_[places[i]] = facets[i];
            for (const glm::vec3 corner : facets[i]) {
                boxes_[firstLeaf_ + places[i]].include(corner);
            }
        }
        for (std::size_t node = firstLeaf_ - 1; node > 0; --node) {
            boxes_[node] = {glm::min(boxes_[2 * node].min, boxes_[(2 * node) + 1].min),
                            glm::max(boxes_[2 * node].max, boxes_[(2 * node) + 1].max)};
        }
    }

    [[nodiscard]] std::span<const glm::vec3> centers() const { return centers_; }

    /// The distance of the farthest point from the facets, or `least` if that is more. A point is dropped as soon as a
    /// facet lies nearer than the farthest so far (Taha and Hanbury 2015), and the last point's facet is tried first.
    [[nodiscard]] float farthestOf(std::span<const glm::vec3> points, float least) const {
        Search search{.enough = least * least};
        for (const glm::vec3 point : points) {
            search.point = point;
            search.nearest = squaredDistanceTo(facets_[search.facet], point);
            descend(1, search);
            search.enough = std::max(search.enough, search.nearest);
        }
        return std::sqrt(search.enough);
    }

private:
    /// Its distances are squared.
    struct Search {
        glm::vec3 point{0.0F};
        float enough = 0.0F;
        float nearest = 0.0F;
        std::size_t facet = 0;
    };

    void descend(std::size_t node, Search& search) const {
        if (node >= firstLeaf_) {
            const float distance = squaredDistanceTo(facets_[node - firstLeaf_], search.point);
            search.facet = distance < search.nearest ? node - firstLeaf_ : search.facet;
            search.nearest = std::min(search.nearest, distance);
            return;
        }
        // An empty box is infinitely far away.
        const auto child = [&](std::size_t index) {
            const glm::vec3 gap =
                glm::max(glm::max(boxes_[index].min - search.point, search.point - boxes_[index].max), 0.0F);
            return std::pair(glm::dot(gap, gap), index);
        };
        const auto [near, far] = std::minmax({child(2 * node), child((2 * node) + 1)});
        for (const auto& [distance, index] : {near, far}) {
            if (search.nearest > search.enough && distance < search.nearest) {
                descend(index, search);
            }
        }
    }

    std::vector<Facet> facets_;
    std::vector<glm::vec3> centers_;
    std::size_t firstLeaf_;
    std::vector<Bounds> boxes_; ///< The root is at 1.
};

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
            twins_[corners_[i]].push_back(corners[i]);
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
        for (std::size_t i = 0; i < corners.size(); i += 3) {
            facets.push_back({positions_[corners[i]], positions_[corners[i + 1]], positions_[corners[i + 2]]});
        }
        return facets;
    }

    /// Gives each corner the vertex at its place whose normal best suits the new triangle.
    [[nodiscard]] std::vector<std::uint32_t> unwelded(Corners corners) const {
        std::vector<std::uint32_t> indices;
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
