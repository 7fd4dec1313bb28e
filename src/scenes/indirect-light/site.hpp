#pragma once

#include "core/lights.hpp"
#include "gpu/gpu_tracer.hpp"
#include "techniques/indirect/point_lights.hpp"
#include "world/world.hpp"

namespace vitrine::indirect {

/// Where a spot hangs and how it moves: it circles, and its aim swings from side to side.
struct SpotRig {
    glm::vec3 position{0.0F};
    glm::vec3 target{0.0F};
    float orbit = 0.0F;      ///< The radius of its circle.
    glm::vec3 swing{0.0F};   ///< From the target to either end of the swing.
    float irradiance = 4.0F; ///< At the target.
    float coneDegrees = 130.0F;

    /// `phase` is in radians; at 0 it is at its position and aims at its target.
    [[nodiscard]] SpotLight at(float phase) const;
};

/// A model's emissive faces.
struct Emitters {
    std::vector<PointLight> samples; ///< Empty if there are none.
    SpotLight standIn;               ///< One wide spot with their place, direction and flux.
    /// Whether they are only maps, and too dim to light the model: a logo or a screen, and no lamp.
    bool decorative = false;
};

/// A world with all that the methods need of it. Making one needs no GL.
class LitWorld {
public:
    LitWorld(World content, const SpotRig& spotRig);
    /// Hangs the spot under the ceiling if the model is a room, and above it otherwise.
    [[nodiscard]] static LitWorld around(World content);

    /// For a model that is animated: brings its rays and its emitters to this moment.
    void follow(double seconds);

    /// The strongest of the world's own lights, as a spot. One that shines all round is aimed at the rig's target.
    [[nodiscard]] std::optional<SpotLight> ownSpotAt(double seconds) const;

    /// These two are uploaded on first use.
    [[nodiscard]] const GpuTracer& tracer();
    [[nodiscard]] const PointLights& emitterLights();

    World world;
    SpotRig rig;
    Emitters emitters;

private:
    void survey(const World& whole);

    double time_ = 0.0;
    std::optional<geometry::FlatBvh> tree_;
    std::optional<GpuTracer> tracer_;
    PointLights emitterLights_;
};

} // namespace vitrine::indirect
