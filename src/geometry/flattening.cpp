#include "geometry/flattening.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "geometry/deformation.hpp"
#include "geometry/model_merger.hpp"

namespace vitrine::geometry {
namespace {

void appendPlaced(Model& all, const Model& placed, std::size_t firstMaterial) {
    for (Submesh part : placed.parts) {
        part.firstIndex += static_cast<std::uint32_t>(all.mesh.indices.size());
        part.material += static_cast<std::uint32_t>(firstMaterial);
        all.parts.push_back(part);
        all.bounds.merge(part.bounds);
    }
    for (const std::uint32_t index : placed.mesh.indices) {
        all.mesh.indices.push_back(index + static_cast<std::uint32_t>(all.mesh.vertices.size()));
    }
    appendVertices(all.mesh, placed.mesh);
}

void measure(Extent& extent, const Mesh& mesh, const glm::mat4& toWorld) {
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const auto corner = [&](std::size_t which) {
            const glm::vec3 point = toWorld * glm::vec4(mesh.vertices[mesh.indices[first + which]].position, 1.0F);
            extent.bounds.include(point);
            return glm::dvec3(point);
        };
        const glm::dvec3 apex = corner(0);
        *extent.area += 0.5 * glm::length(glm::cross(corner(1) - apex, corner(2) - apex));
    }
}

} // namespace

void forEachPosed(const Asset& asset, double seconds,
                  const std::function<void(const Model&, std::span<const glm::mat4> places)>& visit) {
    visit(*asset.still, std::array{glm::mat4(1.0F)});
    for (const Asset::Body& body : asset.bodies) {
        std::vector<glm::mat4> places(body.copyCount(), body.placementAt ? body.placementAt(seconds) : glm::mat4(1.0F));
        for (std::size_t copy = 0; body.copies && copy < places.size(); ++copy) {
            places[copy] *= body.copies->placed[copy].transform;
        }
        if (body.poseAt) {
            visit(deformed(*body.model, body.poseAt(seconds)), places);
        } else {
            visit(*body.model, places);
        }
    }
}

std::shared_ptr<const Model> flattened(const Asset& asset, double seconds) {
    if (asset.bodies.empty()) {
        return asset.still;
    }
    if (asset.triangleCount() > limits::triangles) {
        throw InputError("with its instances the model has {} triangles, and one mesh of it can have {}",
                         asset.triangleCount(), limits::triangles);
    }
    Model all{.origin = asset.still->origin, .warnings = asset.still->warnings};
    forEachPosed(asset, seconds, [&all](const Model& model, std::span<const glm::mat4> places) {
        for (const glm::mat4& toWorld : places) {
            appendPlaced(all, transformed(model, toWorld), all.materials.size());
        }
        all.materials.insert(all.materials.end(), model.materials.begin(), model.materials.end());
    });
    return std::make_shared<const Model>(std::move(all));
}

Extent extentOf(const Asset& asset, double seconds) {
    Extent extent{.area = asset.triangleCount() <= 2 * limits::triangles ? std::optional(0.0) : std::nullopt};
    forEachPosed(asset, seconds, [&extent](const Model& model, std::span<const glm::mat4> places) {
        for (const glm::mat4& toWorld : places) {
            if (extent.area) {
                measure(extent, model.mesh, toWorld);
            } else if (!model.bounds.empty()) {
                extent.bounds.merge(model.bounds.transformed(toWorld));
            }
        }
    });
    return extent;
}

} // namespace vitrine::geometry
