#pragma once

#include "content/garden/relief_set.hpp"

namespace vitrine::displacement::garden {

/// A tortoise on cobbles, before a wall with a rosette, a grille and a motto. In metres; generated on first use.
[[nodiscard]] std::shared_ptr<const ReliefSet> site();

} // namespace vitrine::displacement::garden
