#pragma once

#include "io/volume/volumes.hpp"

#include <span>
#include <string_view>

/// What the volume formats share. Errors are InputErrors, to which readVolume adds the file's name.
namespace vitrine::io {

[[nodiscard]] std::size_t bytesOf(SampleType type);

/// Refuses sizes that are no volume or beyond the limits, before anything is allocated for them.
[[nodiscard]] glm::ivec3 checkedVolumeSize(std::span<const double> sizes);

/// `bytes` must hold exactly the lattice's samples. Those that are not finite become the least value, with a warning.
[[nodiscard]] Volume decodeVolume(const Lattice& lattice, std::string_view bytes, SampleType type, bool bigEndian);

[[nodiscard]] Volume readNrrd(const std::filesystem::path& file);
[[nodiscard]] Volume readMetaImage(const std::filesystem::path& file);

} // namespace vitrine::io
