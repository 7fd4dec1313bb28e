#pragma once

#include "core/asset.hpp"

namespace vitrine::geometry {

/// The opaque triangles of an asset at time 0, as one two-sided model for a few rays. A large one is coarsened by
/// vertex clustering (Rossignac and Borrel 1993) in a grid over `region`; a cell keeps one of its own vertices, so that
/// flat walls stay flat. Copies beyond limits::triangles are left out.
[[nodiscard]] Model coarseShell(const Asset& asset, const Bounds& region);

} // namespace vitrine::geometry
