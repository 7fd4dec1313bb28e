#include "techniques/antialiasing/scaler.hpp"

#include <utility>

namespace vitrine::aa {

float ScaleSettings::capacity() const {
    return resolution == Resolution::Dynamic ? goal.scales.max
                                             : std::max(resolution == Resolution::Fixed ? scale : 1.0F, 1.0F);
}

float Scaler::next(Frame& frame, const ScaleSettings& settings) {
    if (settings.resolution != Resolution::Dynamic) {
        return settings.resolution == Resolution::Fixed ? settings.scale : 1.0F;
    }
    const auto modelled = [&] {
        return static_cast<double>(2.0F + (settings.modelLoad * controller_.scale() * controller_.scale()));
    };
    if (frame.index() == 0) {
        controller_.reset(settings.goal.scales.max);
    } else if (settings.clock == Clock::Model) {
        controller_.update({.gpuMilliseconds = modelled()}, settings.goal);
    } else if (!frame.exact()) {
        controller_.update(measure(frame), settings.goal);
    }
    if (settings.clock == Clock::Model) {
        frame.count("model-ms", modelled());
    }
    return std::min(controller_.scale(), settings.goal.scales.max);
}

FrameClock Scaler::measure(const Frame& frame) {
    const auto now = std::chrono::steady_clock::now();
    const std::chrono::duration<double, std::milli> interval = now - std::exchange(lastFrame_, now);
    return {.gpuMilliseconds = frame.latestTiming().milliseconds, .intervalMilliseconds = interval.count()};
}

} // namespace vitrine::aa
