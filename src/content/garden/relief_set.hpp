#pragma once

#include "core/model.hpp"
#include "techniques/displacement/distance_volume.hpp"
#include "techniques/displacement/patch_surface.hpp"
#include "world/content_info.hpp"

#include <future>
#include <map>

namespace vitrine::displacement {

/// All that the scene shows. It never changes, and scenes and threads share it.
struct ReliefSet {
    ReliefSet(std::shared_ptr<const Model> plainProps, std::vector<Panel> flatPanels,
              std::optional<PatchSurface> curvedFigure);

    [[nodiscard]] Bounds panelBounds(float heightScale) const;

    std::shared_ptr<const Model> props; ///< Plain triangles. Its bounds hold the panels and the figure too.
    std::vector<Panel> panels;
    std::optional<PatchSurface> figure;
    /// A ball inside the figure, with its radius in W, which hides the sky from the ground as the figure would.
    glm::vec4 figureBulk{0.0F};
    ContentInfo contentInfo;

    std::map<const Relief*, DistanceVolume> distances; ///< Of the panels' reliefs, at their finest.
    /// One for each panel, made by the first thread that asks.
    std::shared_future<std::vector<PatchSurface>> panelPatches;
};

} // namespace vitrine::displacement
