#pragma once

#include "core/lights.hpp"
#include "core/panorama.hpp"
#include "gpu/placed_call.hpp"
#include "techniques/reflections/optics.hpp"

namespace vitrine::reflections {

/// The shaders keep the pieces' spheres in one vector. The mirror comes on top of these.
inline constexpr int maxPieces = 4;
/// What maps hold where there is no geometry, in units.
inline constexpr float backdropDistance = 1000.0F;

/// What a search may rely on. Both Round and Faceted are convex.
enum class Form { Any, Round, Faceted };

/// A shiny rigid body.
struct Piece {
    std::size_t instance = 0; ///< In the showroom's set.
    int row = 0;              ///< In the shaders' tables.
    Substance substance;
    /// Of a sphere and a box around the body's origin, with a margin.
    float radius = 1.0F;
    glm::vec3 halfSize{1.0F};
    Form form = Form::Any;

    [[nodiscard]] bool isMirror() const { return row == maxPieces; }
};

/// A diffuse room with shiny pieces in it: all that the methods draw.
struct Inputs {
    [[nodiscard]] glm::mat4 placement(const Piece& piece, double time) const {
        return drawables.instances[piece.instance].placementAt(time);
    }
    [[nodiscard]] bool hasRoom() const { return !drawables.still.calls.empty(); }

    Drawables drawables;       ///< The room, with the pieces as its moving groups.
    std::vector<Piece> pieces; ///< The mirror is the last.
    std::optional<Bounds> mirror;
    std::shared_ptr<const Panorama> backdrop; ///< Null is black.
    float unit = 1.0F;                        ///< About a metre, in the model's own units.
    glm::vec3 center{0.0F};                   ///< Of the room's maps: above the pieces, with a clear view.
    SpotLight spot;
    glm::vec3 ambient{0.0F};
    std::uint64_t revision = 0; ///< Changes whenever the shape of a piece does.
};

} // namespace vitrine::reflections
