#pragma once

#include "gpu/depth_reducer.hpp"
#include "techniques/particles/quad_batch.hpp"
#include "techniques/particles/sprite_lighting.hpp"

namespace vitrine::particles {

enum class Method { Hard, Soft, Downsampled, Spherical, Reference };
/// The value is the width of a texel in pixels.
enum class Resolution { Full = 1, Half = 2, Quarter = 4 };
enum class Upsampling { NearestDepth, Bilinear };

struct DrawSettings {
    Method method = Method::Downsampled;
    float fadeDistance = 2.0F; ///< In model units, and at most a particle's diameter.
    float fadeLead = 0.5F;     ///< The fraction of the fade that lies in front of the billboard.
    float contrast = 1.0F;     ///< The fade's slope at its middle: 1 is linear.
    float nearFade = 1.6F;     ///< Billboards fade out between this depth and half of it.
    KeptDepth reduction = KeptDepth::Farthest;
    Resolution resolution = Resolution::Full;
    Upsampling upsampling = Upsampling::NearestDepth;
    bool alternateAtEdges = true;
    float edgeThreshold = 0.05F; ///< The relative step in depth that upsampling does not blend across.

    [[nodiscard]] bool offScreen() const { return resolution != Resolution::Full && method != Method::Reference; }
    [[nodiscard]] int texelWidth() const { return offScreen() ? static_cast<int>(resolution) : 1; }
};

/// Blends sprites over a picture, by any method but the reference.
class SpriteRenderer {
public:
    /// `depth` is the scene's depth buffer, which is tested and read but not written.
    void draw(Frame& frame, const Sprites& sprites, const gl::Texture& depth, const DrawSettings& settings,
              const gl::Texture& target);

    /// How many fragments the last draw shaded in each of its texels. Give it the same arguments.
    const gl::Texture& countFragments(Frame& frame, const Sprites& sprites, const gl::Texture& depth,
                                      const DrawSettings& settings);

    /// What the last draw reduced the depth to, or null.
    [[nodiscard]] const ReducedDepth* reducedDepth() const { return reduced_; }

private:
    void drawQuads(const gl::Pass& pass, Frame& frame, const Sprites& sprites, const DrawSettings& settings);
    void upsample(Frame& frame, const gl::Texture& depth, const DrawSettings& settings, const gl::Texture& target);

    DepthReducer reduction_;
    const ReducedDepth* reduced_ = nullptr;
    gl::Texture layer_;
    gl::Texture fragments_;
    QuadBatch quads_;
    gl::Program billboardProgram_{"soft-particles/billboard.vert", "soft-particles/billboard.frag"};
    gl::Program sphereProgram_{"soft-particles/sphere.vert", "soft-particles/sphere.frag"};
    gl::Program countBillboardsProgram_{"soft-particles/billboard.vert", "soft-particles/count.frag"};
    gl::Program countSpheresProgram_{"soft-particles/sphere.vert", "soft-particles/count.frag"};
    gl::Program upsampleProgram_ = gl::Program::fullscreen("soft-particles/upsample.frag");
};

} // namespace vitrine::particles
