#pragma once

#include "gl/pass.hpp"
#include "techniques/lights/light_table.hpp"
#include "shaders/light-prepass/light_buffer_uniforms.glsl"

namespace vitrine::light_prepass {

/// How a material gets its own highlight back from the one channel that the lights share.
enum class SpecularRecovery {
    StoredExponent,
    Plain,
    FifthChannel,
    LuminanceRatio,
    DirectPower,
    OwnBuffer, ///< Deferred shading: a second target holds it in colour.
};

enum class Precision { Bytes, Halves, Floats };

struct LightBufferLayout {
    SpecularRecovery specular = SpecularRecovery::StoredExponent;
    Precision precision = Precision::Halves;
    float range = 2.0F; ///< The brightest light that bytes can hold.

    [[nodiscard]] gl::Format format() const {
        return std::array{gl::Format::Rgba8, gl::Format::Rgba16F, gl::Format::Rgba32F}.at(
            static_cast<std::size_t>(precision));
    }
    [[nodiscard]] float storedRange() const { return precision == Precision::Bytes ? range : 1.0F; }
};

/// The lights summed for each pixel, and what read_light.glsl needs to decode them.
struct LightBuffer {
    gl::Texture light;
    gl::Texture extra; ///< The fifth channel, or deferred shading's specular. Otherwise empty.
    SpecularRecovery specular = SpecularRecovery::StoredExponent;
    bool luv = false;
    glsl::LightBufferUniforms uniforms{};

    void bind(const gl::Pass& pass) const {
        pass.textures({light, extra ? extra : light}, unit::screenLight).uniforms(uniforms);
    }
};

} // namespace vitrine::light_prepass
