#pragma once

#include "io/image/png.hpp"

#include <filesystem>
#include <string>

namespace vitrine::io {

/// TIFF, WebP or any format stb_image reads, told by its bytes and converted to the given number of channels. Throws
/// FileError.
[[nodiscard]] ByteImage readImage(const std::filesystem::path& file, int channels);

/// The same from memory, in 8 or 16 bits a channel. Throws InputError.
template <class Sample>
[[nodiscard]] Image<Sample> decodeImage(std::string_view bytes, int channels);

/// From an encoded image's header alone, or zero if that cannot be read. Throws InputError beyond the limit.
[[nodiscard]] Size imageSize(std::string_view bytes);

/// Lossy, for pictures that are only looked at.
[[nodiscard]] std::string encodeJpeg(const ByteImage& image);

void writePng(const std::filesystem::path& file, const ByteImage& image);

/// Throws FileError unless the name ends in .png, .exr or .pfm.
void requireImageFormat(const std::filesystem::path& file);

/// Writes .exr or .pfm, by extension, in 32-bit floats. PFM holds one channel or three: a second is padded with zero
/// and a fourth is left out.
void writeFloatImage(const std::filesystem::path& file, const FloatImage& image);

} // namespace vitrine::io
