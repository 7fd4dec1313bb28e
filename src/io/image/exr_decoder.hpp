#pragma once

#include "core/image.hpp"

#include <string_view>

namespace vitrine::io {

enum class ExrChannels {
    Rgb,      ///< Three, whatever it holds.
    AsStored, ///< One of any name; or R and G; or R, G, B and any A.
};

struct ExrRequest {
    /// Called before memory is taken for the texels. Throws InputError.
    Size (*checkedSize)(std::int64_t width, std::int64_t height) = nullptr;
    ExrChannels channels = ExrChannels::Rgb;
};

[[nodiscard]] bool isOpenExr(std::string_view bytes);

/// Throws InputError.
[[nodiscard]] FloatImage decodeOpenExr(std::string_view bytes, const ExrRequest& request);

} // namespace vitrine::io
