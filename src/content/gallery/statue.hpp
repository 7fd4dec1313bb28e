#pragma once

#include "core/model.hpp"

namespace vitrine::environment {

/// A seated cat, one unit tall, that faces +Z from the origin: unindexed triangles of one closed surface.
[[nodiscard]] std::vector<Vertex> sculptCat();

} // namespace vitrine::environment
