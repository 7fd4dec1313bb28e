#include "core/error.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/image/image_file.hpp"

#include <cmath>

namespace vitrine::io {
namespace {

constexpr std::string_view headerSpace = " \t\r\n";

/// Leaves the white space that ends it.
std::string_view takeHeaderWord(std::string_view& bytes) {
    constexpr std::size_t longestWord = 64;
    bytes.remove_prefix(std::min(bytes.find_first_not_of(headerSpace), bytes.size()));
    while (bytes.starts_with('#')) {
        bytes.remove_prefix(std::min(bytes.find('\n'), bytes.size()));
        bytes.remove_prefix(std::min(bytes.find_first_not_of(headerSpace), bytes.size()));
    }
    const std::string_view word = bytes.substr(0, std::min(bytes.find_first_of(headerSpace), longestWord));
    bytes.remove_prefix(word.size());
    return word;
}

} // namespace

FloatImage decodePfm(std::string_view bytes) {
    const std::string_view magic = takeHeaderWord(bytes);
    const double width = parseNumber(takeHeaderWord(bytes)).value_or(0.0);
    const double height = parseNumber(takeHeaderWord(bytes)).value_or(0.0);
    const double scale = parseNumber(takeHeaderWord(bytes)).value_or(0.0);
    const auto isCount = [](double side) { return side >= 1.0 && side < 1e15 && side == std::floor(side); };
    if ((magic != "PF" && magic != "Pf") || !isCount(width) || !isCount(height) || scale == 0.0) {
        throw InputError("its header is not PF or Pf, a width, a height and a scale; save it again");
    }
    if (std::abs(scale) != 1.0) {
        throw InputError("its scale is {}, which programs read differently; save it with 1 or -1", scale);
    }
    const Size size = checkedImageSize(static_cast<std::int64_t>(width), static_cast<std::int64_t>(height));
    const int channels = magic == "PF" ? 3 : 1;
    const std::size_t length = size.area() * static_cast<std::size_t>(channels) * sizeof(float);
    bytes.remove_prefix(
        bytes.starts_with("\r\n") && bytes.size() == length + 2 ? 2 : std::min<std::size_t>(bytes.size(), 1));
    if (bytes.size() != length) {
        throw InputError("it has {} bytes of pixels, where its header calls for {}; save it again, in binary mode",
                         bytes.size(), length);
    }
    FloatImage image(size, channels);
    for (float& value : image.values()) {
        value = numberFrom<float>(bytes, scale < 0.0 ? std::endian::little : std::endian::big);
        bytes.remove_prefix(sizeof(float));
    }
    image.flipRows();
    return image;
}

} // namespace vitrine::io
