#pragma once

#include "techniques/displacement/relief.hpp"

#include <cstdint>

namespace vitrine::displacement {

/// A 3D map of the distance to a relief (Donnelly 2005). Voxels tile the maps as texels do, the first slice lies on the
/// bottom of the slab and the last on its top. X runs fastest, then Y upwards, then Z.
struct DistanceVolume {
    /// The value on the surface. Under it the distance is negative, so the surface can lie between two voxels.
    static constexpr float surfaceValue = 0.2F;

    glm::ivec3 voxels{1};
    std::vector<std::uint16_t> distances; ///< From `surfaceValue` up to 1, which is the depth of the slab.
    /// With an overhang: the normal of the nearest rod, and in alpha whether that is nearer than the ground.
    std::vector<glm::u8vec4> rodNormals;
};

/// A voxel is two texels wide, or more on a map of over 1024. `coarsening` multiplies that.
[[nodiscard]] DistanceVolume distanceVolumeOf(const Relief& relief, int coarsening = 1);

} // namespace vitrine::displacement
