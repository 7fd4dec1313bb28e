#include "core/error.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/volume/volume_files.hpp"
#include "io/volume/volume_samples.hpp"

#include <map>
#include <sstream>

namespace vitrine::io {
namespace {

/// The "Key = value" lines of a MetaImage, and what follows them.
class MetaHeader {
public:
    explicit MetaHeader(std::string_view text) {
        // Samples in the same file start right after ElementDataFile. Otherwise keys may follow it.
        while (!text.empty() && !isLocal()) {
            const std::string_view line = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(line.size() + 1, text.size()));
            if (const std::size_t equals = line.find('='); equals != std::string_view::npos) {
                fields_[toLower(trim(line.substr(0, equals)))] = trim(line.substr(equals + 1));
            } else if (!trim(line).empty()) {
                listed_.emplace_back(trim(line));
            }
        }
        rest_ = text;
    }

    /// The first of these synonyms that is present, or nothing.
    [[nodiscard]] std::string text(std::initializer_list<std::string_view> keys) const {
        for (const std::string_view key : keys) {
            if (const auto found = fields_.find(toLower(key)); found != fields_.end()) {
                return found->second;
            }
        }
        return {};
    }

    [[nodiscard]] bool flag(std::initializer_list<std::string_view> keys, bool fallback = false) const {
        const std::string value = toLower(text(keys));
        return value.empty() ? fallback : value == "true" || value == "1";
    }

    /// As many as `fallback` has, unless that is empty.
    [[nodiscard]] std::vector<double> numbers(std::initializer_list<std::string_view> keys,
                                              const std::vector<double>& fallback = {}) const {
        std::vector<double> values;
        std::istringstream words(text(keys));
        for (std::string word; words >> word;) {
            const std::optional<double> number = parseNumber(word);
            if (!number || std::abs(*number) > 1e15) {
                throw InputError("{} has '{}', which is not a usable number", *keys.begin(), word.substr(0, 40));
            }
            values.push_back(*number);
        }
        if (!values.empty() && !fallback.empty() && values.size() != fallback.size()) {
            throw InputError("{} has {} numbers, not {}", *keys.begin(), values.size(), fallback.size());
        }
        return values.empty() ? fallback : values;
    }

    [[nodiscard]] bool isLocal() const { return toLower(text({"ElementDataFile"})) == "local"; }
    [[nodiscard]] const std::vector<std::string>& listedFiles() const { return listed_; }
    [[nodiscard]] std::string_view rest() const { return rest_; }

private:
    std::map<std::string, std::string> fields_;
    std::vector<std::string> listed_;
    std::string_view rest_;
};

/// Of the first three axes.
Lattice metaLattice(const MetaHeader& header) {
    const std::vector<double> sizes = header.numbers({"DimSize"});
    const std::size_t axisCount = sizes.size();
    Lattice lattice{.size = checkedVolumeSize(std::span(sizes).first(axisCount == 4 ? 3 : axisCount))};
    std::vector<double> identity(axisCount * axisCount);
    for (std::size_t i = 0; i < axisCount; ++i) {
        identity[i * (axisCount + 1)] = 1.0;
    }
    const auto spacing = header.numbers({"ElementSpacing", "ElementSize"}, std::vector(axisCount, 1.0));
    const auto origin = header.numbers({"Offset", "Position", "Origin"}, std::vector(axisCount, 0.0));
    const auto axes = header.numbers({"TransformMatrix", "Rotation", "Orientation"}, identity);
    for (std::size_t i = 0; i < 3; ++i) {
        const std::span<const double> axis = std::span(axes).subspan(axisCount * i);
        lattice.gridToWorld[static_cast<int>(i)] = spacing[i] * glm::dvec4(axis[0], axis[1], axis[2], 0.0);
    }
    lattice.gridToWorld[3] = glm::vec4(origin[0], origin[1], origin[2], 1.0F);
    return lattice;
}

/// ITK writes patients' coordinates, in which the side that each axis starts from is RAI if they are not turned.
bool isInPatientSpace(const MetaHeader& header) {
    const std::string sides = toLower(header.text({"AnatomicalOrientation"}));
    return sides == "rai" ||
           (sides.size() == 3 && sides.find('?') == std::string::npos && !header.text({"TransformMatrix"}).empty());
}

SampleType metaType(const MetaHeader& header) {
    static const std::map<std::string, SampleType> types{
        {"met_uchar", SampleType::Uint8},     {"met_char", SampleType::Int8},
        {"met_ushort", SampleType::Uint16},   {"met_short", SampleType::Int16},
        {"met_uint", SampleType::Uint32},     {"met_int", SampleType::Int32},
        {"met_ulong", SampleType::Uint32},    {"met_long", SampleType::Int32},
        {"met_float", SampleType::Float32},   {"met_double", SampleType::Float64},
        {"met_long_long", SampleType::Int64}, {"met_ulong_long", SampleType::Uint64}};
    const auto found = types.find(toLower(header.text({"ElementType"})));
    if (found == types.end()) {
        throw InputError("ElementType is '{}'; use floats or integers", header.text({"ElementType"}));
    }
    if (header.numbers({"ElementNumberOfChannels"}, {1})[0] != 1.0) {
        throw InputError("it has several channels; give a scalar 3D image");
    }
    if (!header.flag({"BinaryData"}, true)) {
        throw InputError("its samples are text; save it with BinaryData = True");
    }
    return found->second;
}

/// The samples in one file's contents, which must come to `bytes`.
std::string samplesIn(std::string_view contents, const MetaHeader& header, std::size_t bytes) {
    const auto skipped = static_cast<std::int64_t>(header.numbers({"HeaderSize"}, {0})[0]);
    if (header.flag({"CompressedData"})) {
        return inflated(
            contents.substr(static_cast<std::size_t>(std::clamp<std::int64_t>(skipped, 0, std::ssize(contents)))),
            bytes);
    }
    return std::string(samplesAfter(contents, skipped, bytes));
}

} // namespace

VolumeFile readMetaImage(const std::filesystem::path& file, const VolumeChoice& choice) {
    std::string contents = readFile(file, limits::volumeBytes);
    if (!MetaHeader(std::string_view(contents).substr(0, limits::mebibyte)).isLocal()) {
        contents = decodeText(contents.substr(0, limits::mebibyte));
    }
    const MetaHeader header(std::string_view(contents).substr(contents.starts_with("\xEF\xBB\xBF") ? 3 : 0));
    if (header.text({"DimSize"}).empty()) {
        throw InputError("it has no DimSize, so it is not a MetaImage header");
    }
    const Lattice lattice = metaLattice(header);
    const SampleType type = metaType(header);
    const std::vector<double> sizes = header.numbers({"DimSize"});
    const Frames frames(sizes.size() > 3 ? sizes[3] : 1.0, lattice.count() * bytesOf(type), choice);
    const std::size_t bytes = frames.count * frames.bytes;

    std::string samples;
    if (header.isLocal()) {
        samples = samplesIn(header.rest(), header, bytes);
    } else {
        if (header.text({"ElementDataFile"}).empty()) {
            throw InputError("it has no ElementDataFile");
        }
        const auto files = findDataFiles(file, header.text({"ElementDataFile"}), header.listedFiles());
        for (const std::filesystem::path& data : files) {
            samples += samplesIn(readFile(data, limits::volumeBytes), header, bytes / files.size());
        }
    }
    VolumeFile volume = decodeVolume(lattice, frames.pick(std::move(samples), frames.bytes), type,
                                     header.flag({"BinaryDataByteOrderMSB", "ElementByteOrderMSB"}));
    volume.frames = frames.count;
    volume.toAnatomy = isInPatientSpace(header) ? std::optional(anatomyFromLps) : std::nullopt;
    return volume;
}

} // namespace vitrine::io
