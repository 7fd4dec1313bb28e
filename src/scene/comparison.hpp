#pragma once

#include "measure/metrics.hpp"
#include "scene/runner.hpp"

#include <array>
#include <optional>

namespace vitrine {

/// What is compared of a runner's last frame: its picture as displayed, or a buffer's raw values.
struct Comparand {
    const gl::Texture* values = nullptr;
    const gl::Texture* coverage = nullptr; ///< Null if every pixel counts.
    int channels = 3;
    Size size;
    float peak = 1.0F; ///< The span of values from black to white.

    /// An empty name means the picture. Throws InputError if the frame has no such buffer.
    [[nodiscard]] static Comparand of(const Runner& runner, std::string_view buffer);
};

/// A comparand on the CPU.
struct ComparandCopy {
    FloatImage values;
    std::optional<FloatImage> coverage;
};

/// Two sides brought to one shape, with the pixels that count: those where either shows geometry.
class Comparison {
public:
    /// `shape` is the first side's comparand; its textures are not touched, so this can run on any thread.
    Comparison(const Comparand& shape, const std::array<ComparandCopy, 2>& sides);

    /// Reads both runners' last frames, waiting for the GPU.
    [[nodiscard]] static Comparison between(const Runner& a, const Runner& b, std::string_view buffer);

    [[nodiscard]] measure::Metrics metrics() const;
    [[nodiscard]] ByteImage heatMap(float fullScale) const;
    [[nodiscard]] float peak() const { return peak_; }

private:
    [[nodiscard]] const ByteImage* mask() const { return mask_.empty() ? nullptr : &mask_; }

    std::array<FloatImage, 2> values_;
    ByteImage mask_;
    float peak_;
};

/// The fraction of the peak at which error maps turn white, unless the user says otherwise.
inline constexpr float defaultHeatScale = 0.25F;

} // namespace vitrine
