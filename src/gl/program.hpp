#pragma once

#include "gl/object.hpp"
#include "gl/shader_source.hpp"

#include <functional>
#include <initializer_list>
#include <memory>
#include <string>
#include <vector>

namespace vitrine::gl {

struct LinkedProgram;

/// A set of shader files, compiled when first used, once for each combination of defines.
/// Programs with the same text share one GL object.
class Program {
public:
    /// Paths are relative to the shader folder; each extension names its stage.
    Program(std::initializer_list<std::string> stages) : stages_(stages) {}

    /// A fragment shader that runs once for each pixel of the target.
    [[nodiscard]] static Program fullscreen(std::string fragment) {
        return {"common/fullscreen.vert", std::move(fragment)};
    }

    /// Throws ShaderError if this variant has never compiled.
    [[nodiscard]] GLuint variant(std::span<const Define> defines = {}) const;
    /// Whether any stage has `#pragma variant` with this name.
    [[nodiscard]] bool hasSwitch(std::string_view name) const;

private:
    std::vector<std::string> stages_;
    mutable std::optional<std::vector<std::string>> switches_;
    mutable std::vector<std::shared_ptr<LinkedProgram>> variants_;
};

/// How programs get their text. By default it is that of the shaders built into the library.
struct ShaderLoading {
    /// Gives a folder to read them from instead, where they can be edited while the program runs.
    std::function<std::filesystem::path()> directory;
    /// May change the texts of a program's stages before they are compiled, but not the numbers of their lines.
    std::function<void(std::span<std::string>)> rewrite;
};

[[nodiscard]] ShaderLoading& shaderLoading();

/// While it lives, programs are made of these files. Null stands for those of ShaderLoading::directory.
class ShaderScope {
public:
    explicit ShaderScope(std::shared_ptr<const ShaderFiles> files);
    ~ShaderScope();
    ShaderScope(const ShaderScope&) = delete;
    ShaderScope& operator=(const ShaderScope&) = delete;

private:
    std::shared_ptr<const ShaderFiles> outer_;
};

/// What a linked program was made of.
struct ProgramRecipe {
    std::vector<std::string> stages;
    std::vector<Define> defines;
};

/// Nothing if no Program has made this GL object.
[[nodiscard]] std::optional<ProgramRecipe> recipeOf(GLuint program);

struct ReloadResult {
    int reloaded = 0;
    std::string errors; ///< Of every program that is still running its last good version.
};

/// Rebuilds each live program whose files have changed on disk. One that fails keeps its last good version.
ReloadResult reloadChangedPrograms();

} // namespace vitrine::gl
