#pragma once

#include "core/model.hpp"

namespace vitrine::geometry {

/// Collapses edges (Garland and Heckbert 1997) while the surface moves by less than about `error`, in model units.
/// Vertices are kept as they are, and those at one position count as one.
[[nodiscard]] std::vector<std::uint32_t> simplified(std::span<const Vertex> vertices,
                                                    std::span<const std::uint32_t> indices, float error);

/// What a shadow map needs of a model: its solid parts, simplified and merged into one, and its cut-outs as they are.
/// It leaves out the parts of some of the model's materials, if asked.
[[nodiscard]] Model shadowShapeOf(const Model& model, float error, std::span<const Material* const> without = {});

/// meshoptimizer's version, on which simplified meshes depend. The library cannot be asked which it is at run time, so
/// the header's number comes with a checksum of what it makes of a sample.
[[nodiscard]] std::string simplifierVersion();

} // namespace vitrine::geometry
