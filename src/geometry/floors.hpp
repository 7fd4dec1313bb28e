#pragma once

#include "core/model.hpp"

namespace vitrine::geometry {

/// Whether level faces in the lowest fifth of the model, seen from above, cover a quarter of its plan. That tells a
/// place from an object.
[[nodiscard]] bool hasFloor(const Model& model);

} // namespace vitrine::geometry
