#pragma once

#include "content/procedural/sculptor.hpp"

namespace vitrine::reflections::salon {

/// What the salon is made of. All of it is diffuse, so that every reflection in a picture is a technique's work.
struct Materials {
    procedural::TiledMaterial marble;
    procedural::TiledMaterial damask;    ///< Pale, to be tinted.
    procedural::TiledMaterial landscape; ///< One picture, a unit square.
    procedural::TiledMaterial paint;     ///< Plain and white.
    procedural::TiledMaterial dusk;      ///< A window pane.
    procedural::TiledMaterial lamp;
};

[[nodiscard]] Materials bakeFinishes();

} // namespace vitrine::reflections::salon
