#include "measure/plane.hpp"

#include "core/parallel.hpp"

#include <cmath>
#include <cstring>
#include <numeric>

namespace vitrine::measure {
namespace {

/// Filters a row, of which each tap reads the blocks at `sourceOf(tap)`. Opposite taps are taken together.
template <class Source>
Row convolve(std::size_t blocks, const Kernel& kernel, const Source& sourceOf) {
    Row result(blocks);
    for (std::size_t tap = 0; tap <= kernel.size() / 2; ++tap) {
        const std::size_t opposite = kernel.size() - 1 - tap;
        const glm::vec2 weights(kernel[tap], opposite == tap ? 0.0F : kernel[opposite]);
        const float* before = sourceOf(tap);
        const float* after = sourceOf(opposite);
        for (Block& sums : result) {
            Block terms;
            for (std::size_t i = 0; i < blockLength; ++i) {
                terms[i] = sums[i] + (weights.x * before[i]) + (weights.y * after[i]);
            }
            sums = terms;
            before += blockLength;
            after += blockLength;
        }
    }
    return result;
}

} // namespace

Kernel gaussianKernel(double sigma, int radius) {
    Kernel kernel;
    for (int x = -radius; x <= radius; ++x) {
        kernel.push_back(static_cast<float>(std::exp(-x * x / (2.0 * sigma * sigma))));
    }
    const float sum = std::accumulate(kernel.begin(), kernel.end(), 0.0F);
    std::ranges::transform(kernel, kernel.begin(), [sum](float weight) { return weight / sum; });
    return kernel;
}

Plane::Plane(Size size)
    : width_(size.width),
      rows_(static_cast<std::size_t>(size.height),
            Row((static_cast<std::size_t>(size.width) + blockLength - 1) / blockLength)) {}

Row Plane::filteredDown(int y, const Kernel& kernel) const {
    const int first = y - static_cast<int>(kernel.size() / 2);
    return convolve(rows_.front().size(), kernel, [&](std::size_t tap) {
        const int row = std::clamp(first + static_cast<int>(tap), 0, static_cast<int>(rows_.size()) - 1);
        return reinterpret_cast<const float*>(rows_[static_cast<std::size_t>(row)].data());
    });
}

Row Plane::filteredAcross(const Row& row, const Kernel& kernel) const {
    const std::size_t radius = kernel.size() / 2;
    std::vector<float> padded((row.size() * blockLength) + (2 * radius), valueAt(row, width_ - 1));
    std::fill_n(padded.begin(), radius, valueAt(row, 0));
    std::memcpy(&padded[radius], row.data(), static_cast<std::size_t>(width_) * sizeof(float));
    return convolve(row.size(), kernel, [&](std::size_t tap) { return &padded[tap]; });
}

FloatImage blurred(const FloatImage& image, double sigma) {
    const Kernel kernel = gaussianKernel(sigma, static_cast<int>(std::ceil(3.0 * sigma)));
    FloatImage result(image.size(), image.channels());
    Plane plane(image.size());
    for (int channel = 0; channel < image.channels(); ++channel) {
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                valueAt(plane.row(y), x) = image.at(x, y, channel);
            }
        }
        parallelFor(image.height(), [&](int y) {
            const Row row = plane.filteredRow(y, kernel, kernel);
            for (int x = 0; x < image.width(); ++x) {
                result.at(x, y, channel) = valueAt(row, x);
            }
        });
    }
    return result;
}

} // namespace vitrine::measure
