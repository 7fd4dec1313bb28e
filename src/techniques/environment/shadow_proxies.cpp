#include "techniques/environment/shadow_proxies.hpp"

#include "core/color.hpp"
#include "core/map_sampling.hpp"
#include "core/sampling.hpp"
#include "geometry/simplifier.hpp"
#include "gpu/model_buffers.hpp"

#include <utility>

namespace vitrine::environment {
namespace {

// As fractions of the casters' diagonal: each is about half a texel of the maps that it is for.
constexpr float fineError = 0.0004F;
constexpr float coarseError = 0.002F;

bool isWall(const Material& material) {
    return material.layers && material.layers->transmission > 0.0F && !material.unlit;
}

/// Only these are simplified. The others need their maps, and are drawn as they are.
bool stopsAllLight(const Material& material) {
    return material.alphaMode() == AlphaMode::Opaque && !isWall(material);
}

/// The fraction of light that a wall lets through, as the mean over its maps.
float meanTransmittance(const Material& material) {
    constexpr std::uint32_t samples = 256;
    float sum = 0.0F;
    for (std::uint32_t index = 0; index < samples; ++index) {
        const glm::mat2 uvs(sobol(index), sobol(index));
        sum += sampleMap(material.layers->transmissionMap, uvs).r *
               (1.0F - (material.metallic * sampleMap(material, MapSlot::MetalRough, uvs).b)) *
               luminance(material.baseColor * glm::vec3(sampleMap(material, MapSlot::Color, uvs)));
    }
    return material.layers->transmission * sum / samples;
}

/// Of what stands still without the floor, or of the instances if they reach farther.
float diagonalOf(const Drawables& casters, const Material* floor) {
    Bounds still;
    for (const DrawCall& call : casters.still.calls) {
        if (call.material != floor) {
            still.merge(call.bounds);
        }
    }
    Bounds placed;
    for (const InstanceGroup& group : casters.instances) {
        placed.merge(group.range);
    }
    return std::max(still.empty() ? 0.0F : still.diagonal(), placed.empty() ? 0.0F : placed.diagonal());
}

std::shared_ptr<ModelBuffers> solidProxyOf(const Model& model, float error, std::vector<const Material*> without) {
    for (const Material& material : model.materials) {
        if (!stopsAllLight(material)) {
            without.push_back(&material);
        }
    }
    Model shape = geometry::shadowShapeOf(model, error, without);
    for (Material& material : shape.materials) {
        material = {.twoSided = material.twoSided}; // No map is uploaded again.
    }
    return std::make_shared<ModelBuffers>(std::make_shared<const Model>(std::move(shape)));
}

/// The solid parts of a model, for each kind of map.
struct SolidProxies {
    std::shared_ptr<ModelBuffers> fine;
    std::shared_ptr<ModelBuffers> coarse;
};

SolidProxies solidProxiesOf(const Model& model, float diagonal, const Material* floor, const Material* clear) {
    const std::shared_ptr<ModelBuffers> fine = solidProxyOf(model, fineError * diagonal, {floor});
    // Simplifying the fine proxy further is quicker, but it no longer knows which material is the clear one.
    return {fine, solidProxyOf(clear == nullptr ? fine->model() : model, coarseError * diagonal, {floor, clear})};
}

DrawGroup withSolidPartsFrom(const std::shared_ptr<ModelBuffers>& proxy, const DrawGroup& whole) {
    DrawGroup group = drawGroupOf(proxy);
    for (const DrawCall& call : whole.calls) {
        if (!stopsAllLight(*call.material)) {
            group.add(call);
        }
    }
    return group;
}

} // namespace

ShadowProxies::ShadowProxies(const Drawables& casters)
    : fine(casters), center(casters.bounds().center()), radius(0.5F * casters.bounds().diagonal()) {
    adoptWalls(fine.still);
    for (InstanceGroup& group : fine.instances) {
        adoptWalls(group.body);
    }
    coarse = fine;
}

ShadowProxies::ShadowProxies(const Drawables& casters, const Model& still, std::span<const BodyShape> bodies,
                             const Material* floor, const Material* clear, const std::optional<Bounds>& box)
    : fine{.instances = casters.instances},
      coarse(fine),
      shadowed(box),
      faces(floor != nullptr ? Faces::OfMaterial : Faces::Both) {
    const float diagonal = box ? box->diagonal() : diagonalOf(casters, floor);
    const SolidProxies ofStill = solidProxiesOf(still, diagonal, floor, clear);
    fine.still = withSolidPartsFrom(ofStill.fine, casters.still);
    coarse.still = withSolidPartsFrom(ofStill.coarse, casters.still);

    std::map<const Model*, float> scales;
    for (const auto& [model, scale] : bodies) {
        scales[model] = std::max({scales[model], scale, 1e-20F});
    }
    std::map<const Model*, SolidProxies> ofBodies;
    for (std::size_t index = 0; index < bodies.size(); ++index) {
        if (const Model* model = bodies[index].model) {
            if (!ofBodies.contains(model)) {
                ofBodies[model] = solidProxiesOf(*model, diagonal / scales[model], floor, clear);
            }
            fine.instances.at(index).body = withSolidPartsFrom(ofBodies[model].fine, casters.instances[index].body);
            coarse.instances.at(index).body = withSolidPartsFrom(ofBodies[model].coarse, casters.instances[index].body);
        }
    }
    for (Drawables* drawables : {&fine, &coarse}) {
        adoptWalls(drawables->still);
        for (InstanceGroup& group : drawables->instances) {
            adoptWalls(group.body);
        }
    }

    if (box) {
        center = box->center();
        radius = 0.5F * diagonal;
        return;
    }
    center = coarse.bounds().center();
    radius = 0.25F * diagonal; // A model that is as thin as a needle can simplify to nothing.
    for (const Vertex& vertex : ofStill.fine->model().mesh.vertices) {
        radius = std::max(radius, glm::distance(vertex.position, center));
    }
    for (const DrawCall& call : casters.still.calls) {
        radius = stopsAllLight(*call.material) ? radius : std::max(radius, call.bounds.farthestFrom(center));
    }
    for (const InstanceGroup& group : casters.instances) {
        radius = std::max(radius, group.range.farthestFrom(center));
    }
}

void ShadowProxies::adoptWalls(DrawGroup& group) {
    for (DrawCall& call : group.calls) {
        const Material& own = *call.material;
        if (!isWall(own)) {
            continue;
        }
        if (!walls_.contains(&own)) {
            const bool opaque = own.alphaMode() == AlphaMode::Opaque;
            Material door = own;
            door.blended = true;
            door.opacity = (opaque ? 1.0F : own.opacity) * (1.0F - meanTransmittance(own));
            door.colorMap = opaque ? nullptr : own.colorMap;
            walls_[&own] = {std::make_shared<Material>(door), own, door};
        }
        call.material = walls_[&own].cast.get();
        call.fullMaterial = true;
    }
}

void ShadowProxies::letLightThroughWalls(bool through) {
    if (std::exchange(wallsOpen_, through) == through) {
        return;
    }
    for (auto& [material, wall] : walls_) {
        *wall.cast = through ? wall.door : wall.own;
    }
}

} // namespace vitrine::environment
