#pragma once

#include "core/image.hpp"

#include <map>
#include <string>
#include <string_view>

/// What stb_image leaves to us of the PNG format (ISO/IEC 15948): checks before decoding, text, and writing.
namespace vitrine::io {

/// Keywords and their text, as tEXt chunks hold them.
using PngText = std::map<std::string, std::string>;

[[nodiscard]] bool isPng(std::string_view bytes);

/// The width and height in the header. Throws InputError if there is none.
[[nodiscard]] std::pair<std::uint64_t, std::uint64_t> pngDimensions(std::string_view bytes);

/// Of a channel. `bytes` must start with a whole header.
[[nodiscard]] inline int pngBitDepth(std::string_view bytes) {
    return bytes.at(24);
}

/// Whether its header says RGB or a palette.
[[nodiscard]] inline bool isColorPng(std::string_view bytes) {
    return bytes.size() > 25 && (bytes[25] & 2) != 0;
}

/// Throws InputError if a chunk is cut short or fails its checksum.
void requireIntactPng(std::string_view bytes);

/// Throws InputError if the pixels unpack to more than the header allows for, in constant memory. stb_image would
/// unpack them all, and a megabyte can hold a gigabyte.
void requireBoundedPng(std::string_view bytes);

[[nodiscard]] PngText pngTextOf(std::string_view bytes);

enum class Compression { Quick, Smallest };

[[nodiscard]] std::string encodePng(const ByteImage& image, Compression compression = Compression::Quick,
                                    const PngText& text = {});

} // namespace vitrine::io
