#pragma once

#include "content/garden/relief_set.hpp"
#include "core/height_field.hpp"
#include "reference/ray_scene.hpp"

namespace vitrine::displacement {

struct TrueHit {
    float distance = 0.0F;
    int surface = 0; ///< Panels count from 1, and the figure follows them.
    bool onRod = false;
    glm::vec2 uv{0.0F};
    glm::vec3 normal{0.0F, 1.0F, 0.0F}; ///< Smooth. On a panel's ground, that of the panel.
    glm::vec3 clear{0.0F};              ///< A point just off the surface, for a new ray to start from.
};

/// A site's displaced surfaces as real geometry, for rays on any number of threads. A panel is the mesh of bilinear
/// cells with a vertex at every texel, its rods are tubes, and the figure is finely and evenly tessellated.
class TrueGeometry {
public:
    TrueGeometry(std::shared_ptr<const ReliefSet> site, float heightScale);

    /// Shares the last one while anyone holds it.
    [[nodiscard]] static std::shared_ptr<const TrueGeometry> of(const std::shared_ptr<const ReliefSet>& site,
                                                                float heightScale);

    [[nodiscard]] std::optional<TrueHit> intersect(reference::Ray ray) const;

private:
    struct Slab {
        const HeightField* ground;
        glm::dmat4 fromWorld;
    };

    [[nodiscard]] std::optional<TrueHit> intersectPanel(std::size_t index, const reference::Ray& ray) const;

    std::shared_ptr<const ReliefSet> site_;
    float heightScale_;
    std::map<const Relief*, HeightField> grounds_;
    std::vector<Slab> slabs_;
    std::shared_ptr<const Model> meshes_; ///< A material for each surface, in their order.
    reference::RayScene meshRays_;
};

} // namespace vitrine::displacement
