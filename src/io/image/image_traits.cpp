#include "io/image/image_traits.hpp"

namespace vitrine::io {

bool isGrey(const ByteImage& rgba) {
    const std::span<const std::uint8_t> values = rgba.values();
    std::size_t spread = 0;
    for (std::size_t i = 0; i < values.size(); i += 4) {
        const auto [least, greatest] = std::minmax({values[i], values[i + 1], values[i + 2]});
        spread += static_cast<std::size_t>(greatest - least);
    }
    return spread <= 2 * rgba.size().area();
}

Coverage coverageOf(const ByteImage& rgba) {
    constexpr int clear = 8;
    constexpr int solid = 247;
    constexpr int edgeWidth = 3; // Texels, which a filtered outline takes to go from one to the other.
    const auto isPartial = [&](int x, int y) {
        const int alpha = rgba.at(std::clamp(x, 0, rgba.width() - 1), std::clamp(y, 0, rgba.height() - 1), 3);
        return alpha > clear && alpha < solid;
    };
    std::size_t visible = 0;
    std::size_t veiled = 0;
    bool holes = false;
    for (int y = 0; y < rgba.height(); ++y) {
        for (int x = 0; x < rgba.width(); ++x) {
            holes = holes || rgba.at(x, y, 3) < 128;
            visible += rgba.at(x, y, 3) > clear ? 1U : 0U;
            if (isPartial(x, y) && isPartial(x - edgeWidth, y) && isPartial(x + edgeWidth, y) &&
                isPartial(x, y - edgeWidth) && isPartial(x, y + edgeWidth)) {
                ++veiled;
            }
        }
    }
    if (4 * veiled > visible) {
        return Coverage::Veil;
    }
    return holes ? Coverage::Holes : Coverage::Full;
}

} // namespace vitrine::io
