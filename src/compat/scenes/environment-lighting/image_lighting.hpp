#pragma once

#include "scenes/environment-lighting/ratio_shadows.hpp"
#include "scenes/environment-lighting/shading.hpp"
#include "scenes/environment-lighting/visibility_fit.hpp"
#include "techniques/environment/image_lighting.hpp"

namespace vitrine::environment {
struct Scenery {
    Set& set;
    Casters& casters;
    const Looks& looks;
    const Floor* floor = nullptr;
    std::span<const StandIn> standIns;
};

class ImageLighting : public ImageBasedLighting {
public:
    void draw(Frame& frame, const Scenery& scenery, const std::shared_ptr<const Panorama>& panorama,
              const LightingSettings& settings) {
        ImageBasedLighting::draw(frame, {scenery.set, scenery.casters, scenery.looks, scenery.floor, scenery.standIns},
                                 panorama, settings);
    }
};
} // namespace vitrine::environment
