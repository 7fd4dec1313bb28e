#pragma once

#include "io/volume/dicom/dicom_image.hpp"

#include <filesystem>
#include <functional>
#include <span>

/// Runs vitrine-dicom, on all cores. These throw InputError.
namespace vitrine::io {

struct DicomFile {
    std::filesystem::path path;
    DicomImage image;
};

/// A file that ends the helper has that as its problem.
[[nodiscard]] std::vector<DicomFile> readDicomHeaders(std::span<const std::filesystem::path> files);

/// Calls `take` with each file and the samples of all its slices, from any thread.
void readDicomPixels(std::span<const DicomFile* const> files,
                     const std::function<void(const DicomFile&, std::string_view)>& take);

} // namespace vitrine::io
