#include "scenes/displacement/tile.hpp"

#include "core/load_progress.hpp"
#include "scene/file_facts.hpp"
#include "techniques/displacement/relief_baker.hpp"

namespace vitrine::displacement {
namespace {

constexpr float tileSide = 2.0F;
constexpr float tileDepth = 0.15F;
/// The fraction of the depth that lies under the image's lowest sample.
constexpr float tileBase = 0.2F;
constexpr int longestSide = 2048;
/// A smaller image is enlarged, or its voxels and the rim around it would be coarse.
constexpr int leastLongSide = 256;
/// Texels at height 0 around the image, which give the tile its sides.
constexpr int rim = 2;

/// The mean of each block of samples.
FloatImage shrunk(const FloatImage& image, int factor) {
    FloatImage small(image.size().dividedBy(factor), 1);
    for (int y = 0; y < image.height(); ++y) {
        const int rows = std::min(factor, image.height() - (y / factor * factor));
        for (int x = 0; x < image.width(); ++x) {
            const int columns = std::min(factor, image.width() - (x / factor * factor));
            small.at(x / factor, y / factor) += image.at(x, y) / static_cast<float>(rows * columns);
        }
    }
    return small;
}

Relief castTile(const FloatImage& image) {
    const int longest = std::max(image.width(), image.height());
    const int factor = (leastLongSide + longest - 1) / longest;
    const Size inner{factor * image.width(), factor * image.height()};
    const Size texels{inner.width + (2 * rim), inner.height + (2 * rim)};
    const glm::vec2 size = texels.vec() * tileSide / static_cast<float>(factor * longest);
    return bakeRelief({.texels = texels, .size = size, .depth = tileDepth}, [&](glm::vec2 uv) -> Carving {
        const glm::vec2 inImage = (uv * texels.vec() - float{rim}) / inner.vec();
        const bool inside = glm::clamp(inImage, 0.0F, 1.0F) == inImage;
        const float height = sampleOf(image, inImage, false);
        return {inside ? tileDepth * glm::mix(tileBase, 1.0F, height) : 0.0F,
                {.color = glm::mix(glm::vec3(0.7F, 0.55F, 0.42F), glm::vec3(0.86F, 0.8F, 0.7F), height),
                 .roughness = 0.7F}};
    });
}

} // namespace

std::shared_ptr<const ReliefSet> tileOf(const std::filesystem::path& file, const io::HeightOptions& options) {
    io::HeightMap map = io::readElevation(file, options);
    const auto facts = rowsOf(factsOf(file, map));
    FloatImage image = std::move(map.heights);
    std::vector<std::string> warnings = std::move(map.warnings);
    // A side of 2^n + 1 samples is common, and is not halved for the sake of one.
    if (const int factor = (std::max(image.width(), image.height()) + longestSide - 2) / longestSide; factor > 1) {
        image = shrunk(image, factor);
        warnings.push_back(
            fmt::format("{}: averaged down to {}x{} samples", file.string(), image.width(), image.height()));
    }
    reportLoading("Baking the maps", 0, 2);
    const auto relief = std::make_shared<const Relief>(castTile(image));
    const glm::mat4 lying({1, 0, 0, 0}, {0, 0, -1, 0}, {0, 1, 0, 0},
                          {-0.5F * relief->size.x, relief->datum * tileDepth, 0.5F * relief->size.y, 1.0F});
    const Panel tile{relief, lying, relief->size};
    reportLoading("Baking the maps", 1, 2);
    auto site = std::make_shared<ReliefSet>(std::make_shared<const Model>(Model{.bounds = tile.bounds(1.0F)}),
                                            std::vector{tile}, std::nullopt);
    site->contentInfo.camera = {.pose = {.eye = {-0.85F, 1.7F, 2.25F}, .target = {-0.06F, -0.17F, 0.18F}},
                                .fovDegrees = 38.0F};
    site->contentInfo.warnings = std::move(warnings);
    site->contentInfo.facts = facts;
    return site;
}

} // namespace vitrine::displacement
