#pragma once

#include "gpu/drawables.hpp"

#include <map>

namespace vitrine::environment {

/// The triangles of an instance's body.
struct BodyShape {
    const Model* model = nullptr; ///< Null for one that deforms, which casts its shadow as it is.
    float scale = 1.0F;           ///< The most that it is enlarged by in the world.
};

/// What casts shadows, simplified as far as each kind of map allows. Making them needs no GL.
class ShadowProxies {
public:
    /// The geometry as it is, for those who have only its draw calls.
    explicit ShadowProxies(const Drawables& casters);

    /// `still` is the model of the still group, and `bodies` has one for each instance.
    /// `floor` is left out: it shades only lights from below, and those are never sampled. `clear` shades only the sun,
    /// which it gathers into a caustic; light from all around comes through it much as it went in.
    /// With `box`, the maps are spent on that alone.
    ShadowProxies(const Drawables& casters, const Model& still, std::span<const BodyShape> bodies,
                  const Material* floor = nullptr, const Material* clear = nullptr,
                  const std::optional<Bounds>& box = std::nullopt);

    /// Walls that transmit cast their shadow through a screen door, unless they are made of something else for now.
    void letLightThroughWalls(bool through);

    Drawables fine;         ///< For the sun's map.
    Drawables coarse;       ///< For the small maps of the sampled lights.
    glm::vec3 center{0.0F}; ///< Of a ball that holds them at all times.
    float radius = 0.0F;
    std::optional<Bounds> shadowed; ///< If the ball holds only this. What lies outside it may go unshadowed.
    /// A one-sided sheet stops light from behind too. What stands on a floor is taken to be closed.
    Faces faces = Faces::Both;

private:
    /// The material that a wall casts its shadow with, and the two that this may be.
    struct Wall {
        std::shared_ptr<Material> cast;
        Material own;
        Material door;
    };

    /// Gives a group's walls their materials.
    void adoptWalls(DrawGroup& group);

    std::map<const Material*, Wall> walls_;
    bool wallsOpen_ = true;
};

} // namespace vitrine::environment
