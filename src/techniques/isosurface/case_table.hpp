#pragma once

#include <cstdint>
#include <vector>

namespace vitrine::iso {

/// The marching-cubes triangles for each of the 256 sets of inside corners, in rows of eight entries. An entry holds
/// three edges of five bits (the lower corner, then the axis), wound to face outwards; and from bit 16, how many
/// entries are left in the row, itself included.
[[nodiscard]] std::vector<std::uint32_t> deriveCaseTable();

} // namespace vitrine::iso
