#pragma once

#include "techniques/reflections/room_painter.hpp"
#include "techniques/reflections/shape_maps.hpp"

namespace vitrine::reflections {

/// Caustics by photon splatting (Szirmay-Kalos et al. 2005; Wyman and Davis 2006). Each pixel of the light's view of a
/// piece is a photon. It is followed through the maps and splatted into a cube around the room's centre.
class Caustics {
public:
    /// The result is what shaders/reflections/caustic_map.glsl reads.
    const gl::Texture& compute(const Context& context, const RoomPainter& room, const ShapeMaps& shapes,
                               const gl::Texture& roomDistances);

    /// Where each photon landed, from the room's centre in units; alpha is 1 if it did. Each piece has a column.
    [[nodiscard]] const gl::Texture& landings() const { return landings_; }

private:
    /// Adds up the photons' flux and the map's, as counters. It waits for the GPU.
    void countFlux(const Context& context) const;
    void fillMap(const Context& context);
    /// Those whose radius on a face, which is 2 wide, lies in `sizes`.
    void splat(const Context& context, gl::PassState state, Range<float> sizes);

    gl::Texture normals_;
    gl::Texture depths_;
    gl::Texture depthBuffer_;
    gl::Texture landings_;
    gl::Texture fluxes_;
    gl::Texture coarseMap_;
    gl::Texture map_;
    gl::Program surfaceProgram_{"reflections/piece.vert", "reflections/piece_surface.frag"};
    gl::Program photonProgram_ = gl::Program::fullscreen("reflections/photons.frag");
    gl::Program enlargeProgram_ = gl::Program::fullscreen("reflections/enlarge.frag");
    gl::Program splatProgram_{"reflections/splat.vert", "reflections/splat.geom", "reflections/splat.frag"};
};

} // namespace vitrine::reflections
