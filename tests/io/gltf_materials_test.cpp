#include "core/map_sampling.hpp"
#include "io/gltf_fixture.hpp"
#include "io/image/images.hpp"

#ifndef VITRINE_WITHOUT_GLTF

namespace vitrine::test {
namespace {

/// A square with material 0, and a texture of 4x4 whose red counts columns and whose green counts rows from the top.
struct TexturedGltf : Gltf {
    TexturedGltf() {
        ByteImage image({4, 4}, 4, 100);
        for (int texel = 0; texel < 16; ++texel) {
            image.at(texel % 4, texel / 4, 0) = static_cast<std::uint8_t>(texel % 4);
            image.at(texel % 4, texel / 4, 1) = static_cast<std::uint8_t>(texel / 4);
        }
        add("images", {{"bufferView", view(io::encodePng(image))}});
        add("samplers", {{"magFilter", 9728}, {"minFilter", 9985}, {"wrapS", 33071}, {"wrapT", 33648}});
        add("textures", {{"source", 0}, {"sampler", 0}});
        Json primitive = square();
        primitive["material"] = add("materials", Json::object());
        primitive["attributes"]["TEXCOORD_3"] = floats({0.9F, 0.3F, 0.9F, 0.3F, 0.9F, 0.3F, 0.9F, 0.3F}, 2);
        show(primitive);
    }

    Json& source() { return json["materials"][0]; }
    [[nodiscard]] Material material() const { return posed().materials.at(0); }

    /// The column and the row of the occlusion map under the square's top left corner, where the first UVs are zero.
    [[nodiscard]] glm::ivec2 texelAtCorner() const {
        const Model model = posed();
        const glm::vec2 second = model.mesh.secondUvs.empty() ? glm::vec2(0.0F) : model.mesh.secondUvs[3];
        return glm::round(
            255.0F * glm::vec2(sampleMap(model.materials[0], MapSlot::Occlusion, {model.mesh.vertices[3].uv, second})));
    }

    const Json texture{{"index", 0}};
};

} // namespace

TEST_CASE_METHOD(TexturedGltf, "gltf: a material keeps its factors, its five maps and their sampler") {
    source() = {{"pbrMetallicRoughness",
                 {{"baseColorFactor", {0.1, 0.2, 0.3, 0.4}},
                  {"metallicFactor", 0.25},
                  {"baseColorTexture", texture},
                  {"metallicRoughnessTexture", texture}}},
                {"normalTexture", {{"index", 0}, {"scale", 2}}},
                {"occlusionTexture", {{"index", 0}, {"strength", 0.5}}},
                {"emissiveTexture", texture},
                {"emissiveFactor", {1, 0.5, 0}},
                {"extensions", {{"KHR_materials_emissive_strength", {{"emissiveStrength", 8}}}}}};
    const Material read = material();
    CHECK(read.baseColor == glm::vec3(0.1F, 0.2F, 0.3F));
    CHECK(glm::vec4(read.metallic, read.roughness, read.normalScale, read.occlusionStrength) ==
          glm::vec4(0.25F, 1, 2, 0.5F));
    CHECK(read.emission == glm::vec3(8, 4, 0));
    CHECK(std::ranges::all_of(mapSlots, [&](MapSlot slot) { return read.map(slot) != nullptr; }));
    CHECK(read.colorMap == read.emissionMap);
    CHECK(read.colorMap->at(0, 0, 3) == 100);
    CHECK(read.normalMap->at(0, 0, 3) == 255); // It would scale the roughness.
    CHECK(read.sampler(MapSlot::Normal) ==
          MapSampler{MapWrap::Clamp, MapWrap::Mirror, MapFilter::Nearest, MapFilter::Linear, MipFilter::Nearest});
    CHECK_FALSE(read.layers);

    CHECK(std::pair(read.alphaMode(), read.opacity) == std::pair(AlphaMode::Opaque, 1.0F));
    source().update({{"alphaMode", "MASK"}, {"alphaCutoff", 0.25}});
    CHECK(std::pair(material().alphaMode(), material().alphaCutoff) == std::pair(AlphaMode::Masked, 0.25F));
    source()["alphaMode"] = "BLEND";
    CHECK(std::pair(material().alphaMode(), material().opacity) == std::pair(AlphaMode::Blended, 0.4F));
}

TEST_CASE_METHOD(TexturedGltf, "gltf: a texture is placed by its UV set, then scaled, turned and offset") {
    source()["occlusionTexture"] = texture;
    Json& transform = source()["occlusionTexture"]["extensions"]["KHR_texture_transform"];
    transform = {{"offset", {0.3, 0.6}}};
    CHECK(texelAtCorner() == glm::ivec2(1, 2));
    transform = {{"texCoord", 3}};
    CHECK(texelAtCorner() == glm::ivec2(3, 1));
    source()["emissiveTexture"] = texture; // Both sets are now needed.
    source()["normalTexture"] = texture;
    CHECK(texelAtCorner() == glm::ivec2(3, 1));
    // (0.9, 0.3) is scaled to (0.45, 0.6), and a quarter turn takes it to (0.6, -0.45).
    transform = {{"texCoord", 3}, {"scale", {0.5, 2}}, {"rotation", glm::half_pi<double>()}, {"offset", {0, 0.8}}};
    CHECK(texelAtCorner() == glm::ivec2(2, 1));
}

TEST_CASE_METHOD(TexturedGltf, "gltf: the materials' extensions are read") {
    source()["extensions"] = {
        {"KHR_materials_ior", {{"ior", 2}}},
        {"KHR_materials_specular", {{"specularFactor", 0.5}, {"specularColorFactor", {1, 0, 2}}}},
        {"KHR_materials_clearcoat", {{"clearcoatFactor", 1}, {"clearcoatNormalTexture", {{"index", 0}, {"scale", 3}}}}},
        {"KHR_materials_sheen", {{"sheenColorFactor", {0, 1, 0}}, {"sheenRoughnessTexture", texture}}},
        {"KHR_materials_transmission", {{"transmissionFactor", 0.75}}}};
    const MaterialLayers layers = *material().layers;
    CHECK(glm::vec4(layers.ior, layers.specular, layers.clearcoatNormalScale, layers.transmission) ==
          glm::vec4(2, 0.5F, 3, 0.75F));
    CHECK(layers.specularColor + layers.sheenColor == glm::vec3(1, 1, 2));
    CHECK((layers.clearcoatNormalMap.image && layers.sheenRoughnessMap.image && !layers.sheenColorMap.image));
    CHECK(posed().warnings.empty());
    source()["extensions"]["KHR_materials_unlit"] = Json::object();
    CHECK((material().unlit && !material().layers));
}

TEST_CASE_METHOD(TexturedGltf, "gltf: what is left out gives one warning, and the model still shows") {
    source() = {{"emissiveFactor", {1, 1, 1}}, {"emissiveTexture", texture}, {"occlusionTexture", texture}};
    const Json sound = json;
    const std::vector<std::tuple<std::string, Json, std::string>> losses{
        {"/textures/0", {{"extensions", {{"KHR_texture_basisu", {{"source", 0}}}}}}, "KTX2"},
        {"/images/0", {{"uri", "gone.png"}}, "'gone.png' is missing"},
        {"/images/0", {{"uri", "http://example.invalid/a.png"}}, "no local file"},
        {"/images/0", {{"uri", "data:image/png;base64,AAAA"}}, "image 0: cannot decode"}};
    for (const auto& [place, value, cause] : losses) {
        json = sound;
        json["extensionsRequired"] = json["extensionsUsed"] = {"KHR_texture_basisu"};
        json[Json::json_pointer(place)] = value;
        const Model model = posed();
        REQUIRE(model.warnings.size() == 1);
        CHECK_THAT(model.warnings[0], has("model.gltf: ") && has(cause));
        CHECK(model.materials[0].emission == glm::vec3(0.0F));
    }
    json = sound;
    source()["extensions"] = {{"KHR_materials_volume", Json::object()}, {"ACME_fur", {{"mesh", "thick"}}}};
    CHECK(posed().warnings ==
          std::vector{folder / "model.gltf" + ": extensions left out: ACME_fur, KHR_materials_volume"});
}

TEST_CASE_METHOD(TexturedGltf, "gltf: a WebP source goes before the fallback, which stands in if it cannot be read") {
    source()["occlusionTexture"] = texture;
    const int other = add("images", {{"bufferView", view(io::encodePng(ByteImage({2, 1}, 4)))}});
    json["textures"][0]["extensions"]["EXT_texture_webp"] = {{"source", other}};
    CHECK(material().occlusionMap->width() == 2);
    json["images"][1] = {{"uri", "gone.webp"}};
    CHECK(material().occlusionMap->width() == 4);
}

} // namespace vitrine::test

#endif
