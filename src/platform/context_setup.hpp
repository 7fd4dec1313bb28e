#pragma once

#include "gl/driver.hpp"

#include <vector>

namespace vitrine::gl {

/// Prepares a context that has just been made current, and that is Vitrine's alone: loads OpenGL, sets the state that
/// never changes, and has shaders read from the data folder. Throws DriverError if the context is older than 4.5.
void initializeDriver(GLADloadfunc load, bool debugOutput);

/// Whether $VITRINE_GL_DEBUG asks for debug output.
[[nodiscard]] bool debugOutputRequested();

/// The errors that debug output has reported since the last call. Each is also printed to stderr when it happens.
[[nodiscard]] std::vector<std::string> takeDebugErrors();

} // namespace vitrine::gl
