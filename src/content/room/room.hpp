#pragma once

#include "core/model.hpp"

namespace vitrine::indirect {

enum class Ceiling { Plain, Glowing };

/// A closed room in the manner of the Cornell box (Goral et al. 1984), in metres: red on the left, green on the right,
/// and pale things between. The floor is at zero.
[[nodiscard]] std::shared_ptr<const Model> buildRoom(Ceiling ceiling);

} // namespace vitrine::indirect
