#pragma once

#include "io/volume/dicom/dicom_helper.hpp"
#include "io/volume/volumes.hpp"

/// From loose DICOM slices to volumes, by their headers alone.
namespace vitrine::io {

struct SliceInFile {
    const DicomFile* file = nullptr;
    std::size_t index = 0;

    [[nodiscard]] const DicomSlice& facts() const { return file->image.slices[index]; }
};

/// Slices of one series that have the same size and orientation. A series may have several, as with a scout view.
struct DicomStack {
    Series series;
    std::vector<SliceInFile> slices;
    std::size_t duplicates = 0; ///< Files that were left out, being copies of others.

    [[nodiscard]] const DicomImage& image() const { return slices.front().file->image; }
};

/// Those that can be volumes come first, the largest of them before the others. They refer to `files`.
[[nodiscard]] std::vector<DicomStack> stacksOf(std::span<const DicomFile> files);

/// One frame of a stack.
struct DicomLayout {
    std::vector<SliceInFile> slices; ///< In order along their normal.
    /// Where each is along the lattice's third axis. Empty if they are evenly spaced, and so are its slices.
    std::vector<double> depths;
    Lattice lattice;
    std::size_t frames = 1;
    std::vector<std::string> warnings;
};

/// Throws InputError if it is no volume.
[[nodiscard]] DicomLayout layoutOf(const DicomStack& stack, const VolumeChoice& choice);

} // namespace vitrine::io
