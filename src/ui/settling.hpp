#pragma once

namespace vitrine::ui {

/// Counts the frames after a change, until a further one would show and tell nothing new.
class Settling {
public:
    /// `frames` is what the picture needs, the first included.
    explicit Settling(int frames = 0) : needed_(frames) {}

    void noteFrame(double milliseconds) {
        ++drawn_;
        spent_ += milliseconds;
    }

    /// A few frames more give the cost panel its median, if they are cheap.
    [[nodiscard]] bool done() const {
        return drawn_ >= needed_ && (drawn_ >= timedFrames || spent_ > timedMilliseconds);
    }

private:
    static constexpr int timedFrames = 8;
    static constexpr double timedMilliseconds = 1000.0;

    int needed_;
    int drawn_ = 0;
    double spent_ = 0.0;
};

} // namespace vitrine::ui
