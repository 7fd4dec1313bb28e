#pragma once

#include "io/volume/volumes.hpp"

#include <span>
#include <string_view>

/// What the volume formats share. Errors are InputErrors, to which readVolume adds the file's name.
namespace vitrine::io {

// From the two systems of patients' coordinates, for Volume::toAnatomy.
inline const glm::mat3 anatomyFromLps({1, 0, 0}, {0, 0, -1}, {0, 1, 0});
inline const glm::mat3 anatomyFromRas({-1, 0, 0}, {0, 0, 1}, {0, 1, 0});

/// Refuses sizes that are no volume or beyond the limits, before anything is allocated for them.
[[nodiscard]] glm::ivec3 checkedVolumeSize(std::span<const double> sizes);

void requireSoundAxes(const Lattice& lattice);

/// The volumes along a file's further axes, of which one is read.
struct Frames {
    /// Refuses a frame that is not there, and more bytes in all than the limit.
    Frames(double frames, std::size_t bytesEach, const VolumeChoice& choice);

    /// The chosen one of `all`, in which the frames take turns every `turn` bytes.
    [[nodiscard]] std::string pick(std::string all, std::size_t turn) const;

    std::size_t count = 1;
    std::size_t chosen = 0;
    std::size_t bytes = 0; ///< Of each.
};

/// `bytes` must hold exactly the lattice's samples. Those that are not finite become the least value, with a warning.
[[nodiscard]] VolumeFile decodeVolume(const Lattice& lattice, std::string_view bytes, SampleType type, bool bigEndian);

/// Makes each value `slope` times what it was, plus `intercept`.
void rescale(Volume& volume, double slope, double intercept);

[[nodiscard]] VolumeFile readNrrd(const std::filesystem::path& file, const VolumeChoice& choice = {});
[[nodiscard]] VolumeFile readMetaImage(const std::filesystem::path& file, const VolumeChoice& choice = {});
[[nodiscard]] VolumeFile readRawVolume(const std::filesystem::path& file, const RawLayout& layout,
                                       const VolumeChoice& choice);
[[nodiscard]] VolumeFile readNifti(const std::filesystem::path& file, const VolumeChoice& choice);
[[nodiscard]] VolumeFile readDicom(const std::filesystem::path& place, const VolumeChoice& choice);

/// By the first 132 bytes of a file.
[[nodiscard]] inline bool startsAsDicom(std::string_view head) {
    // Old files have no preamble, and start with a short attribute of group 8.
    using namespace std::string_view_literals;
    return head.size() == 132 &&
           (head.ends_with("DICM") || (head.starts_with("\x08\0"sv) && head[3] == 0 && head[7] == 0));
}

} // namespace vitrine::io
