#pragma once

#include "core/model.hpp"

#include <memory>

namespace vitrine::iso {

/// A plinth on a paved terrace, scaled and placed so that a box stands on it.
[[nodiscard]] std::shared_ptr<const Model> terraceUnder(const Bounds& exhibit);

} // namespace vitrine::iso
