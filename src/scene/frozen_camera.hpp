#pragma once

#include "gpu/frame.hpp"
#include "scene/parameter.hpp"

#include <optional>
#include <string>

namespace vitrine {

/// A camera that stays behind, so that what was prepared for it can be looked at from elsewhere. Both members are
/// meant to be parameters.
struct FrozenCamera {
    bool frozen = false;
    std::string pose; ///< The six numbers of an eye and a target, or empty.

    /// For declaring `pose`.
    [[nodiscard]] static TextForm form(std::string example);

    /// The frame's view, from the frozen pose if there is one; an empty pose is `home`. Freezing in the window writes
    /// the camera into `pose`, so that the picture stays a function of the settings.
    [[nodiscard]] View viewFor(const Frame& frame, const Pose& home);
};

} // namespace vitrine
