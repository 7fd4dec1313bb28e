#pragma once

#include "core/volume.hpp"
#include "io/sample_type.hpp"

#include <filesystem>
#include <optional>

namespace vitrine::io {

/// What a bare .raw file cannot say for itself. What is left out is taken from a name such as skull_256x256x113_uint16.
struct RawLayout {
    glm::ivec3 size{0};
    std::optional<SampleType> type;
    bool bigEndian = false;
    glm::vec3 spacing{1.0F};
};

/// Which of a file's volumes is read, and how.
struct VolumeChoice {
    std::string series;         ///< A name from VolumeFile::series. Empty for the first.
    std::string frame;          ///< A number from 0. Empty for 0.
    std::optional<bool> labels; ///< Whether the values are labels. Otherwise the file or its samples tell.
};

struct Series {
    std::string name;
    std::string summary;
};

/// A volume, and what else its file says. It holds nothing that names a patient.
struct VolumeFile : Volume {
    std::string format;         ///< Where the extension does not tell it.
    std::string sampleType;     ///< As it is stored.
    std::string unit;           ///< Of lengths, if the file has one.
    std::vector<Series> series; ///< Of DICOM images, with the one that is read by default first.
    std::size_t frames = 1;     ///< Or layers of a segmentation.
    bool isLabelMap = false;    ///< Whether the file says so.
};

/// By its name, or by its first bytes where the name does not tell. Any folder may hold DICOM.
[[nodiscard]] bool looksLikeVolume(const std::filesystem::path& file);

/// Reads NRRD, MetaImage, NIfTI, DICOM or .raw. Throws FileError.
[[nodiscard]] VolumeFile readVolume(const std::filesystem::path& file, const RawLayout& raw = {},
                                    const VolumeChoice& choice = {});

} // namespace vitrine::io
