#pragma once

#include "core/image.hpp"

#include <array>

/// Separable filters on one channel, a row at a time. Beyond an edge, the last texel repeats.
namespace vitrine::measure {

/// Rows are padded to whole blocks of this many values: compilers turn loops of a fixed length into vector code.
inline constexpr std::size_t blockLength = 16;
using Block = std::array<float, blockLength>;
using Row = std::vector<Block>;

/// Weights from -radius to radius.
using Kernel = std::vector<float>;

/// It sums to 1.
[[nodiscard]] Kernel gaussianKernel(double sigma, int radius);

[[nodiscard]] inline float& valueAt(Row& row, int x) {
    return row[static_cast<std::size_t>(x) / blockLength][static_cast<std::size_t>(x) % blockLength];
}

[[nodiscard]] inline float valueAt(const Row& row, int x) {
    return row[static_cast<std::size_t>(x) / blockLength][static_cast<std::size_t>(x) % blockLength];
}

class Plane {
public:
    Plane() = default;
    explicit Plane(Size size);

    [[nodiscard]] Row& row(int y) { return rows_[static_cast<std::size_t>(y)]; }

    /// One row after filtering with the product of two kernels.
    [[nodiscard]] Row filteredRow(int y, const Kernel& across, const Kernel& down) const {
        return filteredAcross(filteredDown(y, down), across);
    }
    [[nodiscard]] Row filteredDown(int y, const Kernel& kernel) const;
    [[nodiscard]] Row filteredAcross(const Row& row, const Kernel& kernel) const;

private:
    int width_ = 0;
    std::vector<Row> rows_;
};

/// Every channel under a Gaussian.
[[nodiscard]] FloatImage blurred(const FloatImage& image, double sigma);

} // namespace vitrine::measure
