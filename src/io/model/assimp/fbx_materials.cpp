#include "io/model/assimp/fbx_materials.hpp"

#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/encoding.hpp"

#include <fmt/format.h>

#include <set>

namespace vitrine::io::assimp {
namespace {

/// A material's properties, by Assimp's keys. Those of a texture have its type and its layer too.
class MaterialProperties {
public:
    MaterialProperties(const aiMaterial& material, const aiScene& scene)
        : all_(spanOf(material.mProperties, material.mNumProperties)), scene_(scene) {}

    [[nodiscard]] std::span<aiMaterialProperty* const> all() const { return all_; }

    /// Nothing unless it is there, and finite.
    [[nodiscard]] std::optional<float> number(std::string_view key, unsigned type = 0, std::size_t index = 0) const {
        const aiMaterialProperty* property = find(key, type, 0);
        if (property == nullptr || property->mDataLength < 4 * (index + 1)) {
            return std::nullopt;
        }
        const std::string_view bytes(property->mData + (4 * index), 4);
        const float value = property->mType == aiPTI_Float
                                ? numberFrom<float>(bytes, std::endian::native)
                                : static_cast<float>(numberFrom<std::int32_t>(bytes, std::endian::native));
        return std::abs(value) < 1e15F ? std::optional(value) : std::nullopt;
    }

    [[nodiscard]] std::optional<glm::vec3> color(std::string_view key) const {
        const std::array rgb{number(key, 0, 0), number(key, 0, 1), number(key, 0, 2)};
        return rgb[0] && rgb[1] && rgb[2] ? std::optional(glm::vec3(*rgb[0], *rgb[1], *rgb[2])) : std::nullopt;
    }

    /// It is stored between its length, in four bytes, and a zero.
    [[nodiscard]] std::string text(std::string_view key, unsigned type = 0, unsigned layer = 0) const {
        const aiMaterialProperty* property = find(key, type, layer);
        const bool usable = property != nullptr && property->mType == aiPTI_String && property->mDataLength >= 5;
        return usable ? std::string(property->mData + 4, property->mDataLength - 5) : "";
    }

    /// Assimp may call an embedded texture by a star and its number.
    [[nodiscard]] std::string fileName(std::string_view key, unsigned type) const {
        std::string name = text(key, type);
        const double number = name.starts_with('*') ? parseNumber(name.substr(1)).value_or(-1.0) : -1.0;
        if (number >= 0.0 && number < scene_.mNumTextures) {
            return textOf(scene_.mTextures[static_cast<std::size_t>(number)]->mFilename);
        }
        return name;
    }

private:
    [[nodiscard]] const aiMaterialProperty* find(std::string_view key, unsigned type, unsigned layer) const {
        const auto found = std::ranges::find_if(all_, [&](const aiMaterialProperty* one) {
            return one->mKey.C_Str() == key && one->mSemantic == type && one->mIndex == layer;
        });
        return found == all_.end() ? nullptr : *found;
    }

    std::span<aiMaterialProperty* const> all_;
    const aiScene& scene_;
};

MapSource mapSourceOf(const MaterialProperties& properties, aiTextureType type, std::vector<std::string>& unread) {
    MapSource map{.name = properties.fileName("$tex.file", type)};
    const auto transform = [&](std::size_t index, float absent) {
        return properties.number("$tex.uvtrafo", type, index).value_or(absent);
    };
    map.placement.transform = {
        {transform(2, 1.0F), 0.0F}, {0.0F, transform(3, 1.0F)}, {transform(0, 0.0F), transform(1, 0.0F)}};
    const float uvSet = properties.number("$tex.uvwsrc", type).value_or(0.0F);
    map.placement.uvSet = uvSet == 1.0F ? UvSet::Second : UvSet::First;
    if (transform(4, 0.0F) != 0.0F) {
        unread.emplace_back("the rotation of a texture");
    }
    if (uvSet > 1.0F) {
        unread.emplace_back("a third set of texture coordinates");
    }
    if (!properties.text("$tex.file", type, 1).empty()) {
        unread.emplace_back("a texture's second layer");
    }
    return map;
}

void addMaps(MaterialSource& source, const MaterialProperties& properties, const FbxSurvey& survey) {
    using enum MapRole;
    const std::initializer_list<std::pair<aiTextureType, MapRole>> roles{
        {aiTextureType_BASE_COLOR, Color},
        {aiTextureType_DIFFUSE, Color},
        {aiTextureType_OPACITY, Opacity},
        {aiTextureType_NORMAL_CAMERA, Normal},
        {aiTextureType_NORMALS, Normal},
        {aiTextureType_HEIGHT, Bump},
        {aiTextureType_DISPLACEMENT, Displacement},
        {aiTextureType_DIFFUSE_ROUGHNESS, Roughness},
        {aiTextureType_SHININESS, survey.fromBlender ? Roughness : Shininess},
        {aiTextureType_METALNESS, Metallic},
        {aiTextureType_AMBIENT_OCCLUSION, Occlusion},
        {aiTextureType_AMBIENT, Ambient},
        {aiTextureType_EMISSION_COLOR, Emission},
        {aiTextureType_EMISSIVE, Emission},
        {aiTextureType_SPECULAR, Specular}};
    std::set<std::string> used{""};
    for (const auto& [type, role] : roles) {
        if (const std::string name = properties.fileName("$tex.file", type);
            !name.empty() && !source.maps.contains(role)) {
            source.maps[role] = mapSourceOf(properties, type, source.unread);
            used.insert(name);
        }
    }
    for (const aiMaterialProperty* property : properties.all()) {
        const std::string key = textOf(property->mKey);
        if ((key == "$tex.file" || key.ends_with("|file")) && property->mIndex == 0) {
            if (const std::string name = properties.fileName(key, property->mSemantic); used.insert(name).second) {
                source.unread.push_back(fmt::format("the texture '{}'", asUtf8(name)));
            }
        }
    }
}

} // namespace

MaterialSource materialSourceOf(const aiMaterial& material, const aiScene& scene, const FbxSurvey& survey) {
    const MaterialProperties properties(material, scene);
    const std::optional<glm::vec3> base = properties.color("$clr.base"); // Only physical materials have one.
    MaterialSource source{
        .name = asUtf8(properties.text("?mat.name")),
        .diffuse = base ? base : properties.color("$clr.diffuse"),
        .specular = properties.color("$clr.specular").value_or(glm::vec3(0.0F)),
        .emission = properties.color("$clr.emissive").value_or(glm::vec3(0.0F)),
        .shininess = properties.number("$mat.shininess").value_or(0.0F),
        .metallic = properties.number(survey.fromBlender ? "$mat.reflectivity" : "$mat.metallicFactor").value_or(0.0F),
        .opacity = properties.number("$mat.opacity").value_or(1.0F)};
    if (base || survey.fromBlender) {
        source.roughness = properties.number("$mat.roughnessFactor");
    }
    addMaps(source, properties, survey);
    // In FBX a texture takes the place of its value.
    source.diffuse = source.maps.contains(MapRole::Color) ? std::nullopt : source.diffuse;
    source.roughness = source.maps.contains(MapRole::Roughness) ? std::nullopt : source.roughness;
    source.metallic = source.maps.contains(MapRole::Metallic) ? 0.0F : source.metallic;
    source.opacity = source.maps.contains(MapRole::Opacity) ? 1.0F : source.opacity;
    if (source.opacity <= 0.0F) { // Exporters disagree about which way transparency runs.
        source.opacity = 1.0F;
        source.unread.emplace_back("an opacity of 0");
    }
    return source;
}

} // namespace vitrine::io::assimp
