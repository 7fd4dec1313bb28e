#include "io/image/normal_maps.hpp"

namespace vitrine::io {

bool looksLikeNormalMap(const ByteImage& rgba) {
    glm::dvec3 mean(0.0);
    for (int y = 0; y < rgba.height(); ++y) {
        for (int x = 0; x < rgba.width(); ++x) {
            mean += glm::dvec3(rgba.at(x, y, 0), rgba.at(x, y, 1), rgba.at(x, y, 2));
        }
    }
    mean /= 255.0 * static_cast<double>(rgba.size().area());
    // Normals average to the lavender (0.5, 0.5, 1); heights are grey.
    return mean.b > 0.7 && std::abs(mean.r - 0.5) < 0.15 && std::abs(mean.g - 0.5) < 0.15;
}

ByteImage normalMapFromHeights(const FloatImage& heights) {
    ByteImage normals(heights.size(), 4, 255);
    const int width = heights.width();
    const int height = heights.height();
    for (int y = 0; y < height; ++y) {
        const int above = (y + height - 1) % height;
        const int below = (y + 1) % height;
        for (int x = 0; x < width; ++x) {
            const float alongU = heights.at((x + 1) % width, y) - heights.at((x + width - 1) % width, y);
            const float alongV = heights.at(x, above) - heights.at(x, below);
            const glm::vec3 encoded = 0.5F + 0.5F * glm::normalize(glm::vec3(-alongU, -alongV, 2.0F));
            for (int channel = 0; channel < 3; ++channel) {
                normals.at(x, y, channel) = toByte(encoded[channel]);
            }
        }
    }
    return normals;
}

} // namespace vitrine::io
