#pragma once

#include "core/image.hpp"
#include "io/data_paths.hpp"

#include <string_view>

namespace vitrine::io {

struct TextStyle {
    float height = 18.0F; ///< In pixels.
    FontWeight weight = FontWeight::Regular;
    glm::vec3 color{1.0F}; ///< sRGB.
    float anchor = 0.0F;   ///< 0 starts the text at its position, 0.5 centres it there, and 1 ends it there.
};

/// Draws one line of UTF-8 text into an RGB image, with its baseline at `position`. What falls outside is cut off.
void drawText(ByteImage& image, glm::ivec2 position, std::string_view text, const TextStyle& style = {});

} // namespace vitrine::io
