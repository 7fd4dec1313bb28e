#pragma once

#include "scene/parameters.hpp"
#include "techniques/antialiasing/mlaa.hpp"
#include "techniques/antialiasing/scaler.hpp"
#include "techniques/antialiasing/smooth_lines.hpp"
#include "techniques/antialiasing/temporal.hpp"

namespace vitrine::aa {

enum class Method { None, Msaa, Mlaa, Lines, Temporal, Reference };

/// The first three are those of ScalingFilter.
enum class Upscaler { Point, Bilinear, Bicubic, TwoFrame, Temporal };

struct Settings {
    Method method = Method::Temporal;
    float orbit = 0.0F; ///< In degrees a second.
    MlaaSettings mlaa;
    TemporalSettings temporal;
    LineStyle lines;
    bool linesOverMlaa = true;
    bool wireframe = false;
    ScaleSettings scaling;
    Upscaler upscaler = Upscaler::Bicubic;
    float twoFrameFade = 1.0F;
    int referenceSamples = 64;

    [[nodiscard]] bool scaled() const {
        return method != Method::Reference && scaling.resolution != Resolution::Native;
    }
    /// What brings the drawn picture to the target, if anything has to.
    [[nodiscard]] std::optional<Upscaler> resolver() const;
    [[nodiscard]] bool usesMlaa() const { return method == Method::Mlaa || (method == Method::Lines && linesOverMlaa); }
};

void declareSettings(Parameters& parameters, Settings& settings);

} // namespace vitrine::aa
