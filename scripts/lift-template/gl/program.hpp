#pragma once

#include "core/error.hpp"
#include "gl/object.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <string>
#include <vector>

namespace vitrine::gl {

/// The text of a file of shaders/, or null. CMakeLists.txt writes this function.
const char* builtInShader(std::string_view name);

/// A compile-time switch. The name is a literal.
struct Define {
    template <class T>
    Define(std::string_view switchName, T setting) : name(switchName), value(static_cast<int>(setting)) {}

    std::string_view name;
    int value;

    auto operator<=>(const Define&) const = default;
};

/// A set of shader files, compiled when first used, once for each combination of defines.
class Program {
public:
    /// Paths are relative to shaders/; each extension names its stage.
    Program(std::initializer_list<std::string> stages) : stages_(stages) {}

    /// A fragment shader that runs once for each pixel of the target.
    [[nodiscard]] static Program fullscreen(std::string fragment) {
        return {"common/fullscreen.vert", std::move(fragment)};
    }

    /// Throws InputError with the driver's log.
    [[nodiscard]] GLuint variant(std::span<const Define> defines = {}) const {
        for (const auto& [known, program] : variants_) {
            if (std::ranges::equal(known, defines)) {
                return program.name();
            }
        }
        Object program(ObjectKind::Program);
        for (const std::string& stage : stages_) {
            glAttachShader(program.name(), compile(stage, defines).name()); // It lives on while attached.
        }
        glLinkProgram(program.name());
        require(stages_.back(), program.name(), GL_LINK_STATUS, glGetProgramiv, glGetProgramInfoLog);
        return variants_.emplace_back(std::vector(defines.begin(), defines.end()), std::move(program)).second.name();
    }

    [[nodiscard]] bool hasSwitch(std::string_view name) const {
        return std::ranges::any_of(stages_, [line = fmt::format("#ifndef {}\n", name)](const std::string& stage) {
            return builtInShader(stage) != nullptr &&
                   std::string_view(builtInShader(stage)).find(line) != std::string::npos;
        });
    }

private:
    static Object compile(const std::string& file, std::span<const Define> defines) {
        const std::map<std::string, GLenum> stages{
            {"vert", GL_VERTEX_SHADER},   {"tesc", GL_TESS_CONTROL_SHADER}, {"tese", GL_TESS_EVALUATION_SHADER},
            {"geom", GL_GEOMETRY_SHADER}, {"frag", GL_FRAGMENT_SHADER},     {"comp", GL_COMPUTE_SHADER}};
        if (builtInShader(file) == nullptr) {
            throw InputError("{}: there is no such shader", file);
        }
        std::string text = builtInShader(file);
        for (const Define& define : defines) {
            if (text.find(fmt::format("#ifndef {}\n", define.name)) != std::string::npos) {
                text.insert(text.find('\n') + 1, fmt::format("#define {} {}\n", define.name, define.value));
            }
        }
        Object shader(ObjectKind::Shader, stages.at(file.substr(file.rfind('.') + 1)));
        const char* pointer = text.c_str();
        glShaderSource(shader.name(), 1, &pointer, nullptr);
        glCompileShader(shader.name());
        require(file, shader.name(), GL_COMPILE_STATUS, glGetShaderiv, glGetShaderInfoLog);
        return shader;
    }

    static void require(const std::string& file, GLuint name, GLenum status, PFNGLGETSHADERIVPROC query,
                        PFNGLGETSHADERINFOLOGPROC readLog) {
        GLint succeeded = GL_FALSE;
        query(name, status, &succeeded);
        if (succeeded != GL_TRUE) {
            std::array<char, 4096> log{};
            readLog(name, static_cast<GLsizei>(log.size()), nullptr, log.data());
            throw InputError("{}: {}", file, log.data());
        }
    }

    std::vector<std::string> stages_;
    mutable std::vector<std::pair<std::vector<Define>, Object>> variants_;
};

} // namespace vitrine::gl
