#include "scenes/displacement/true_geometry.hpp"

#include "core/height_field_ray.hpp"
#include "core/parallel.hpp"
#include "techniques/displacement/rods.hpp"

#include <mutex>

namespace vitrine::displacement {
namespace {

/// Along each patch of the figure.
constexpr int figureSegments = 20;

/// A tile's heights, and one more on every side, bottom row first.
HeightField groundOf(const Relief& relief) {
    const FloatImage& heights = relief.ground().heights;
    FloatImage samples({heights.width() + 2, heights.height() + 2}, 1);
    for (int y = 0; y < samples.height(); ++y) {
        for (int x = 0; x < samples.width(); ++x) {
            samples.at(x, y) = texelOf(heights, {x - 1, y - 1}, relief.repeats);
        }
    }
    return HeightField(std::move(samples));
}

void fillGrid(std::span<Vertex> grid, const PatchSurface& figure, const Patch& patch, float heightScale) {
    constexpr int side = figureSegments + 1;
    const auto vertex = [grid](glm::ivec2 node) -> Vertex& {
        node = glm::clamp(node, 0, figureSegments);
        return grid.begin()[(node.y * side) + node.x];
    };
    for (int i = 0; i < side * side; ++i) {
        const glm::vec2 at = glm::vec2(i % side, i / side) / float{figureSegments};
        grid.begin()[i] = {.position = displacedPointOf(figure, patch, at, heightScale),
                           .uv = acrossPatch(patch, &PatchCorner::uv, at)};
    }
    for (int i = 0; i < side * side; ++i) {
        const glm::ivec2 node(i % side, i / side);
        const auto across = [&](glm::ivec2 way) { return vertex(node + way).position - vertex(node - way).position; };
        vertex(node).normal = glm::normalize(glm::cross(across({1, 0}), across({0, 1})));
    }
}

void addFigure(Mesh& mesh, const PatchSurface& figure, float heightScale) {
    constexpr std::uint32_t side = figureSegments + 1;
    const std::size_t first = mesh.vertices.size();
    mesh.vertices.resize(first + (figure.patches.size() * side * side));
    parallelFor(static_cast<int>(figure.patches.size()), [&](int index) {
        const auto patch = static_cast<std::size_t>(index);
        fillGrid(std::span(mesh.vertices).subspan(first + (patch * side * side)), figure, figure.patches[patch],
                 heightScale);
    });
    for (std::uint32_t node = 0; first + node < mesh.vertices.size(); ++node) {
        if (node % side < figureSegments && node / side % side < figureSegments) {
            const auto low = static_cast<std::uint32_t>(first + node);
            mesh.indices.insert(mesh.indices.end(), {low, low + 1, low + side + 1, low, low + side + 1, low + side});
        }
    }
}

std::shared_ptr<const Model> meshesOf(const ReliefSet& site, float heightScale) {
    Model model{.materials = std::vector<Material>(site.panels.size() + 1), .bounds = site.props->bounds};
    for (std::uint32_t surface = 0; surface < model.materials.size(); ++surface) {
        const auto first = static_cast<std::uint32_t>(model.mesh.indices.size());
        if (surface < site.panels.size() && site.panels[surface].relief->overhang) {
            addRods(model.mesh, site.panels[surface], heightScale);
        } else if (surface == site.panels.size() && site.figure) {
            addFigure(model.mesh, *site.figure, heightScale);
        }
        if (const auto count = static_cast<std::uint32_t>(model.mesh.indices.size()) - first; count > 0) {
            model.parts.push_back({.firstIndex = first, .indexCount = count, .material = surface});
        }
    }
    return std::make_shared<const Model>(std::move(model));
}

} // namespace

TrueGeometry::TrueGeometry(std::shared_ptr<const ReliefSet> site, float heightScale)
    : site_(std::move(site)), heightScale_(heightScale), meshes_(meshesOf(*site_, heightScale)), meshRays_(meshes_) {
    for (const Panel& panel : site_->panels) {
        if (!grounds_.contains(panel.relief.get())) {
            grounds_.emplace(panel.relief.get(), groundOf(*panel.relief));
        }
        slabs_.push_back({&grounds_.at(panel.relief.get()), glm::inverse(glm::dmat4(panel.slabToWorld(heightScale)))});
    }
}

std::shared_ptr<const TrueGeometry> TrueGeometry::of(const std::shared_ptr<const ReliefSet>& site, float heightScale) {
    static std::mutex mutex;
    static std::weak_ptr<const TrueGeometry> last;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<const TrueGeometry> geometry = last.lock();
    if (!geometry || geometry->site_ != site || geometry->heightScale_ != heightScale) {
        geometry = std::make_shared<const TrueGeometry>(site, heightScale);
        last = geometry;
    }
    return geometry;
}

std::optional<TrueHit> TrueGeometry::intersect(reference::Ray ray) const {
    std::optional<TrueHit> nearest;
    if (const std::optional<reference::Hit> hit = meshRays_.intersect(ray)) {
        const auto index = static_cast<std::size_t>(hit->material - meshes_->materials.data());
        nearest = {.distance = hit->distance,
                   .surface = static_cast<int>(index) + 1,
                   .onRod = index < slabs_.size(),
                   .uv = hit->uv,
                   .normal = hit->shadingNormal,
                   .clear = hit->rayOrigin()};
        ray.tMax = hit->distance;
    }
    for (std::size_t index = 0; index < slabs_.size(); ++index) {
        if (const std::optional<TrueHit> hit = intersectPanel(index, ray)) {
            nearest = hit;
            ray.tMax = hit->distance;
        }
    }
    return nearest;
}

std::optional<TrueHit> TrueGeometry::intersectPanel(std::size_t index, const reference::Ray& ray) const {
    const Panel& panel = site_->panels[index];
    const Slab& slab = slabs_[index];
    const glm::dvec3 origin = slab.fromWorld * glm::dvec4(ray.origin, 1.0);
    const glm::dvec3 direction = slab.fromWorld * glm::dvec4(ray.direction, 0.0);
    const glm::dvec3 perUnit = 1.0 / glm::mix(direction, glm::dvec3(1e-30), glm::equal(direction, glm::dvec3(0.0)));
    constexpr double margin = 1e-4; // Heights of exactly 0 and 1 lie inside the slab.
    const glm::dvec3 toLow = (glm::dvec3(0.0, 0.0, -margin) - origin) * perUnit;
    const glm::dvec3 toHigh = (glm::dvec3(panel.tiles(), 1.0 + margin) - origin) * perUnit;
    const glm::dvec3 enters = glm::min(toLow, toHigh);
    const glm::dvec3 leaves = glm::max(toLow, toHigh);
    const double far = std::min({leaves.x, leaves.y, leaves.z, double{ray.tMax}});
    const glm::dvec2 texels(slab.ground->cells() - 1);

    // One tile after another. The field reaches half a texel beyond each, which covers the nudge into the next.
    for (double near = std::max({enters.x, enters.y, enters.z, 0.0}); near < far;) {
        const double nudge = 1e-9 * (1.0 + near);
        const glm::dvec2 tile = glm::floor(glm::dvec2(origin + (near + nudge) * direction));
        const glm::dvec2 exits =
            (tile + glm::step(0.0, glm::dvec2(perUnit)) - glm::dvec2(origin)) * glm::dvec2(perUnit);
        const double end = std::max(std::min({exits.x, exits.y, far}), near + nudge);
        const FieldRay inTile{.start = (glm::dvec2(origin) - tile) * texels + 0.5,
                              .step = glm::dvec2(direction) * texels,
                              .startHeight = origin.z,
                              .climb = direction.z};
        if (const std::optional<double> along = intersectField(*slab.ground, inTile, near, end)) {
            const auto distance = static_cast<float>(*along);
            const glm::vec3 up = panel.placement[2];
            // Back along the ray too, for the sake of upright walls.
            const glm::vec3 lift = 2e-3F * panel.relief->depth * (up - ray.direction);
            return TrueHit{.distance = distance,
                           .surface = static_cast<int>(index) + 1,
                           .uv = origin + *along * direction,
                           .normal = up,
                           .clear = ray.origin + distance * ray.direction + lift};
        }
        near = end;
    }
    return std::nullopt;
}

} // namespace vitrine::displacement
