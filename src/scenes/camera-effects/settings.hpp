#pragma once

#include "scene/parameters.hpp"
#include "techniques/camera/auto_exposure.hpp"
#include "techniques/camera/bloom.hpp"
#include "techniques/camera/bokeh.hpp"
#include "techniques/camera/disc_blur.hpp"
#include "techniques/camera/matrix_blur.hpp"
#include "techniques/camera/surround.hpp"

namespace vitrine::optics {

enum class Method { None, Disc, Importance, Bokeh, Reference };
enum class Focus { Target, Distance };
enum class MotionBlurMethod { Matrices, Streaks };
enum class ToneOperator { Clipped, Global, Local, Filmic };

struct Settings {
    Method method = Method::Bokeh;
    int referenceSamples = 128;

    float aperture = 0.03F;
    Focus focus = Focus::Target;
    float focusDistance = 12.0F;
    int blades = 6;
    float largestBlur = 3.0F; ///< A radius, in hundredths of the picture's height.
    BokehSettings bokeh;
    DiscBlurSettings disc;

    float shutterSeconds = 0.08F;
    MotionBlurMethod motionBlur = MotionBlurMethod::Streaks;
    int shutterTaps = 16;
    float longestStreak = 4.0F; ///< To each side, in hundredths of the picture's height.
    MatrixBlurSettings matrices;
    float orbit = 0.0F; ///< In degrees a second.
    bool ride = false;

    BloomSettings bloom;

    ToneOperator toneOperator = ToneOperator::Filmic;
    float white = 0.0F;
    SurroundSettings surround;
    AutoExposureSettings eye;
    bool nightVision = false;
    float blackoutStops = 0.0F;

    [[nodiscard]] bool filters() const { return method != Method::None && method != Method::Reference; }
};

void declareSettings(Parameters& parameters, Settings& settings);

} // namespace vitrine::optics
