#pragma once

#include "techniques/environment/ratio_shadows.hpp"
#include "techniques/environment/shading.hpp"
#include "techniques/environment/visibility_fit.hpp"

namespace vitrine::environment {

struct LightingSettings {
    Method method = Method::Ratio;
    PrefilterSettings prefilter;
    LightSettings lights;
    FitSettings fit;
    bool bounce = true; ///< With ratios: light from the floor and from whatever is in the way.
};

/// A level disc about the origin, which everything else stands on.
struct Floor {
    const Material* material = nullptr;
    float radius = 0.0F;
    std::vector<const Material*> ground; ///< The floor's, and those of the stands on it.
};

/// What is lit.
struct LightingInputs {
    const Drawables& drawables;
    const ShadowProxies& casters;
    const Looks& looks;
    const Floor* floor = nullptr;
    std::span<const StandIn> standIns;
};

/// Lights a world from a panorama, by any method but the reference, into the frame's target.
class ImageBasedLighting {
public:
    static void declare(Buffers& buffers);

    void draw(Frame& frame, const LightingInputs& inputs, const std::shared_ptr<const Panorama>& panorama,
              const LightingSettings& settings);

    /// These two offer buffers that cost a pass to make, after draw.
    void exposeEnvironment(Frame& frame, float roughness) { environment_.expose(frame, roughness); }
    void exposeCells(Frame& frame) { lights_.exposeCells(frame); }

private:
    /// What each camera needs of its own.
    struct Viewpoint {
        gl::Texture depth;
        Receivers receivers;
        RatioShadows ratios;
    };

    /// Works out the method's shadows for a view, and adds them to `light`.
    void shadow(Frame& frame, const ShadedView& shaded, Viewpoint& viewpoint, const FitSettings& fit,
                Illumination& light);
    Nearby surveyNearby(Frame& frame, const LightingInputs& inputs, Illumination& light);

    Environment environment_;
    SunDepth sun_;
    SampledLights lights_;
    VisibilityFit fit_;
    Shading shading_;
    Viewpoint eye_;
    Viewpoint seeThrough_; ///< Its depth is the eye's.
    Viewpoint overhead_;
    gl::Texture floorMap_;
};

} // namespace vitrine::environment
