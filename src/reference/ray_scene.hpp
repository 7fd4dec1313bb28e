#pragma once

#include "core/model.hpp"

#include <array>
#include <functional>
#include <limits>
#include <memory>
#include <optional>

namespace vitrine::reference {

struct Ray {
    glm::vec3 origin{0.0F};
    glm::vec3 direction{0.0F, 0.0F, -1.0F}; ///< Unit length.
    union {
        float tMax = std::numeric_limits<float>::infinity();
        float reach; ///< Its name in release 0.1.
    };
};

struct Hit {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F}; ///< Geometric, on the side that the ray came from.
    float distance = 0.0F;
    float clearance = 0.0F; ///< How far off the surface a new ray must start so as not to hit it through rounding.

    const Material* material = nullptr;
    bool front = true;             ///< Whether the ray came from the side that sees the corners counter-clockwise.
    glm::vec3 shadingNormal{0.0F}; ///< Interpolated, on the same side as `normal`.
    glm::vec3 tint{1.0F};
    glm::vec2 uv{0.0F};
    glm::mat2x3 uvGradient{0.0F}; ///< Columns: of u and of v, along the triangle.

    [[nodiscard]] glm::vec3 rayOrigin() const { return position + normal * clearance; }
};

/// Ray queries against a model, through Embree 3 or 4. Faces are two-sided, and cut-out textures cut holes, as they
/// do in the rasteriser. Queries may run on any number of threads.
class RayScene {
public:
    struct Triangle {
        std::array<glm::vec3, 3> corners{};
        const Material* material = nullptr;

        /// Out of the front, and as long as the area is large.
        [[nodiscard]] glm::dvec3 areaVector() const {
            return 0.5 * glm::cross(glm::dvec3(corners[1] - corners[0]), glm::dvec3(corners[2] - corners[0]));
        }
    };

    explicit RayScene(std::shared_ptr<const Model> model);

    /// Adds another scene, turned and moved but not scaled. Like a copy, this shares what is built and is cheap.
    void add(const RayScene& other, const glm::mat4& placement);

    [[nodiscard]] std::optional<Hit> intersect(const Ray& ray) const;
    [[nodiscard]] bool occluded(const Ray& ray) const;

    /// Those of the wanted materials, in world space.
    [[nodiscard]] std::vector<Triangle> triangles(const std::function<bool(const Material&)>& wanted) const;

private:
    struct Embree;
    struct Placed {
        std::shared_ptr<const Embree> embree;
        glm::mat4 toWorld{1.0F};

        [[nodiscard]] Ray toLocal(const Ray& ray) const;
    };

    std::shared_ptr<const Embree> embree_;
    std::vector<Placed> added_;
};

/// Of the Embree that is running.
[[nodiscard]] std::string rayTracerVersion();

} // namespace vitrine::reference
