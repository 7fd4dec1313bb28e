#pragma once

#include "render/motion.hpp"
#include "techniques/camera/shutter.hpp"

namespace vitrine::optics {
struct Shutter {
    const gl::Texture& color;
    const GBuffer& surfaces;
    Set& set;
    Earlier earlier;
    float gain = 1.0F;
    float longestStreak = 1.0F;
    int taps = 12;
    glm::vec2 confusion{0.0F};

    operator ShutterInputs() const { // NOLINT(*-explicit-*)
        return {color, surfaces, set, earlier, gain, longestStreak, taps, confusion};
    }
};
} // namespace vitrine::optics
