#pragma once

#include "core/volume.hpp"

#include <filesystem>
#include <optional>

namespace vitrine::io {

enum class SampleType { Uint8, Int8, Uint16, Int16, Uint32, Int32, Float32, Float64 };

/// What a bare .raw file cannot say for itself. What is left out is taken from a name such as skull_256x256x113_uint16.
struct RawLayout {
    glm::ivec3 size{0};
    std::optional<SampleType> type;
    bool bigEndian = false;
    glm::vec3 spacing{1.0F};
};

/// Reads .nrrd, .nhdr, .mhd, .mha or .raw. Throws FileError.
[[nodiscard]] Volume readVolume(const std::filesystem::path& file, const RawLayout& raw = {});

} // namespace vitrine::io
