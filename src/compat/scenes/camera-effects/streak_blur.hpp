#pragma once

#include "scenes/camera-effects/shutter.hpp"
#include "scenes/camera-effects/tile_maximum.hpp"
#include "techniques/camera/motion_blur.hpp"

namespace vitrine::optics {
class StreakBlur : public MotionBlur {
public:
    void draw(Frame& frame, const gl::Texture& target, const Shutter& shutter) {
        MotionBlur::draw(frame, target, shutter);
    }
};
} // namespace vitrine::optics
