#pragma once

#include "gl/texel_buffer.hpp"
#include "techniques/indirect/flat_bvh.hpp"

#include "gl/std140.hpp"
#include "shaders/indirect-light/tracer_uniforms.glsl"

namespace vitrine::indirect {

/// A tree on the GPU, for shaders that include indirect-light/tracer.glsl.
class GpuTracer {
public:
    /// Throws InputError if the driver cannot hold it.
    explicit GpuTracer(const FlatBvh& tree);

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

} // namespace vitrine::indirect
