#include "io/volume/volume_samples.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "io/volume/volume_files.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>

namespace vitrine::io {
namespace {

template <class Visit>
auto withSampleType(SampleType type, Visit visit) {
    switch (type) {
    case SampleType::Uint8:
        return visit(std::uint8_t{});
    case SampleType::Int8:
        return visit(std::int8_t{});
    case SampleType::Uint16:
        return visit(std::uint16_t{});
    case SampleType::Int16:
        return visit(std::int16_t{});
    case SampleType::Uint32:
        return visit(std::uint32_t{});
    case SampleType::Int32:
        return visit(std::int32_t{});
    case SampleType::Float32:
        return visit(float{});
    case SampleType::Float64:
        break;
    }
    return visit(double{});
}

void replaceNonFinite(std::vector<float>& samples, std::vector<std::string>& warnings) {
    const auto unusable = [](float value) { return !(std::abs(value) < 1e30F); }; // NOLINT(*-simplify-*): NaN too
    const auto count = std::ranges::count_if(samples, unusable);
    if (count == std::ssize(samples)) {
        throw InputError("none of its samples is a finite number");
    }
    if (count > 0) {
        const float least = std::ranges::min(samples, {}, [&](float value) { return unusable(value) ? 1e30F : value; });
        std::ranges::replace_if(samples, unusable, least);
        warnings.push_back(fmt::format("{} samples are not finite numbers, and are taken as the least value", count));
    }
}

template <class T>
Volume decodeAs(const Lattice& lattice, std::string_view bytes, bool swapped) {
    constexpr bool narrow = sizeof(T) <= 2;
    constexpr T offset = narrow ? std::numeric_limits<T>::min() : T{};
    std::vector<std::conditional_t<narrow, std::uint16_t, float>> samples(lattice.count());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        std::array<char, sizeof(T)> stored{};
        std::memcpy(stored.data(), &bytes[i * sizeof(T)], sizeof(T));
        if (swapped) {
            std::ranges::reverse(stored);
        }
        samples[i] = static_cast<decltype(samples)::value_type>(std::bit_cast<T>(stored) - offset);
    }
    Volume volume{.lattice = lattice, .offset = static_cast<float>(offset)};
    if constexpr (!narrow) {
        replaceNonFinite(samples, volume.warnings);
    }
    if (std::ranges::adjacent_find(samples, std::not_equal_to()) == samples.end()) {
        volume.warnings.emplace_back("all its samples are equal, so it has no surface");
    }
    volume.samples = std::move(samples);
    return volume;
}

} // namespace

std::size_t bytesOf(SampleType type) {
    return withSampleType(type, [](auto sample) { return sizeof sample; });
}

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

Volume decodeVolume(const Lattice& lattice, std::string_view bytes, SampleType type, bool bigEndian) {
    if (const std::size_t needed = lattice.count() * bytesOf(type); bytes.size() != needed) {
        throw wrongLength(bytes.size(), needed);
    }
    const float diagonal = lattice.bounds().diagonal();
    if (!std::isnormal(glm::determinant(glm::dmat3(glm::mat3(lattice.gridToWorld)))) || !std::isnormal(diagonal) ||
        diagonal < 1e-12F || diagonal > 1e15F) {
        throw InputError("its spacing or axis directions span no volume; correct the header");
    }
    const bool swapped = bigEndian != (std::endian::native == std::endian::big);
    return withSampleType(type, [&]<class T>(T /*sample*/) { return decodeAs<T>(lattice, bytes, swapped); });
}

} // namespace vitrine::io
