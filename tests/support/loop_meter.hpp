#pragma once

#include "core/size.hpp"
#include "gl/buffer.hpp"
#include "support/gl_hook.hpp"

#include <map>

namespace vitrine::test {

/// Counts the loop iterations that each draw and dispatch really runs, by adding a counter to the fragment, geometry
/// and compute shaders that are compiled while it lives. A fragment or invocation itself counts as one.
class LoopMeter {
public:
    LoopMeter();
    ~LoopMeter();
    LoopMeter(const LoopMeter&) = delete;
    LoopMeter& operator=(const LoopMeter&) = delete;

    /// Lowers gl::iterationLimit(), so that a small frame is split as a large one would be. Passes that draw to more
    /// than the frame, such as shadow maps, keep the real limit.
    void lowerLimit(double limit, Size frame);

    /// For each pass, the most iterations in one command since the last call.
    [[nodiscard]] std::map<std::string, double> takeLongest() { return std::exchange(longest_, {}); }

private:
    double realLimit_;
    double limit_;
    Size frame_;
    gl::Buffer total_{2 * sizeof(GLuint)};
    std::map<std::string, double> longest_;
    GlHooks hooks_;
};

} // namespace vitrine::test
