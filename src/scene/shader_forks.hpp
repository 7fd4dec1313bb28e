#pragma once

#include "gl/pass.hpp"
#include "scene/parameters.hpp"

/// A fork is the user's own copy of a shader file. Under `shaders=forked` it takes the original's place.
namespace vitrine {

enum class ShaderChoice { Original, Forked };

/// The parameters `shaders` and `spare-a` to `spare-d`, which every scene gets.
struct ForkSettings {
    static constexpr std::string_view group = "Your shaders";

    /// A scene that has one of the names already keeps it.
    void declare(Parameters& parameters);
    /// For shaders/common/spare_uniforms.glsl.
    void bindSpares(gl::PassRecorder& recorder) const;

    ShaderChoice shaders = ShaderChoice::Original;
    glm::vec4 spares{0.0F};
};

/// The files as they are on disk, from moment to moment.
[[nodiscard]] std::shared_ptr<const gl::ShaderFiles> shaderFilesFor(ShaderChoice choice);

/// Where the fork of a shader such as "common/fxaa.frag" is, or would be.
[[nodiscard]] std::filesystem::path forkFileOf(const std::filesystem::path& name);

/// Whether a fork could change it. C++ shares the layouts of uniforms.
[[nodiscard]] bool isForkable(const std::filesystem::path& name);

[[nodiscard]] bool hasAnyFork();

/// Copies a shader to forkFileOf, and gives it the spare sliders. A fork that exists is kept. Throws InputError.
void forkShader(const std::filesystem::path& name);

} // namespace vitrine
