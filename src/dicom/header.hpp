#pragma once

#include "io/volume/dicom/dicom_image.hpp"

#include <string>

namespace vitrine::dicom {

/// Reads up to the pixels, and checks that the file is long enough for them.
[[nodiscard]] io::DicomImage readHeader(const std::string& file);

} // namespace vitrine::dicom
