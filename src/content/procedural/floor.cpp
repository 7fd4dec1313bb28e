#include "content/procedural/floor.hpp"

#include "content/procedural/palette.hpp"
#include "core/sampling.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine {
namespace {

/// In metres. Its rings double in radius, so that depth and texture coordinates are precise near the middle.
Model pavedDisc() {
    constexpr int rings = 8;
    constexpr int spokes = 48;
    const auto corner = [](int ring, int spoke) {
        const glm::vec2 place =
            std::exp2(static_cast<float>(ring + 1)) * unitCircle(tau * static_cast<float>(spoke % spokes) / spokes);
        return glm::vec3(place.x, 0.0F, -place.y);
    };
    const procedural::Sculptor disc;
    const procedural::TiledMaterial& paving = procedural::palette().paving;
    for (int spoke = 0; spoke < spokes; ++spoke) {
        disc.face(paving, {glm::vec3(0.0F), corner(0, spoke), corner(0, spoke + 1)});
        for (int ring = 1; ring < rings; ++ring) {
            disc.face(paving, {corner(ring - 1, spoke), corner(ring, spoke), corner(ring, spoke + 1),
                               corner(ring - 1, spoke + 1)});
        }
    }
    return disc.finish();
}

} // namespace

void addFloor(World& world) {
    const Bounds bounds = world.contentInfo().bounds;
    const float gap = 1e-3F * bounds.diagonal(); // A floor of the model's own would fight with this one.
    const glm::vec3 foot(bounds.center().x, bounds.min.y - gap, bounds.center().z);
    const float metre = bounds.diagonal() / 4.0F;
    World floor(std::make_shared<const Model>(pavedDisc()));
    floor.markAsGround("paving");
    world.add(Instance::at(std::move(floor), glm::scale(glm::translate(glm::mat4(1.0F), foot), glm::vec3(metre))));
    world.keepShadowsAround(bounds);
}

} // namespace vitrine
