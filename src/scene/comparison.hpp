#pragma once

#include "measure/flicker.hpp"
#include "measure/sheet.hpp"
#include "scene/runner.hpp"

/// A runner's last frame as a side of a comparison. An empty buffer name means the picture as displayed.
namespace vitrine {

/// What is compared, while it is still on the GPU.
struct Comparand {
    const gl::Texture* values = nullptr;
    const gl::Texture* coverage = nullptr; ///< Null if every pixel counts.
    measure::SignalForm form;
    float unit = 1.0F; ///< What 1 in the texture is in the form's terms.

    /// Throws InputError if the frame has no such buffer.
    [[nodiscard]] static Comparand of(const Runner& runner, std::string_view buffer);

    /// Waits for the GPU.
    [[nodiscard]] measure::Signal read() const;
};

/// From copies of a comparand's textures. It needs no GL.
[[nodiscard]] measure::Signal signalOf(const measure::SignalForm& form, const FloatImage& values,
                                       const std::optional<FloatImage>& coverage, float unit);

[[nodiscard]] measure::Comparison compareRunners(const Runner& a, const Runner& b, std::string_view buffer);

/// Side B is taken for the ground truth, unless side A is.
[[nodiscard]] measure::ComparisonOptions comparisonOptionsFor(const SceneInstance& sideA);

/// Names a side by its own values of the settings in `versus`, or by its method if there are none.
[[nodiscard]] measure::SideLabel labelOf(const SceneInstance& side, std::span<const Assignment> versus,
                                         std::string_view buffer);

/// Whether it says what there is to see or how it is lit, rather than how a method draws it.
[[nodiscard]] bool describesContent(const Parameter& parameter);

/// The settings that give side B a preset's look. The input, the camera and the time stay those of side A, and so do
/// lengths, levels and directions that the preset does not name. Adds a warning if the preset has its own view. Throws
/// InputError.
[[nodiscard]] std::vector<Assignment> versusFor(const Preset& preset, const SceneInstance& sideA,
                                                std::vector<std::string>& warnings);

} // namespace vitrine
