#include "gpu/layer_maps.hpp"

#include "core/map_sampling.hpp"
#include "core/parallel.hpp"
#include "gl/std140.hpp"
#include "gpu/layer_albedo.hpp"

#include "shaders/common/layer_uniforms.glsl"

namespace vitrine {
namespace {

constexpr std::size_t layerColorMapCount = 2;

/// In the order of shaders/common/layers.glsl: those in sRGB come first.
std::array<const PlacedMap*, 8> mapsOf(const MaterialLayers& layers) {
    return {&layers.specularColorMap,  &layers.sheenColorMap,         &layers.specularMap,
            &layers.clearcoatMap,      &layers.clearcoatRoughnessMap, &layers.clearcoatNormalMap,
            &layers.sheenRoughnessMap, &layers.transmissionMap};
}

/// Filters the stored levels as they are, which for sRGB is near enough between neighbouring texels.
ByteImage stretched(const ByteImage& image, const MapSampler& sampler, Size size) {
    if (image.size() == size) {
        return image;
    }
    ByteImage result(size, 4);
    parallelFor(size.height, [&](int y) {
        for (int x = 0; x < size.width; ++x) {
            const glm::vec4 value = sampleMap(image, (glm::vec2(x, y) + 0.5F) / size.vec(), sampler);
            for (int channel = 0; channel < 4; ++channel) {
                result.at(x, size.height - 1 - y, channel) = toByte(value[channel]);
            }
        }
    });
    return result;
}

void uploadLayer(const gl::Texture& array, int layer, ByteImage image) {
    const Encoding encoding = array.spec().format == gl::Format::Srgb8Alpha8 ? Encoding::Srgb : Encoding::Linear;
    for (int level = 0; level < array.levels(); ++level) {
        ByteImage smaller = level + 1 < array.levels() ? nextMipLevel(image, encoding) : ByteImage();
        image.flipRows();
        glTextureSubImage3D(array.name(), level, 0, 0, layer, image.width(), image.height(), 1, GL_RGBA,
                            GL_UNSIGNED_BYTE, image.values().data());
        image = std::move(smaller);
    }
}

} // namespace

std::array<LayerMaps::Stack, 2> LayerMaps::stacksOf(const MaterialLayers& layers) {
    std::array<Stack, 2> stacks{{{{}, gl::Format::Srgb8Alpha8}, {{}, gl::Format::Rgba8}}};
    for (std::size_t index = 0; const PlacedMap* map : mapsOf(layers)) {
        std::vector<Slice>& slices = stacks.at(index++ < layerColorMapCount ? 0 : 1).first;
        if (const Slice slice(map->image, map->sampler); map->image && std::ranges::count(slices, slice) == 0) {
            slices.push_back(slice);
        }
    }
    return stacks;
}

void LayerMaps::upload(const MaterialLayers& layers) {
    if (albedo_.ensure(
            {.format = gl::Format::Rgba32F, .size = layerAlbedoTable().size(), .filter = gl::Filter::Linear})) {
        albedo_.upload(layerAlbedoTable());
    }
    for (const Stack& stack : stacksOf(layers)) {
        if (arrays_.contains(stack)) {
            continue;
        }
        const auto& [slices, format] = stack;
        Size size{1, 1};
        for (const auto& [image, sampler] : slices) {
            size = {std::max(size.width, image->width()), std::max(size.height, image->height())};
        }
        gl::Texture array;
        array.ensure({.format = format,
                      .size = size,
                      .filter = gl::Filter::Trilinear,
                      .wrap = gl::Wrap::Repeat,
                      .levels = gl::allLevels,
                      .layers = std::max(static_cast<int>(slices.size()), 1)});
        for (int layer = 0; const auto& [image, sampler] : slices) {
            uploadLayer(array, layer++, stretched(*image, sampler, size));
        }
        arrays_.emplace(stack, std::move(array));
    }
}

void LayerMaps::bind(const gl::Pass& pass, const MaterialLayers& layers) {
    upload(layers);
    const std::array<Stack, 2> stacks = stacksOf(layers);
    glsl::LayerUniforms uniforms{.dielectric = reflectanceOfIndex(layers.ior) * layers.specularColor,
                                 .specular = layers.specular,
                                 .sheenColor = layers.sheenColor,
                                 .sheenRoughness = layers.sheenRoughness,
                                 .clearcoat = layers.clearcoat,
                                 .clearcoatRoughness = layers.clearcoatRoughness,
                                 .clearcoatNormalScale = layers.clearcoatNormalScale,
                                 .transmission = layers.transmission};
    for (std::size_t index = 0; const PlacedMap* map : mapsOf(layers)) {
        const auto& [image, sampler, placement] = *map;
        const std::vector<Slice>& slices = stacks.at(index < layerColorMapCount ? 0 : 1).first;
        const auto layer = image ? std::ranges::find(slices, Slice(image, sampler)) - slices.begin() : -1;
        const glm::mat2x3 rows = glm::transpose(placement.transform);
        uniforms.mapUvs[2 * index] = {rows[0], static_cast<float>(placement.uvSet)};
        uniforms.mapUvs[(2 * index) + 1] = {rows[1], static_cast<float>(layer)};
        uniforms.mapSamplers[index] = {static_cast<float>(sampler.wrapU), static_cast<float>(sampler.wrapV),
                                       static_cast<float>(sampler.magnify == MapFilter::Nearest),
                                       static_cast<float>(sampler.mipmaps != MipFilter::None)};
        uniforms.mapSizes[index++] = {image ? image->size().vec() : glm::vec2(1.0F), 0.0F, 0.0F};
    }
    pass.textures({arrays_.at(stacks[0]), arrays_.at(stacks[1]), albedo_}, 12)
        .uniforms(uniforms, gl::UniformSlot::Draw);
}

} // namespace vitrine
