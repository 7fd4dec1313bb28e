#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/raw_samples.hpp"
#include "io/volume/volume_files.hpp"
#include "io/volume/volume_samples.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <array>
#include <regex>

namespace vitrine::io {
namespace {

std::array<double, 3> rawSize(const std::string& name, glm::ivec3 given) {
    std::smatch match;
    const bool named = std::regex_search(name, match, std::regex(R"((\d+)x(\d+)x(\d+))"));
    std::array<double, 3> size{};
    for (int axis = 0; axis < 3; ++axis) {
        const auto index = static_cast<std::size_t>(axis);
        if (given[axis] == 0 && !named) {
            throw InputError("a bare file does not say its size; name it like scan_256x256x128_uint8.raw, or set "
                             "raw-width, raw-height and raw-depth");
        }
        size.at(index) = given[axis] > 0 ? given[axis] : parseNumber(match[index + 1].str()).value_or(0.0);
    }
    return size;
}

} // namespace

VolumeFile readRawVolume(const std::filesystem::path& file, const RawLayout& layout, const VolumeChoice& choice) {
    const std::string name = toLower(file.stem().string());
    const NamedLayout named(name);
    const Lattice lattice{checkedVolumeSize(rawSize(name, layout.size)), glm::scale(glm::mat4(1.0F), layout.spacing)};
    std::error_code ignored;
    const std::size_t length = std::filesystem::file_size(file, ignored);
    if (!layout.type && !named.type && length / lattice.count() > 1) {
        throw InputError("it has {} bytes a sample, of a type that it does not say; end its name in _uint16, _int16 or "
                         "_float32, or set raw-type",
                         length / lattice.count());
    }
    const SampleType type = layout.type.value_or(named.type.value_or(SampleType::Uint8));
    if (const Frames frames(1.0, lattice.count() * bytesOf(type), choice); length != frames.bytes) {
        throw wrongLength(length, frames.bytes);
    }
    const std::string bytes = readFile(file, limits::volumeBytes);
    const bool bigEndian = layout.bigEndian || named.bigEndian.value_or(false);
    VolumeFile volume = decodeVolume(lattice, bytes, type, bigEndian);
    if (RawSamples{bytes, type, bigEndian}.isSmootherSwapped()) {
        volume.warnings.push_back(
            fmt::format("its samples are far smoother in the other byte order; try raw-big-endian={}", !bigEndian));
    }
    return volume;
}

} // namespace vitrine::io
