#pragma once

#include "support/gl_hook.hpp"

#include <map>

namespace vitrine::test {

/// While one lives, the code takes the path that it would on a GPU, and on one that runs some frames behind: timestamps
/// and fences are not ready until then. Make it before anything that draws.
class LateGpu {
public:
    explicit LateGpu(int framesBehind);
    ~LateGpu();
    LateGpu(const LateGpu&) = delete;
    LateGpu& operator=(const LateGpu&) = delete;

    void nextFrame() { ++frame_; }

    int lag;
    int waits = 0; ///< The times that the CPU would have stood still: glFinish, or reading a timestamp too early.

private:
    [[nodiscard]] bool isReady(int issued) const { return frame_ - issued >= lag; }

    bool wasSoftware_;
    int frame_ = 0;
    std::map<GLuint, int> stamps_; // The frame in which each was issued.
    std::map<GLsync, int> fences_;
    GlHooks hooks_;
};

} // namespace vitrine::test
