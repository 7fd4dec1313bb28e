#pragma once

#include "core/model.hpp"
#include "gpu/frame.hpp"

/// Geometry as techniques take it: boxes, materials, and callbacks that make the draw calls. The vertices stay in their
/// owner's buffers, with the position at attribute 0, the normal at 1, texture coordinates at 2 and a colour at 3.
namespace vitrine {

enum class Faces {
    OfMaterial, ///< Both sides, or the front alone if the material says so.
    Back,
    Both,
};

/// What a pass reads of the geometry.
enum class DrawNeeds {
    Shape,   ///< Positions. For a cut-out also texture coordinates, and the colour map on unit 0.
    Surface, ///< All attributes, and any colour map on unit 0 and normal map on unit 1.
};

/// Grey, opaque and two-sided, with no maps.
[[nodiscard]] const Material& plainMaterial();

/// Triangles of one material, which are culled and sorted as one.
struct DrawCall {
    Bounds bounds;
    /// Binds a vertex array and what the pass needs, and draws. It changes no other state.
    std::function<void(const gl::Pass&, DrawNeeds)> submit;
    std::size_t triangles = 0; ///< Only counted.
    const Material* material = &plainMaterial();
    std::uint32_t materialIndex = 0; ///< For techniques that take a table with a row for each material.
    /// A surface with nothing to see beneath it. A ray of light that enters it comes out only through a face turned
    /// from the light, so those faces alone cast all of its shadow.
    bool ground = false;
    bool hidden = false; ///< From cameras. It still casts a directional light's shadow.

    /// Draws with the pass's program, after binding the material's uniforms.
    void draw(const gl::Pass& pass, Faces faces = Faces::OfMaterial) const;
    /// For passes that need only where the triangles are.
    void drawShape(const gl::Pass& pass, Faces faces = Faces::OfMaterial) const;
};

/// Draw calls in one coordinate system.
class DrawGroup {
public:
    /// Grows the bounds too.
    void add(DrawCall call);

    /// The calls that a projection may see, nearest to `eye` first, so that early depth tests reject the rest.
    /// The result is valid until the next call.
    [[nodiscard]] std::span<const DrawCall* const> visible(const glm::mat4& toClip, glm::vec3 eye) const;

    std::vector<DrawCall> calls;
    Bounds bounds;

private:
    mutable std::vector<const DrawCall*> visible_;
};

/// A rigid body.
struct MovingGroup {
    DrawGroup body;
    std::function<glm::mat4(double seconds)> placementAt; ///< Turns and moves the body, but does not scale it.
    Bounds range;                                         ///< Holds the body at all times.
};

/// Geometry that is drawn with programs of its own. The G-buffer and directional shadow maps take it in, but ray
/// queries do not see it.
struct CustomDrawable {
    Bounds bounds;
    std::uint64_t revision = 0; ///< Changes whenever its shape does.
    /// Writes the outputs of shaders/common/gbuffer_outputs.glsl.
    std::function<void(const gl::Pass&)> drawSurfaces;
    /// Writes depth alone, and returns how many triangles it drew.
    std::function<std::size_t(const gl::Pass&, const glm::mat4& worldToClip)> drawDepth;
};

struct Drawables {
    DrawGroup still; ///< In world space.
    std::vector<MovingGroup> moving;
    std::optional<CustomDrawable> custom;

    /// Holds the groups at all times. With no groups, it is the custom drawable's.
    [[nodiscard]] Bounds bounds() const;
};

/// Calls `visit(body, bodyToClip, eye)` for each moving group in turn. The view's uniforms must be bound.
/// During the call they, and the eye, are in the body's own space, so shaders need no model matrix.
template <class Visit>
void forEachMovingGroup(const View& view, double time, const gl::Pass& pass, const Drawables& drawables,
                        const Visit& visit) {
    if (drawables.moving.empty()) {
        return;
    }
    const glsl::ViewUniforms world = view.uniforms(time);
    for (const MovingGroup& group : drawables.moving) {
        const glm::mat4 placement = group.placementAt(time);
        glsl::ViewUniforms local = world;
        local.worldToView = world.worldToView * placement;
        local.viewToWorld = glm::inverse(placement) * world.viewToWorld;
        pass.uniforms(local, gl::UniformSlot::View);
        visit(group.body, view.worldToClip() * placement, glm::vec3(local.viewToWorld[3]));
    }
    pass.uniforms(world, gl::UniformSlot::View);
}

/// Calls `draw(call)` for each draw call that a view may see, as forEachMovingGroup does.
template <class Draw>
void forEachVisible(const View& view, double time, const gl::Pass& pass, const Drawables& drawables, const Draw& draw) {
    const auto visit = [&](const DrawGroup& group, const glm::mat4& toClip, glm::vec3 eye) {
        for (const DrawCall* call : group.visible(toClip, eye)) {
            draw(*call);
        }
    };
    visit(drawables.still, view.worldToClip(), view.camera.pose.eye);
    forEachMovingGroup(view, time, pass, drawables, visit);
}

/// Through the frame's own camera.
template <class Draw>
void forEachVisible(const Frame& frame, const gl::Pass& pass, const Drawables& drawables, const Draw& draw) {
    forEachVisible(frame.view(), frame.time(), pass, drawables, draw);
}

} // namespace vitrine
