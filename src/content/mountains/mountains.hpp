#pragma once

#include "core/camera.hpp"
#include "techniques/terrain/landscape.hpp"

/// The built-in landscape: an eroded range around a lake. Lengths are in metres.
namespace vitrine::terrain::mountains {

inline constexpr float width = 10'240.0F;
inline constexpr float relief = 2000.0F;
inline constexpr float lakeLevel = 0.025F; ///< A fraction of the relief.

/// 2049 samples a side. Generated once, by the first caller.
[[nodiscard]] std::shared_ptr<const Survey> survey();

[[nodiscard]] Camera camera();

} // namespace vitrine::terrain::mountains
