#pragma once

#include "core/model.hpp"

#include <functional>

namespace vitrine::geometry {

/// The submeshes whose materials are wanted, with only the vertices that they use. It has no skin or morph targets.
[[nodiscard]] Model partsOf(const Model& model, const std::function<bool(const Material&)>& wanted);

} // namespace vitrine::geometry
