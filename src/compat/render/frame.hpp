#pragma once

#include "core/image.hpp"
#include "gpu/frame.hpp"
#include "render/buffers.hpp"
#include "render/tone_mapper.hpp"
#include "render/view.hpp"

namespace vitrine {
/// Stands for the released enum, whose values have other names in FrameMode.
struct Pace {
    // NOLINTBEGIN(readability-identifier-naming)
    static constexpr FrameMode Interactive = FrameMode::Interactive;
    static constexpr FrameMode Complete = FrameMode::Still;
    static constexpr FrameMode Benchmark = FrameMode::Uncached;
    // NOLINTEND(readability-identifier-naming)

    constexpr Pace(FrameMode value = Complete) : mode(value) {} // NOLINT(*-explicit-*)
    constexpr operator FrameMode() const { return mode; }       // NOLINT(*-explicit-*)

    FrameMode mode;
};
} // namespace vitrine
