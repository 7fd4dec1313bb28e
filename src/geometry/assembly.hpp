#pragma once

#include "core/asset.hpp"
#include "core/scene_graph.hpp"
#include "core/up_axis.hpp"

namespace vitrine::geometry {

struct AssemblyOptions {
    UpAxis up = UpAxis::Y;
    /// A clip's name or index. Empty is the first, if there is any, and "none" is the pose at rest.
    std::string clip;
};

/// Merges what stands still into one model, and makes bodies of the rest. Throws InputError if there is no such clip,
/// if nothing is drawn, or beyond a limit.
[[nodiscard]] Asset assemble(graph::SceneGraph graph, const AssemblyOptions& options = {});

/// Of a model that is ready as it is, and has no clips. Throws InputError if one is asked for.
[[nodiscard]] Asset assetOf(Model model, std::string_view clip = {});

} // namespace vitrine::geometry
