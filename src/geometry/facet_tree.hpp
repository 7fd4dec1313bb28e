#pragma once

#include "core/bounds.hpp"

#include <array>
#include <span>
#include <vector>

namespace vitrine::geometry {

using Facet = std::array<glm::vec3, 3>;

/// Triangles under a complete binary tree of boxes, for measuring how far another surface strays from them.
class FacetTree {
public:
    /// There must be a facet.
    explicit FacetTree(std::span<const Facet> facets);

    /// Of the facets, with neighbours together.
    [[nodiscard]] std::span<const glm::vec3> centers() const { return centers_; }

    /// The distance of the farthest point from the facets, or `least` if that is more. A point is dropped as soon as a
    /// facet lies nearer than the farthest so far (Taha and Hanbury 2015). The search spreads from the last point's
    /// facet, so it is quickest where neighbours follow each other.
    [[nodiscard]] float farthestOf(std::span<const glm::vec3> points, float least) const;

private:
    struct Search;

    /// Until a facet is near enough. It looks into no box that is farther than `limit` or than the nearest facet.
    void spread(Search& search) const;
    void descend(std::size_t node, Search& search) const;

    std::vector<Facet> facets_;
    std::vector<glm::vec3> centers_;
    std::size_t firstLeaf_;
    std::vector<Bounds> boxes_; ///< The root is at 1.
};

} // namespace vitrine::geometry
