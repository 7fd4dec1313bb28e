#pragma once

#include "core/image.hpp"
#include "core/text.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// OpenEXR, through the library of that name. Decoding and encoding throw InputError, also in a build without it.
namespace vitrine::io {

enum class ExrChannels {
    Light,    ///< Three, whatever it holds, in the primaries of sRGB.
    AsStored, ///< One of any name; or R and G; or R, G, B and any A.
};

struct ExrRequest {
    /// Called with the display window, before memory is taken for the texels. Throws InputError.
    Size (*checkedSize)(std::int64_t width, std::int64_t height) = nullptr;
    ExrChannels channels = ExrChannels::Light;
    float background = 0.0F; ///< Where the display window reaches beyond the data.
};

struct ExrImage {
    FloatImage values; ///< The display window of the beauty layer, or else of the first.
    /// Empty unless there were several to choose from, and none was plainly the picture. The first was taken.
    std::vector<std::string> rivalLayers;
};

[[nodiscard]] inline std::string rivalLayersWarning(const ExrImage& image) {
    return "none of its layers is plainly the picture, so the first is taken: " + join(image.rivalLayers, ", ");
}

struct ExrOutline {
    Size size;
    bool colored = false;
};

[[nodiscard]] inline bool isOpenExr(std::string_view bytes) {
    return bytes.starts_with("v/1\x01");
}

/// Of what decodeOpenExr would take, from the start of a file. Nothing if that cannot be read.
[[nodiscard]] std::optional<ExrOutline> outlineOfExr(std::string_view head);

[[nodiscard]] ExrImage decodeOpenExr(std::string_view bytes, const ExrRequest& request);

/// In full floats: one channel as Y, and more as R, G, B and A.
[[nodiscard]] std::string encodeOpenExr(const FloatImage& image);

} // namespace vitrine::io
