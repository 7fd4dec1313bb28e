#pragma once

#include "core/camera.hpp"
#include "core/model.hpp"

#include <memory>

/// The built-in set: a cloister with a fountain, in metres, centred on the origin. North is -Z.
namespace vitrine::courtyard {

/// Generated on first use.
[[nodiscard]] std::shared_ptr<const Model> model();

[[nodiscard]] Camera camera();

} // namespace vitrine::courtyard
