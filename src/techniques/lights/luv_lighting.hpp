#pragma once

#include "techniques/lights/light_buffer.hpp"
#include "techniques/lights/light_volumes.hpp"
#include "techniques/lights/surfaces.hpp"

namespace vitrine::light_prepass {

struct LuvSettings {
    enum class Blend { HalfRatio, Exact };
    /// How a light's shader gets to read the buffer that it writes. All give the same buffer.
    enum class Copy { PerLight, Binned, Stencilled, InPlace };
    enum class Primaries { Srgb, Rec2020 };

    Blend blend = Blend::HalfRatio;
    Copy copy = Copy::InPlace;
    Primaries primaries = Primaries::Srgb;
};

/// Adds up the lights as chromaticity and brightness, so that a saturated buffer keeps its hue (Wilson 2009).
class LuvLighting {
public:
    /// The buffer's luminance is its specular divisor, so every recovery but the stored exponent uses that ratio.
    const LightBuffer& accumulate(Frame& frame, const Surfaces& surfaces, const LightTable& lights,
                                  const LightBufferLayout& layout, const LuvSettings& settings);

private:
    void sortIntoBins(const LightTable& lights);
    void copyFootprint(const gl::Pass& pass, LightVolumes::Batch batch, std::optional<int> stencilMark) const;

    LightBuffer buffer_;
    gl::Texture copy_;
    LightVolumes volumes_;
    std::vector<Sphere> territories_;
    std::vector<int> bins_;
    gl::Program screenProgram_ = gl::Program::fullscreen("light-prepass/luv_screen.frag");
    gl::Program lightProgram_{"light-prepass/volume.vert", "light-prepass/luv_volume.frag"};
    gl::Program copyProgram_{"light-prepass/volume.vert", "light-prepass/luv_copy.frag"};
};

} // namespace vitrine::light_prepass
