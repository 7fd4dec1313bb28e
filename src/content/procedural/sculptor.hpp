#pragma once

#include "geometry/model_builder.hpp"

#include <functional>
#include <span>

namespace vitrine::procedural {

/// A material, and how large its textures are in the world.
struct TiledMaterial {
    Material material;
    float tileSize = 1.0F;
};

/// What to make a shape of: a material, and a linear tint of at most 1.
struct Paint {
    Paint(const TiledMaterial& base, glm::vec3 linearTint = glm::vec3(1.0F)) // NOLINT(*-explicit-*)
        : finish(&base), tint(linearTint) {}

    const TiledMaterial* finish;
    glm::vec3 tint;
};

struct LatheOptions {
    int segments = 12;
    bool faceted = false;
    int lobes = 0;          ///< Flutes around the axis; give each at least three segments.
    float lobeDepth = 0.0F; ///< As a fraction of the radius.
};

/// Builds a model from simple shapes. It is a cheap handle: copies with other transforms add to the same surfaces.
/// Materials must outlive all of them.
class Sculptor {
public:
    Sculptor() : work_(std::make_shared<Work>()) {}

    [[nodiscard]] Sculptor at(glm::vec3 offset) const;
    [[nodiscard]] Sculptor turned(float degrees, glm::vec3 axis = {0.0F, 1.0F, 0.0F}) const;
    [[nodiscard]] Sculptor scaled(float factor) const;

    /// A flat convex face, counter-clockwise from the front, with its texture projected along the nearest axis.
    void face(const Paint& paint, std::initializer_list<glm::vec3> corners) const;
    void box(const Paint& paint, glm::vec3 low, glm::vec3 high) const;
    /// A counter-clockwise outline in XY, convex or not, drawn out from `back` to `front` along Z.
    void prism(const Paint& paint, std::span<const glm::vec2> outline, float back, float front) const;
    /// Spins (radius, height) points about Y. Going up with the outside on the right gives outward faces.
    void lathe(const Paint& paint, std::span<const glm::vec2> points, const LatheOptions& options = {}) const;
    void lathe(const Paint& paint, std::initializer_list<glm::vec2> points, const LatheOptions& options = {}) const {
        lathe(paint, std::span(points), options);
    }
    /// A grid over the unit square, facing the way of d/du x d/dv. The texture covers `extent` in model units.
    void sheet(const Paint& paint, glm::ivec2 cells, glm::vec2 extent,
               const std::function<glm::vec3(glm::vec2)>& positionAt) const;
    /// A round rod along a curve over 0..1.
    void tube(const Paint& paint, int segments, glm::vec2 radii, const std::function<glm::vec3(float)>& curve,
              int sides = 6) const;
    /// The whole texture on a parallelogram that stands on `foot`.
    void card(const Paint& paint, glm::vec3 foot, glm::vec3 halfWidth, glm::vec3 height) const;

    /// Where a point of this handle lies in the model.
    [[nodiscard]] glm::vec3 place(glm::vec3 point) const { return toWorld_ * glm::vec4(point, 1.0F); }

    [[nodiscard]] Model finish() const;

private:
    struct Work {
        std::vector<const TiledMaterial*> finishes;
        std::vector<geometry::Surface> surfaces;
    };

    void triangle(const Paint& paint, const Vertex& a, const Vertex& b, const Vertex& c) const;
    void quad(const Paint& paint, const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d) const;
    void projectedTriangle(const Paint& paint, glm::vec3 a, glm::vec3 b, glm::vec3 c) const;

    std::shared_ptr<Work> work_;
    glm::mat4 toWorld_{1.0F};
};

} // namespace vitrine::procedural
