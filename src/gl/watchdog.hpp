#pragma once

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
[[nodiscard]] double& iterationLimit();

/// A box of pixels, instances or work groups.
struct WorkPart {
    glm::ivec3 first{0};
    glm::ivec3 count{1};
};

[[nodiscard]] bool fitsOneCommand(const WorkPart& work, Loops each);

/// Calls `submit` once if the work is within the limit. Otherwise, for parts that are, flushing after each.
void submitInParts(const WorkPart& work, Loops each, const std::function<void(const WorkPart&)>& submit);

} // namespace vitrine::gl
