#include "content/garden/relief_set.hpp"

namespace vitrine::displacement {

ReliefSet::ReliefSet(std::shared_ptr<const Model> plainProps, std::vector<Panel> flatPanels,
                     std::optional<PatchSurface> curvedFigure)
    : props(std::move(plainProps)),
      panels(std::move(flatPanels)),
      figure(std::move(curvedFigure)),
      contentInfo{.bounds = props->bounds},
      panelPatches(std::async(std::launch::deferred, [all = panels] {
          std::vector<PatchSurface> surfaces;
          std::ranges::transform(all, std::back_inserter(surfaces), patchesOf);
          return surfaces;
      })) {
    for (const Panel& panel : panels) {
        if (!distances.contains(panel.relief.get())) {
            distances.emplace(panel.relief.get(), distanceVolumeOf(*panel.relief));
        }
    }
}

Bounds ReliefSet::panelBounds(float heightScale) const {
    Bounds all;
    for (const Panel& panel : panels) {
        all.merge(panel.bounds(heightScale));
    }
    return all;
}

} // namespace vitrine::displacement
