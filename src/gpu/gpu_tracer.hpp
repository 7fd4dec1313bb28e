#pragma once

#include "geometry/flat_bvh.hpp"
#include "gl/texel_buffer.hpp"

#include "gl/std140.hpp"
#include "shaders/common/tracer_uniforms.glsl"

namespace vitrine {

/// A tree on the GPU, for shaders that include common/tracer.glsl.
class GpuTracer {
public:
    /// Throws InputError if the driver cannot hold it.
    explicit GpuTracer(const geometry::FlatBvh& tree);

    void bind(const gl::Pass& pass) const;

    /// The value for the shader's CUTOUTS.
    [[nodiscard]] bool hasCutouts() const { return hasCutouts_; }

    /// A generous mean of the boxes and faces that a ray visits, which grows with the tree's depth.
    [[nodiscard]] int stepsInRay() const {
        return std::min(2 * uniforms_.nodeCount,
                        32 * static_cast<int>(std::bit_width(static_cast<unsigned>(uniforms_.nodeCount))));
    }

    /// How far off a surface a ray starts, in a scene with that diagonal.
    [[nodiscard]] static float clearanceIn(float sceneSize) { return 1e-4F * sceneSize; }

private:
    glsl::TracerUniforms uniforms_;
    bool hasCutouts_;
    gl::TexelBuffer nodes_{GL_RGBA32UI};
    gl::TexelBuffer faces_{GL_RGBA32UI};
};

} // namespace vitrine
