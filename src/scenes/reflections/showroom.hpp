#pragma once

#include "techniques/reflections/inputs.hpp"
#include "world/world.hpp"

namespace vitrine::reflections {

/// Builds the methods' inputs together with the same as a world, for the path tracer. It needs no GL.
struct Showroom : Inputs {
    explicit Showroom(Model room) : world(std::make_shared<const Model>(std::move(room))), bare_(world) {
        drawables = world.drawables();
    }

    /// The body's origin is the centre of its maps. `placementAt` turns and moves it.
    void addPiece(Model body, const Substance& substance, std::function<glm::mat4(double)> placementAt,
                  Form form = Form::Any);
    /// A silvered rectangle that faces +Z. Add it after the pieces.
    void addMirror(const Bounds& pane);

    /// Takes out the pieces and the mirror, so that others can be added.
    void clear() {
        world = bare_;
        pieces.clear();
        mirror.reset();
        ++revision;
    }

    World world; ///< The room, with the pieces as its instances.

private:
    World bare_;
};

} // namespace vitrine::reflections
