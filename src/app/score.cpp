#include "app/score.hpp"

#include "app/error_report.hpp"

namespace vitrine::app {

Score score(Runner& a, Opponent& b, const Take& take, const ScoreOptions& options) {
    Progress progress(options.label);
    measure::ComparisonOptions comparing = comparisonOptionsFor(a.instance());
    comparing.pixelsPerDegree = options.pixelsPerDegree;
    const auto count = static_cast<std::size_t>(take.shot.frames());
    const bool flickers = count > 1 && options.only.value_or(measure::Metric::Flicker) == measure::Metric::Flicker;
    MotionTracker tracker;
    measure::FlickerMeter meter;
    Score result;
    for (int index = 0; index < take.shot.frames(); ++index) {
        const auto part = 2 * static_cast<std::size_t>(index);
        progress.listener(part, 2 * count)(0.0F);
        take.draw(a, index, progress.listener(part, 2 * count));
        const Comparand own = Comparand::of(a, take.buffer);
        const Opponent::Frame& other = b.frame(take, index, own.form, progress.listener(part + 1, 2 * count));
        const measure::Comparison& comparison = result.last.emplace(own.read(), other.signal, comparing);
        measure::Metrics& metrics = result.frames.emplace_back(comparison.metrics(options.only));
        if (index == 0 && b.images() != nullptr && !options.only) {
            result.mismatch = warnOfMismatch(comparison, b.images()->first().path);
        }
        if (!flickers) {
            continue;
        }
        if (!take.buffer.empty() && a.buffer(take.buffer).info->extent == BufferExtent::Own) {
            throw InputError("buffer '{}' does not line up with the picture, so its flicker cannot be measured; leave "
                             "out --path and --frames",
                             take.buffer);
        }
        if (!other.motion && !a.hasDepth()) {
            warnOnce(
                "neither side has a depth buffer of the picture's size, so flicker follows only the camera's turns");
        }
        metrics.flicker = other.motion ? meter.next(comparison, *other.motion)
                                       : meter.next(comparison, tracker.next(a, take.shot.timeAt(index)));
    }
    result.metrics =
        count == 1 ? result.frames.front() : measure::overFrames(result.frames, result.last->side(0).form.peak());
    if (result.metrics.pixels == 0) {
        throw InputError("no pixel shows geometry, so there is nothing to compare; check --camera");
    }
    if (flickers && !result.metrics.flicker) {
        throw InputError(
            "no frame shows what the one before it did, so there is no flicker to measure; give more --frames");
    }
    return result;
}

} // namespace vitrine::app
