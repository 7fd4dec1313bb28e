#pragma once

#include "io/sample_type.hpp"

#include <string_view>

namespace vitrine::io {

/// One way to read a bare file's bytes.
struct RawSamples {
    std::string_view bytes;
    SampleType type = SampleType::Uint8;
    bool bigEndian = false;

    [[nodiscard]] std::size_t count() const { return bytes.size() / bytesOf(type); }
    [[nodiscard]] double operator[](std::size_t index) const;

    /// The root mean square difference of samples `stride` apart, over that of any two. It is 0 for constant data and
    /// about 1 for noise, which a wrong reading nearly always is. Marks for no data are passed over, and floats that no
    /// measurement would have count as noise.
    [[nodiscard]] double roughness(std::size_t stride) const;
    /// Whether the other byte order gives far smoother rows, and so is probably the right one.
    [[nodiscard]] bool isSmootherSwapped() const;
};

/// Whether it is one of the values that elevation data is given where there is none.
[[nodiscard]] bool isUsualNoData(double value);

} // namespace vitrine::io
