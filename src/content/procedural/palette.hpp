#pragma once

#include "content/procedural/sculptor.hpp"

namespace vitrine::procedural {

/// The materials that built-in sets are made of, in metres. Pale ones are meant to be tinted.
struct Palette {
    TiledMaterial paving;
    TiledMaterial ashlar;
    TiledMaterial limestone;
    TiledMaterial plaster;
    TiledMaterial floorTile;
    TiledMaterial mosaic;
    TiledMaterial roofTile;
    TiledMaterial clay;
    TiledMaterial wood;
    TiledMaterial bronze;
    TiledMaterial cloth;
    TiledMaterial leaves;
    TiledMaterial blossom;
    TiledMaterial water;
    TiledMaterial glaze;   ///< Plain, white and glossy.
    TiledMaterial diffuse; ///< Plain, white and rough.
};

/// Baked on first use.
[[nodiscard]] const Palette& palette();

} // namespace vitrine::procedural
