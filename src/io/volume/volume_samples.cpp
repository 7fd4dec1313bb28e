#include "io/volume/volume_samples.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/volume/volume_files.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace vitrine::io {
namespace {

/// What the samples that are finite have in common.
struct FloatSurvey {
    static constexpr double huge = 1e30;

    void note(double value) {
        const double size = std::abs(value);
        if (size < huge) {
            least = std::min(least, value);
            largest = std::max(largest, value);
        } else if (std::isfinite(size)) {
            leastHuge = std::min(leastHuge, size);
            largestHuge = std::max(largestHuge, size);
        }
    }

    /// One magnitude far beyond values that vary is a mark for no data, such as netCDF's 9.97e36.
    [[nodiscard]] bool hugeIsData() const {
        return largestHuge > 0.0 && (leastHuge < largestHuge || least >= largest || std::max(-least, largest) > 1e20);
    }

    double least = std::numeric_limits<double>::infinity();
    double largest = -least;
    double leastHuge = least;
    double largestHuge = 0.0;
};

template <class Read>
void decodeWide(Volume& volume, const Read& read) {
    FloatSurvey survey;
    std::vector<float> samples(volume.lattice.count());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        survey.note(read(i));
    }
    const bool hugeIsData = survey.hugeIsData();
    const double magnitude = hugeIsData ? survey.largestHuge : std::max(-survey.least, survey.largest);
    if (magnitude < 0.0) {
        throw InputError("none of its samples is a finite number");
    }
    if (magnitude > std::numeric_limits<float>::max()) {
        throw InputError("its samples reach {:g}, beyond the limit of 3.4e38; scale them down", magnitude);
    }
    // Shaders take differences of samples, which must stay within the range of floats. A power of two loses no bit.
    volume.step = magnitude > 1e15 || (magnitude > 0.0 && magnitude < 1e-15) ? std::exp2(std::ilogb(magnitude)) : 1.0;
    const double usable = hugeIsData ? magnitude : std::nextafter(FloatSurvey::huge, 0.0);
    float least = std::numeric_limits<float>::max();
    std::size_t unusable = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double value = read(i);
        samples[i] = std::abs(value) <= usable ? static_cast<float>(value / volume.step) : NAN;
        unusable += std::isnan(samples[i]) ? 1U : 0U;
        least = samples[i] < least ? samples[i] : least;
    }
    if (unusable > 0) {
        std::ranges::replace_if(samples, [](float value) { return std::isnan(value); }, least);
        volume.warnings.push_back(fmt::format(
            "{} samples are not finite numbers or mark no data, and are taken as the least value", unusable));
    }
    volume.samples = std::move(samples);
}

template <class T>
void decodeAs(Volume& volume, std::string_view bytes, std::endian order) {
    const auto read = [&](std::size_t index) { return numberFrom<T>({&bytes[index * sizeof(T)], sizeof(T)}, order); };
    if constexpr (sizeof(T) <= 2) {
        std::vector<std::uint16_t> samples(volume.lattice.count());
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i] = static_cast<std::uint16_t>(read(i) - std::numeric_limits<T>::min());
        }
        volume.offset = std::numeric_limits<T>::min();
        volume.samples = std::move(samples);
    } else {
        decodeWide(volume, [&](std::size_t index) { return static_cast<double>(read(index)); });
        const auto& rounded = std::get<std::vector<float>>(volume.samples);
        for (std::size_t i = 1; std::is_integral_v<T> && i < rounded.size(); ++i) {
            if (rounded[i] == rounded[i - 1] && read(i) != read(i - 1)) {
                volume.warnings.emplace_back("its integers are rounded to 24 bits, which makes some neighbours equal");
                break;
            }
        }
    }
}

} // namespace

glm::ivec3 checkedVolumeSize(std::span<const double> sizes) {
    if (sizes.size() != 3) {
        throw InputError("it has {} dimension{}, and a volume has 3; give a scalar 3D image", sizes.size(),
                         sizes.size() == 1 ? "" : "s");
    }
    const glm::dvec3 size(sizes[0], sizes[1], sizes[2]);
    if (size != glm::floor(size) || std::ranges::min(sizes) < 2.0) {
        throw InputError("its size is {}; a volume needs at least 2 whole samples each way", fmt::join(sizes, "x"));
    }
    if (std::ranges::max(sizes) > limits::volumeSide || size.x * size.y * size.z > double{limits::voxels}) {
        throw InputError("its size is {}, beyond the limit of {} a side and 1024x1024x1024 in all; resample it",
                         fmt::join(sizes, "x"), limits::volumeSide);
    }
    return {size};
}

void requireSoundAxes(const Lattice& lattice) {
    const float diagonal = lattice.bounds().diagonal();
    if (!std::isnormal(glm::determinant(glm::dmat3(glm::mat3(lattice.gridToWorld)))) || !std::isnormal(diagonal) ||
        diagonal < 1e-12F || diagonal > 1e15F) {
        throw InputError("its spacing or axis directions span no volume; correct the header");
    }
}

Frames::Frames(double frames, std::size_t bytesEach, const VolumeChoice& choice) : bytes(bytesEach) {
    if (frames < 1.0 || frames != std::floor(frames)) {
        throw InputError("it has {} frames; correct the header", frames);
    }
    if (frames * static_cast<double>(bytes) > double{limits::volumeBytes}) {
        throw InputError("its {} frames are beyond the limit of 8 GiB in all; save one by itself", frames);
    }
    count = static_cast<std::size_t>(frames);
    const double wanted = choice.frame.empty() ? 0.0 : parseNumber(choice.frame).value_or(-1.0);
    if (wanted < 0.0 || wanted >= frames || wanted != std::floor(wanted)) {
        throw InputError("it has no frame {}; set frame to {}", choice.frame,
                         count == 1 ? "0" : fmt::format("one of 0 to {}", count - 1));
    }
    chosen = static_cast<std::size_t>(wanted);
}

std::string Frames::pick(std::string all, std::size_t turn) const {
    if (all.size() != count * bytes) {
        throw wrongLength(all.size(), count * bytes);
    }
    for (std::size_t done = 0; done < bytes && count > 1; done += turn) {
        std::char_traits<char>::move(&all[done], &all[(done * count) + (chosen * turn)], turn);
    }
    all.resize(bytes);
    return all;
}

VolumeFile decodeVolume(const Lattice& lattice, std::string_view bytes, SampleType type, bool bigEndian) {
    if (const std::size_t needed = lattice.count() * bytesOf(type); bytes.size() != needed) {
        throw wrongLength(bytes.size(), needed);
    }
    requireSoundAxes(lattice);
    VolumeFile volume{{.lattice = lattice}};
    volume.sampleType = nameOf(type);
    withSampleType(type, [&]<class T>(T /*sample*/) {
        decodeAs<T>(volume, bytes, bigEndian ? std::endian::big : std::endian::little);
    });
    return volume;
}

void rescale(Volume& volume, double slope, double intercept) {
    double offset = (slope * volume.offset) + intercept;
    volume.step *= std::abs(slope);
    std::visit(
        [&]<class T>(std::vector<T>& samples) {
            constexpr T top = std::is_integral_v<T> ? std::numeric_limits<T>::max() : T{};
            if (slope < 0.0) {
                std::ranges::transform(samples, samples.begin(), [](T sample) { return static_cast<T>(top - sample); });
                offset -= volume.step * top;
            }
            const double magnitude =
                std::is_integral_v<T>
                    ? top
                    : std::abs(std::ranges::max(samples, {}, [](double value) { return std::abs(value); }));
            const double reach = std::abs(offset) + (volume.step * magnitude);
            if (!std::isnormal(volume.step) || !std::isfinite(static_cast<float>(reach))) {
                throw InputError("its slope of {} and intercept of {} give no usable values", slope, intercept);
            }
        },
        volume.samples);
    volume.offset = static_cast<float>(offset);
}

} // namespace vitrine::io
