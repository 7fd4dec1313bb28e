#include "gl/driver.hpp"

#include "core/error.hpp"
#include "core/terminal.hpp"
#include "core/text.hpp"

#include <malloc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace vitrine::gl {
namespace {

struct DriverState {
    Driver driver;
    std::vector<std::string> errors;
};

DriverState& driverState() {
    static DriverState state;
    return state;
}

std::string glText(GLenum name) {
    const GLubyte* text = glGetString(name);
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

int glInteger(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

/// A software driver bins each frame's triangles in memory that it then frees. By default glibc hands that back to the
/// kernel, and faulting it in again costs a fifth of a geometry pass.
void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
}

void GLAD_API_PTR onDebugMessage(GLenum source, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
                                 const GLchar* message, const void* /*user*/) {
    // The compiler's errors reach the user through ShaderError, with their real file and line.
    if ((type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR) &&
        source != GL_DEBUG_SOURCE_SHADER_COMPILER) {
        printIfPossible(stderr, fmt::format("vitrine: OpenGL error: {}", message));
        driverState().errors.emplace_back(message);
    }
}

} // namespace

bool isSoftware(std::string_view renderer) {
    constexpr std::array<std::string_view, 4> names{"llvmpipe", "softpipe", "swiftshader", "software"};
    const std::string lower = toLower(renderer);
    return std::ranges::any_of(names, [&](std::string_view name) { return lower.find(name) != std::string::npos; });
}

void initializeDriver(GLADloadfunc load, bool debugOutput) {
    if (gladLoadGL(load) == 0 || GLAD_GL_VERSION_4_5 == 0) {
        throw DriverError(
            "the driver does not offer OpenGL 4.5; update it, or set LIBGL_ALWAYS_SOFTWARE=1 to use Mesa");
    }
    Driver& found = driverState().driver;
    found = {.renderer = glText(GL_RENDERER),
             .vendor = glText(GL_VENDOR),
             .version = glText(GL_VERSION),
             .shadingLanguage = glText(GL_SHADING_LANGUAGE_VERSION),
             .software = isSoftware(glText(GL_RENDERER)),
             .maxTextureSize = glInteger(GL_MAX_TEXTURE_SIZE),
             .maxVolumeSize = glInteger(GL_MAX_3D_TEXTURE_SIZE),
             .maxTexelBuffer = glInteger(GL_MAX_TEXTURE_BUFFER_SIZE),
             .maxSamples = glInteger(GL_MAX_SAMPLES),
             .maxTessellationLevel = glInteger(GL_MAX_TESS_GEN_LEVEL),
             .maxSharedMemory = glInteger(GL_MAX_COMPUTE_SHARED_MEMORY_SIZE),
             .uniformAlignment = glInteger(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT),
             .maxVertexStorageBlocks = glInteger(GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS)};
    glGetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &found.maxStorageBlock);
    if (found.software) {
        keepFreedMemory();
    }

    if (debugOutput) {
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        glDebugMessageCallback(onDebugMessage, nullptr);
    }
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE); // Reversed Z gains nothing with depth in -1..1.
    glDisable(GL_DITHER);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

const Driver& driver() {
    return driverState().driver;
}

bool debugOutputRequested() {
    const char* value = std::getenv("VITRINE_GL_DEBUG");
    return value != nullptr && std::string_view(value) == "1";
}

std::vector<std::string> takeDebugErrors() {
    return std::exchange(driverState().errors, {});
}

} // namespace vitrine::gl
