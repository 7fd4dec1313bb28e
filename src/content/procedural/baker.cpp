#include "content/procedural/baker.hpp"

#include "core/parallel.hpp"
#include "io/image/normal_maps.hpp"

namespace vitrine::procedural {

TiledMaterial bake(const BakeOptions& options, const std::function<Texel(glm::vec2)>& pattern) {
    const Size size{options.side, options.side};
    ByteImage colors(size, 4);
    ByteImage roughness(size, 1);
    FloatImage heights(size, 1);
    const float texelsPerUnit = static_cast<float>(options.side) / options.tileSize;
    parallelFor(size.height, [&](int y) {
        for (int x = 0; x < size.width; ++x) {
            const Texel texel = pattern((glm::vec2(x, size.height - 1 - y) + 0.5F) / size.vec());
            const glm::vec4 rgba(texel.color, texel.coverage);
            for (int channel = 0; channel < 4; ++channel) {
                colors.at(x, y, channel) = toByte(rgba[channel]);
            }
            roughness.at(x, y) = toByte(texel.roughness);
            heights.at(x, y) = texel.height * texelsPerUnit;
        }
    });
    Material material{.name = options.name,
                      .baseColor = glm::vec3(1.0F),
                      .roughness = options.relief ? 1.0F : pattern({0.5F, 0.5F}).roughness,
                      .colorMap = std::make_shared<const ByteImage>(std::move(colors)),
                      .twoSided = false};
    if (options.relief) {
        ByteImage normals = io::normalMapFromHeights(heights);
        for (std::size_t i = 0; i < size.area(); ++i) {
            normals.values()[(4 * i) + 3] = roughness.values()[i];
        }
        material.normalMap = std::make_shared<const ByteImage>(std::move(normals));
    }
    return {.material = std::move(material), .tileSize = options.tileSize};
}

} // namespace vitrine::procedural
