#include "techniques/terrain/detail_textures.hpp"

#include "core/cell_noise.hpp"
#include "core/content_cache.hpp"
#include "core/mipmaps.hpp"
#include "core/noise.hpp"
#include "core/parallel.hpp"

namespace vitrine::terrain {
namespace {

constexpr int detailSide = 256;

struct Detail {
    float height = 0.0F; ///< In widths of the tile.
    float tone = 0.0F;
};

/// Three sizes of angular blocks, with dark joints between them.
Detail rockAt(glm::vec2 uv) {
    const glm::vec2 bent = uv + 0.07F * glm::vec2(fractalNoise(uv, {5, 5}, 3, 1), fractalNoise(uv, {5, 5}, 3, 5));
    const float grain = fractalNoise(uv, {16, 16}, 4, 9);
    Detail rock{.height = 0.035F * grain, .tone = grain};
    for (const int cells : {6, 17, 43}) {
        float nearest = 9.0F;
        float shade = 0.0F;
        forEachNearPoint(bent, glm::ivec2(cells), 3, [&](glm::vec2 offset, std::uint32_t bits) {
            const glm::vec2 axis = unitCircle(tau * unitFloat(bits));
            const float distance =
                std::max(std::abs(glm::dot(offset, axis)), std::abs((offset.x * axis.y) - (offset.y * axis.x)));
            shade = distance < nearest ? unitFloat(hashBits(bits)) : shade;
            nearest = std::min(distance, nearest);
        });
        rock.height -= 0.36F * nearest / static_cast<float>(cells);
        rock.tone += (0.16F * (shade - 0.5F)) - (0.3F * (nearest - 0.38F));
    }
    return rock;
}

/// Pointed crowns, lighter towards their tips.
Detail canopyAt(glm::vec2 uv) {
    constexpr int trees = 36;
    float top = 0.0F;
    float shade = 0.0F;
    forEachNearPoint(uv, glm::ivec2(trees), 7, [&](glm::vec2 offset, std::uint32_t bits) {
        const float crown = 0.6F + (0.4F * unitFloat(bits)) - glm::length(offset);
        shade = crown > top ? unitFloat(hashBits(bits)) : shade;
        top = std::max(crown, top);
    });
    return {.height = 1.1F * top / trees, .tone = top * (0.8F + 0.7F * shade)};
}

std::vector<ByteImage> levelsOf(Detail (*detailAt)(glm::vec2), std::uint32_t seed) {
    const Size size{detailSide, detailSide};
    Image<Detail> details(size, 1);
    ByteImage image(size, 4);
    parallelFor(detailSide, [&](int y) {
        for (int x = 0; x < detailSide; ++x) {
            details.at(x, y) = detailAt(glm::vec2(x, y) / size.vec());
        }
    });
    const auto heightAt = [&](int x, int y) {
        return details.at((x + detailSide) % detailSide, (y + detailSide) % detailSide).height;
    };
    parallelFor(detailSide, [&](int y) {
        for (int x = 0; x < detailSide; ++x) {
            // Rows run against v.
            const glm::vec2 slope =
                0.5F * detailSide *
                glm::vec2(heightAt(x + 1, y) - heightAt(x - 1, y), heightAt(x, y - 1) - heightAt(x, y + 1));
            const float noise = fractalNoise(glm::vec2(x, y) / size.vec(), {5, 5}, 6, seed);
            const glm::vec4 texel(0.5F + 0.25F * slope, details.at(x, y).tone, 0.5F + (1.6F * (noise - 0.5F)));
            for (int channel = 0; channel < 4; ++channel) {
                image.at(x, y, channel) = toByte(texel[channel]);
            }
        }
    });
    std::vector<ByteImage> levels{image};
    while (levels.back().width() > 1) {
        levels.push_back(nextMipLevel(levels.back(), Encoding::Linear));
    }
    return levels;
}

void uploadLevels(gl::Texture& texture, const std::vector<ByteImage>& levels) {
    texture.ensure({.format = gl::Format::Rgba8,
                    .size = levels.front().size(),
                    .filter = gl::Filter::Linear,
                    .wrap = gl::Wrap::Repeat,
                    .levels = gl::allLevels});
    for (std::size_t level = 0; level < levels.size(); ++level) {
        texture.upload(levels[level], static_cast<int>(level));
    }
}

} // namespace

void DetailTextures::ensure() {
    if (rock) {
        return;
    }
    uploadLevels(rock, *contentCache().get("rock detail", [] { return levelsOf(rockAt, 20); }));
    uploadLevels(canopy, *contentCache().get("canopy detail", [] { return levelsOf(canopyAt, 30); }));
}

} // namespace vitrine::terrain
