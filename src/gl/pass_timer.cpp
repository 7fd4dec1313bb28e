#include "gl/pass_timer.hpp"

#include "gl/driver.hpp"

#include <algorithm>
#include <span>

namespace vitrine::gl {
namespace {

GLuint64 queryValue(const Object& query, GLenum what = GL_QUERY_RESULT) {
    GLuint64 value = 0;
    glGetQueryObjectui64v(query.name(), what, &value);
    return value;
}

double millisecondsBetween(const Object& start, const Object& end) {
    return static_cast<double>(static_cast<GLint64>(queryValue(end) - queryValue(start))) * 1e-6;
}

} // namespace

TimerMode timerModeForDriver() {
    return driver().software ? TimerMode::Serialized : TimerMode::Asynchronous;
}

void PassTimer::beginFrame() {
    latest();
    Slot& slot = slots_.at(++frame_ % slots_.size());
    recording_ = slot.used == 0 && mode_ != TimerMode::Off ? &slot : nullptr;
    if (recording_ != nullptr) {
        slot.frame = frame_;
    }
}

void PassTimer::beginPass(PassLabel label) {
    if (recording_ == nullptr) {
        return;
    }
    if (recording_->used == recording_->intervals.size()) {
        recording_->intervals.emplace_back();
    }
    Interval& interval = recording_->intervals[recording_->used];
    interval.label = label;
    glQueryCounter(interval.start.name(), GL_TIMESTAMP);
    if (mode_ == TimerMode::Serialized) {
        glFinish();
    }
}

void PassTimer::endPass() {
    if (recording_ == nullptr) {
        return;
    }
    if (mode_ == TimerMode::Serialized) {
        glFinish();
    }
    glQueryCounter(recording_->intervals[recording_->used++].end.name(), GL_TIMESTAMP);
    if (mode_ == TimerMode::Serialized) {
        glFinish(); // Otherwise the stamp would be taken whenever the driver next gets to work.
    }
}

const FrameTiming& PassTimer::latest() {
    for (std::size_t age = 1; age <= slots_.size(); ++age) {
        Slot& slot = slots_.at((frame_ + age) % slots_.size());
        if (slot.used > 0 && queryValue(slot.intervals[slot.used - 1].end, GL_QUERY_RESULT_AVAILABLE) != 0) {
            read(slot);
        }
    }
    return latest_;
}

void PassTimer::read(Slot& slot) {
    const auto intervals = std::span(slot.intervals).first(std::exchange(slot.used, 0));
    if (slot.frame < latest_.frame) {
        return;
    }
    latest_.frame = slot.frame;
    latest_.milliseconds = millisecondsBetween(intervals.front().start, intervals.back().end);
    latest_.passes.clear();
    for (const Interval& interval : intervals) {
        const auto [name, purpose] = interval.label;
        const auto known = std::ranges::find(latest_.passes, name, &PassTime::name);
        PassTime& pass =
            known != latest_.passes.end() ? *known : latest_.passes.emplace_back(PassTime{name, 0.0, purpose});
        pass.milliseconds += millisecondsBetween(interval.start, interval.end);
    }
}

} // namespace vitrine::gl
