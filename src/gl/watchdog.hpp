#pragma once

#include <glad/gl.h>
#include <glm/glm.hpp>

#include <functional>
#include <type_traits>

/// A system resets a GPU that spends some seconds on one command. So long work is cut into parts, each sent on its own.
namespace vitrine::gl {

/// The most loop iterations that one pixel, instance or work group takes, with nested loops multiplied out. Where that
/// depends on the data, as for a ray's walk through a tree, a generous mean.
struct Loops {
    template <class Count>
        requires std::is_arithmetic_v<Count>
    constexpr explicit Loops(Count count) : iterations(1.0 + static_cast<double>(count)) {}

    double iterations; ///< With one for what lies outside the loops.
};

/// What a pass is taken to need unless it says more. A 3840x2160 frame of these is one draw.
inline constexpr Loops fewLoops{119};

/// The most loop iterations in one draw or dispatch: 1e9, unless a test lowers it.
[[nodiscard]] inline double& iterationLimit() {
    static double limit = 1e9;
    return limit;
}

/// A box of pixels, instances or work groups.
struct WorkPart {
    glm::ivec3 first{0};
    glm::ivec3 count{1};
};

[[nodiscard]] inline bool fitsOneCommand(const WorkPart& work, Loops each) {
    const glm::dvec3 count(work.count);
    const double items = count.x * count.y * count.z;
    return items <= 1.0 || items * each.iterations <= iterationLimit();
}

/// Calls `submit` once if the work is within the limit. Otherwise, for parts that are, flushing after each.
inline void submitInParts(const WorkPart& work, Loops each, const std::function<void(const WorkPart&)>& submit) {
    if (fitsOneCommand(work, each)) {
        submit(work);
        return;
    }
    int longest = work.count.x > work.count.y ? 0 : 1;
    longest = work.count.z > work.count[longest] ? 2 : longest;
    WorkPart lower = work;
    WorkPart upper = work;
    lower.count[longest] /= 2;
    upper.first[longest] += lower.count[longest];
    upper.count[longest] -= lower.count[longest];
    for (const WorkPart& half : {lower, upper}) {
        submitInParts(half, each, submit);
        glFlush();
    }
}

} // namespace vitrine::gl
