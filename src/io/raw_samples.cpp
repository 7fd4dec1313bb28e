#include "io/raw_samples.hpp"

#include "io/byte_order.hpp"

#include <cmath>

namespace vitrine::io {

double RawSamples::operator[](std::size_t index) const {
    return withSampleType(type, [&]<class T>(T /*sample*/) {
        return static_cast<double>(
            numberFrom<T>(bytes.substr(index * sizeof(T)), bigEndian ? std::endian::big : std::endian::little));
    });
}

double RawSamples::roughness(std::size_t stride) const {
    constexpr std::size_t enough = 40'000;
    const std::size_t pairs = count() - std::min(stride, count());
    const auto isAbsurd = [this](double value) {
        const bool real = type == SampleType::Float32 || type == SampleType::Float64;
        return real && value != 0.0 && (std::abs(value) < 1e-20 || std::abs(value) > 1e12);
    };
    double used = 0.0;
    double absurd = 0.0;
    double nonzero = 0.0;
    double steps = 0.0;
    double mean = 0.0;
    double spread = 0.0;
    for (std::size_t i = 0; i < std::min(pairs, enough); ++i) {
        // Steps of the golden ratio fall into no rhythm with the rows.
        const std::size_t first =
            pairs <= enough ? i
                            : static_cast<std::size_t>(std::fmod(0.6180339887498949 * static_cast<double>(i), 1.0) *
                                                       static_cast<double>(pairs));
        const double a = (*this)[first];
        const double b = (*this)[first + stride];
        nonzero += a != 0.0 ? 1.0 : 0.0;
        if (isAbsurd(a) && !isUsualNoData(a)) {
            ++absurd;
        } else if (!isUsualNoData(a) && !isUsualNoData(b) && !isAbsurd(b)) {
            steps += (a - b) * (a - b);
            for (const double value : {a, b}) { // Welford's running variance.
                const double before = mean;
                mean += (value - mean) / ++used;
                spread += (value - before) * (value - mean);
            }
        }
    }
    if (used == 0.0 || absurd > 0.05 * nonzero) {
        return 1.0;
    }
    return spread > 0.0 ? std::sqrt(steps / spread) : 0.0;
}

bool RawSamples::isSmootherSwapped() const {
    return RawSamples{bytes, type, !bigEndian}.roughness(1) < 0.5 * roughness(1);
}

bool isUsualNoData(double value) {
    return std::isnan(value) || std::abs(value) >= 1e30 || value == -32768.0 || value == -32767.0 || value == -9999.0 ||
           value == -99999.0 || value == -2147483648.0;
}

} // namespace vitrine::io
