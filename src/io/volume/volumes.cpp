#include "io/volume/volumes.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/volume/volume_files.hpp"
#include "io/volume/volume_samples.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <array>
#include <map>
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

SampleType rawType(const std::string& name, std::size_t bytesPerSample) {
    static const std::map<std::string, SampleType> words{
        {"uint8", SampleType::Uint8},     {"uchar", SampleType::Uint8},   {"int8", SampleType::Int8},
        {"uint16", SampleType::Uint16},   {"ushort", SampleType::Uint16}, {"int16", SampleType::Int16},
        {"short", SampleType::Int16},     {"uint32", SampleType::Uint32}, {"int32", SampleType::Int32},
        {"float32", SampleType::Float32}, {"float", SampleType::Float32}, {"float64", SampleType::Float64},
        {"double", SampleType::Float64}};
    for (const std::string& word : split(std::regex_replace(name, std::regex("[^a-z0-9]"), " "), ' ')) {
        if (const auto found = words.find(word); found != words.end()) {
            return found->second;
        }
    }
    if (bytesPerSample > 1) {
        throw InputError("it has {} bytes a sample, of a type that it does not say; end its name in _uint16, _int16 or "
                         "_float32, or set raw-type",
                         bytesPerSample);
    }
    return SampleType::Uint8;
}

Volume readRaw(const std::filesystem::path& file, const RawLayout& layout) {
    const std::string name = toLower(file.stem().string());
    const Lattice lattice{checkedVolumeSize(rawSize(name, layout.size)), glm::scale(glm::mat4(1.0F), layout.spacing)};
    const std::size_t length = std::filesystem::file_size(file);
    const SampleType type = layout.type ? *layout.type : rawType(name, length / lattice.count());
    if (const std::size_t needed = lattice.count() * bytesOf(type); length != needed) {
        throw wrongLength(length, needed);
    }
    return decodeVolume(lattice, readFile(file, limits::volumeBytes), type, layout.bigEndian);
}

Volume readByExtension(const std::filesystem::path& file, const RawLayout& raw) {
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) {
        throw InputError("cannot read it: no such file; check the path");
    }
    const std::string extension = extensionOf(file);
    if (extension == ".nrrd" || extension == ".nhdr") {
#ifdef VITRINE_WITHOUT_NRRD
        throw InputError("this build reads no NRRD; install Teem and build again, or save it as MetaImage");
#else
        return readNrrd(file);
#endif
    }
    if (extension == ".mhd" || extension == ".mha") {
        return readMetaImage(file);
    }
    if (extension == ".raw") {
        return readRaw(file, raw);
    }
    throw InputError("not a volume format that can be read; give .nrrd, .nhdr, .mhd, .mha or .raw");
}

} // namespace

Volume readVolume(const std::filesystem::path& file, const RawLayout& raw) {
    Volume volume = blamingFile(file, [&] { return readByExtension(file, raw); });
    nameFileIn(volume.warnings, file);
    return volume;
}

} // namespace vitrine::io
