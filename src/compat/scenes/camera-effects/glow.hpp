#pragma once

#include "render/frame.hpp"
#include "scenes/camera-effects/gaussian_taps.hpp"
#include "techniques/camera/bloom.hpp"

namespace vitrine::optics {
using Glow = Bloom;
using GlowFilter = BloomFilter;
using GlowSettings = BloomSettings;
} // namespace vitrine::optics
