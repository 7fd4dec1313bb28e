#include "core/error.hpp"
#include "io/image/texture_formats.hpp"

#include <webp/decode.h>

namespace vitrine::io {

StatedSize webpDimensions(std::string_view bytes) {
    Size size;
    if (WebPGetInfo(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), &size.width, &size.height) ==
        0) {
        return {};
    }
    return {size.width, size.height};
}

ByteImage decodeWebp(std::string_view bytes) {
    const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
    if (WebPBitstreamFeatures features; WebPGetFeatures(data, bytes.size(), &features) == VP8_STATUS_OK) {
        if (features.has_animation != 0) {
            throw InputError("it is an animated WebP image; save one frame of it");
        }
        ByteImage image({features.width, features.height}, 4);
        if (WebPDecodeRGBAInto(data, bytes.size(), image.values().data(), image.values().size(), 4 * image.width()) !=
            nullptr) {
            return image;
        }
    }
    throw InputError("cannot decode the WebP image, which is damaged or cut short; save it again");
}

} // namespace vitrine::io
