#include "io/model/gltf/materials.hpp"

#include <algorithm>
#include <cmath>

namespace vitrine::io::gltf {
namespace {

struct TextureReference {
    int texture = -1;
    int uvSet = 0;
    Properties transform;
};

template <class Info>
TextureReference referenceOf(const Info& info) {
    return {info.index, info.texCoord, Properties(info.extensions, "KHR_texture_transform")};
}

TextureReference referenceOf(const Properties& info) {
    return {info["index"].whole(), info["texCoord"].whole(0), info["extensions"]["KHR_texture_transform"]};
}

/// glTF's v runs down an image and ours up, so its transform goes between two flips.
glm::mat3x2 placementOf(const Properties& transform) {
    const glm::vec2 scale = transform["scale"].numbers(glm::vec2(1.0F));
    const float angle = transform["rotation"].number(0.0F);
    const glm::vec2 alongU = scale.x * glm::vec2(std::cos(angle), -std::sin(angle));
    const glm::vec2 alongV = scale.y * glm::vec2(std::sin(angle), std::cos(angle));
    const glm::vec2 corner = alongV + transform["offset"].numbers(glm::vec2(0.0F));
    return {{alongU.x, -alongU.y}, {-alongV.x, alongV.y}, {corner.x, 1.0F - corner.y}};
}

float fractionOf(double value) {
    return static_cast<float>(std::clamp(value, 0.0, 1.0));
}

glm::vec3 colorOf(std::span<const double> channels) {
    return channels.size() < 3 ? glm::vec3(0.0F) : glm::max(glm::vec3(channels[0], channels[1], channels[2]), 0.0F);
}

class MaterialReader {
public:
    MaterialReader(Document& document, Textures& textures, const tinygltf::Material& source, Materials::Use& use)
        : document_(document), textures_(textures), source_(source), use_(use) {}

    Material read() {
        const tinygltf::PbrMetallicRoughness& base = source_.pbrMetallicRoughness;
        if (source_.alphaMode != "OPAQUE" && source_.alphaMode != "MASK" && source_.alphaMode != "BLEND") {
            throw InputError("glTF has no alpha mode '{:.40}'; export it again", source_.alphaMode);
        }
        Material material{.name = source_.name,
                          .baseColor = glm::min(colorOf(base.baseColorFactor), 1.0F),
                          .roughness = fractionOf(base.roughnessFactor),
                          .metallic = fractionOf(base.metallicFactor),
                          .cutout = source_.alphaMode == "MASK",
                          .twoSided = source_.doubleSided,
                          .blended = source_.alphaMode == "BLEND",
                          .unlit = static_cast<bool>(extension("KHR_materials_unlit"))};
        material.opacity = material.alphaMode() == AlphaMode::Opaque ? 1.0F : fractionOf(base.baseColorFactor.at(3));
        material.alphaCutoff = material.cutout ? static_cast<float>(source_.alphaCutoff) : material.alphaCutoff;
        material.colorMap = attach(material, MapSlot::Color, referenceOf(base.baseColorTexture));
        if (!material.unlit) {
            addLit(material);
        }
        return material;
    }

private:
    [[nodiscard]] Properties extension(const std::string& name) const { return {source_.extensions, name}; }

    void addLit(Material& material) {
        material.normalMap = attach(material, MapSlot::Normal, referenceOf(source_.normalTexture));
        material.normalScale = static_cast<float>(std::clamp(source_.normalTexture.scale, -1e4, 1e4));
        material.metalRoughMap =
            attach(material, MapSlot::MetalRough, referenceOf(source_.pbrMetallicRoughness.metallicRoughnessTexture));
        material.occlusionMap = attach(material, MapSlot::Occlusion, referenceOf(source_.occlusionTexture));
        material.occlusionStrength = fractionOf(source_.occlusionTexture.strength);
        const float strength = extension("KHR_materials_emissive_strength")["emissiveStrength"].number(1.0F);
        material.emission = glm::min(colorOf(source_.emissiveFactor) * std::max(strength, 0.0F), 1e6F);
        material.emissionMap = attach(material, MapSlot::Emission, referenceOf(source_.emissiveTexture));
        // Such factors are usually 1 and leave all to the map. Without it, the whole would glow, or be metal.
        if (source_.emissiveTexture.index >= 0 && !material.emissionMap) {
            material.emission = glm::vec3(0.0F);
        }
        if (source_.pbrMetallicRoughness.metallicRoughnessTexture.index >= 0 && !material.metalRoughMap) {
            material.metallic = 0.0F;
        }
        material.layers = layers();
        use_.needsTangents = material.normalMap || (material.layers && material.layers->clearcoatNormalMap.image);
    }

    std::shared_ptr<const MaterialLayers> layers() {
        const Properties specular = extension("KHR_materials_specular");
        const Properties coat = extension("KHR_materials_clearcoat");
        const Properties sheen = extension("KHR_materials_sheen");
        const Properties transmission = extension("KHR_materials_transmission");
        const float ior = extension("KHR_materials_ior")["ior"].number(1.5F);
        const MaterialLayers layers{
            .ior = ior == 0.0F ? ior : std::clamp(ior, 1.0F, 1e3F),
            .specular = fractionOf(specular["specularFactor"].number(1.0F)),
            .specularMap = mapOf(referenceOf(specular["specularTexture"])),
            .specularColor = glm::clamp(specular["specularColorFactor"].numbers(glm::vec3(1.0F)), 0.0F, 1e3F),
            .specularColorMap = mapOf(referenceOf(specular["specularColorTexture"])),
            .clearcoat = fractionOf(coat["clearcoatFactor"].number(0.0F)),
            .clearcoatMap = mapOf(referenceOf(coat["clearcoatTexture"])),
            .clearcoatRoughness = fractionOf(coat["clearcoatRoughnessFactor"].number(0.0F)),
            .clearcoatRoughnessMap = mapOf(referenceOf(coat["clearcoatRoughnessTexture"])),
            .clearcoatNormalScale = std::clamp(coat["clearcoatNormalTexture"]["scale"].number(1.0F), -1e4F, 1e4F),
            .clearcoatNormalMap = mapOf(referenceOf(coat["clearcoatNormalTexture"]), Alpha::Opaque),
            .sheenColor = glm::clamp(sheen["sheenColorFactor"].numbers(glm::vec3(0.0F)), 0.0F, 1.0F),
            .sheenColorMap = mapOf(referenceOf(sheen["sheenColorTexture"])),
            .sheenRoughness = fractionOf(sheen["sheenRoughnessFactor"].number(0.0F)),
            .sheenRoughnessMap = mapOf(referenceOf(sheen["sheenRoughnessTexture"])),
            .transmission = fractionOf(transmission["transmissionFactor"].number(0.0F)),
            .transmissionMap = mapOf(referenceOf(transmission["transmissionTexture"]))};
        const bool plainBase = layers.ior == 1.5F && layers.specular == 1.0F &&
                               layers.specularColor == glm::vec3(1.0F) && !layers.specularMap.image &&
                               !layers.specularColorMap.image;
        const bool bare =
            layers.clearcoat == 0.0F && layers.sheenColor == glm::vec3(0.0F) && layers.transmission == 0.0F;
        return plainBase && bare ? nullptr : std::make_shared<const MaterialLayers>(layers);
    }

    std::shared_ptr<const ByteImage> attach(Material& material, MapSlot slot, const TextureReference& reference) {
        // To our shaders, a normal map's alpha scales roughness.
        PlacedMap map = mapOf(reference, slot == MapSlot::Normal ? Alpha::Opaque : Alpha::Kept);
        material.samplers.at(static_cast<std::size_t>(slot)) = map.sampler;
        material.placements.at(static_cast<std::size_t>(slot)) = map.placement;
        return std::move(map.image);
    }

    PlacedMap mapOf(const TextureReference& reference, Alpha alpha = Alpha::Kept) {
        PlacedMap map = reference.texture < 0 ? PlacedMap() : textures_.use(reference.texture, alpha);
        if (!map.image) {
            return {};
        }
        const int uvSet = reference.transform["texCoord"].whole(reference.uvSet);
        if (std::ranges::count(use_.uvSets, uvSet) == 0) {
            if (use_.uvSets.size() == 2) {
                document_.warn(
                    fmt::format("texture left out: material '{:.80}' uses more than two UV sets", source_.name));
                return {};
            }
            use_.uvSets.push_back(uvSet);
        }
        map.placement = {use_.uvSets[0] == uvSet ? UvSet::First : UvSet::Second, placementOf(reference.transform)};
        return map;
    }

    Document& document_;
    Textures& textures_;
    const tinygltf::Material& source_;
    Materials::Use& use_;
};

} // namespace

const Materials::Use& Materials::use(int index) {
    if (!uses_.contains(index)) {
        tinygltf::Material fallback;
        fallback.name = "default";
        const tinygltf::Material& source =
            index < 0 ? fallback : itemOf(document_.model().materials, index, "material");
        Use use{static_cast<std::uint32_t>(materials_.size())};
        materials_.push_back(within("material", static_cast<std::size_t>(std::max(index, 0)),
                                    [&] { return MaterialReader(document_, textures_, source, use).read(); }));
        uses_[index] = std::move(use);
    }
    return uses_[index];
}

std::vector<Material> Materials::finish() && {
    textures_.decode();
    return std::move(materials_);
}

} // namespace vitrine::io::gltf
