#pragma once

#include "render/frame.hpp"
#include "techniques/camera/auto_exposure.hpp"

namespace vitrine::optics {
using Eye = AutoExposure;
using EyeSettings = AutoExposureSettings;
} // namespace vitrine::optics
