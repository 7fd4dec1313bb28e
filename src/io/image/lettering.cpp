#include "io/image/lettering.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"

#include <stb_truetype.h>

#include <cmath>

namespace vitrine::io {
namespace {

void blendGlyph(ByteImage& image, const ByteImage& coverage, glm::ivec2 corner, glm::vec3 color) {
    for (int y = std::max(-corner.y, 0); y < std::min(coverage.height(), image.height() - corner.y); ++y) {
        for (int x = std::max(-corner.x, 0); x < std::min(coverage.width(), image.width() - corner.x); ++x) {
            for (int channel = 0; channel < 3; ++channel) {
                std::uint8_t& value = image.at(corner.x + x, corner.y + y, channel);
                value = toByte(glm::mix(static_cast<float>(value) / 255.0F, color[channel],
                                        static_cast<float>(coverage.at(x, y)) / 255.0F));
            }
        }
    }
}

/// A byte that is not UTF-8 becomes a question mark.
std::vector<int> codePointsOf(std::string_view text) {
    std::vector<int> points;
    while (!text.empty()) {
        const std::size_t length = utf8SequenceLength(text);
        unsigned point = static_cast<unsigned char>(text[0]) & (length > 1 ? 0x7FU >> length : 0x7FU);
        for (std::size_t i = 1; i < length; ++i) {
            point = (point << 6U) | (static_cast<unsigned char>(text[i]) & 0x3FU);
        }
        points.push_back(length == 0 ? '?' : static_cast<int>(point));
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return points;
}

} // namespace

void drawText(ByteImage& image, glm::ivec2 position, std::string_view text, const TextStyle& style) {
    const std::string bytes = readFile(fontFile(style.weight));
    stbtt_fontinfo font{};
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    const int start = bytes.size() < 16 ? -1 : stbtt_GetFontOffsetForIndex(data, 0); // It may be a collection.
    if (start < 0 || stbtt_InitFont(&font, data, start) == 0) {
        throw FileError(fontFile(style.weight), "not a font; reinstall the package fonts-inter");
    }
    const float scale = stbtt_ScaleForPixelHeight(&font, style.height);
    const auto advanceOf = [&](int letter) {
        int advance = 0;
        stbtt_GetCodepointHMetrics(&font, letter, &advance, nullptr);
        return scale * static_cast<float>(advance);
    };
    auto pen = static_cast<float>(position.x);
    const std::vector<int> letters = codePointsOf(text);
    for (const int letter : letters) {
        pen -= style.anchor * advanceOf(letter);
    }
    for (const int letter : letters) {
        const float shift = pen - std::floor(pen);
        glm::ivec2 low(0);
        glm::ivec2 high(0);
        stbtt_GetCodepointBitmapBoxSubpixel(&font, letter, scale, scale, shift, 0.0F, &low.x, &low.y, &high.x, &high.y);
        ByteImage coverage({high.x - low.x, high.y - low.y}, 1);
        stbtt_MakeCodepointBitmapSubpixel(&font, coverage.values().data(), coverage.width(), coverage.height(),
                                          coverage.width(), scale, scale, shift, 0.0F, letter);
        blendGlyph(image, coverage, low + glm::ivec2(std::floor(pen), position.y), style.color);
        pen += advanceOf(letter);
    }
}

} // namespace vitrine::io
