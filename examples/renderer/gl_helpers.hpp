#pragma once

// Plain OpenGL, which stands for your own renderer. Nothing in this folder uses Vitrine.

#include <glad/gl.h>

#include <GLFW/glfw3.h>

#include <functional>
#include <span>
#include <string>

namespace example {

inline constexpr int width = 960;
inline constexpr int height = 540;

/// Calls `run` with the program's arguments in an OpenGL 4.5 context, and returns the exit status. The GL objects that
/// the examples make live as long as that context does.
int runInContext(std::span<char*> commandLine, const char* usage,
                 const std::function<void(std::span<char*> arguments)>& run);

/// From NAME.vert and NAME.frag in examples/shaders.
[[nodiscard]] GLuint loadProgram(const std::string& name);

/// A colour texture, and a 24-bit depth texture with OpenGL's usual depths.
struct Target {
    explicit Target(GLenum colorFormat);

    /// Binds and clears it, with the depth test on.
    void begin() const;

    GLuint color = 0;
    GLuint depth = 0;
    GLuint framebuffer = 0;
};

/// Of one or three channels.
void writePng(const char* file, GLuint texture, int channels);

} // namespace example
