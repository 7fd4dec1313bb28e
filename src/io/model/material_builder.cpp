#include "io/model/material_builder.hpp"

#include "core/mipmaps.hpp"
#include "io/image/normal_maps.hpp"

#include <fmt/format.h>
#include <glm/gtc/color_space.hpp>

#include <cmath>
#include <utility>

namespace vitrine::io {
namespace {

constexpr glm::vec3 defaultGrey{0.62F};

/// A map that could be read.
struct LoadedMap {
    SharedImage image;
    MapSource source;

    explicit operator bool() const { return image != nullptr; }

    /// `wanted` is the encoding of the slot that it goes to.
    [[nodiscard]] ChannelSource channel(ImageChannel which, Encoding wanted = Encoding::Linear) const {
        const bool recoded = source.srgb && *source.srgb != (wanted == Encoding::Srgb);
        if (!image || (!recoded && source.base == 0.0F && source.gain == 1.0F)) {
            return {image, which};
        }
        LevelTable levels{};
        for (std::size_t level = 0; level < levels.size(); ++level) {
            glm::vec3 value(std::clamp(source.base + (source.gain * static_cast<float>(level) / 255.0F), 0.0F, 1.0F));
            if (recoded) {
                value = *source.srgb ? glm::convertSRGBToLinear(value) : glm::convertLinearToSRGB(value);
            }
            levels.at(level) = toByte(value.x);
        }
        return {image, which, levels};
    }

    [[nodiscard]] ChannelSource scalar(ImageChannel usual) const { return channel(source.channel.value_or(usual)); }

    [[nodiscard]] std::array<ChannelSource, 4> rgba(Encoding wanted = Encoding::Srgb) const {
        return {channel(ImageChannel::Red, wanted), channel(ImageChannel::Green, wanted),
                channel(ImageChannel::Blue, wanted), ChannelSource{image, ImageChannel::Alpha}};
    }
};

/// A Blinn-Phong exponent n matches a microfacet slope of sqrt(2 / (n + 2)) (Walter et al. 2007).
float roughnessOfExponent(float exponent) {
    return std::pow(2.0F / (std::max(exponent, 0.0F) + 2.0F), 0.25F);
}

/// Exporters write a factor of zero, or none, beside a map that is meant to stand alone.
template <class Factor>
Factor factorOf(const LoadedMap& map, Factor factor) {
    return map && factor == Factor(0.0F) ? Factor(1.0F) : factor;
}

float unit(float value) {
    return std::clamp(value, 0.0F, 1.0F);
}

} // namespace

/// The making of one material.
class MaterialBuilder::Job {
public:
    Job(MaterialBuilder& builder, const MaterialSource& source, Uvs uvs)
        : builder_(builder), textures_(builder.textures_), source_(source), uvs_(uvs), material_{.name = source.name} {}

    Material run() {
        addColor();
        addCoverage();
        addRelief();
        addMetalAndRoughness();
        addOcclusion();
        addEmission();
        addLayers();
        for (const std::string& what : source_.unread) {
            lose(what);
        }
        return std::move(material_);
    }

private:
    [[nodiscard]] bool names(MapRole role) const { return source_.maps.contains(role); }

    LoadedMap load(MapRole role) {
        if (uvs_ == Uvs::Absent || !names(role)) {
            return {};
        }
        return {textures_.load(source_.folder, source_.maps.at(role).name), source_.maps.at(role)};
    }

    void lose(const std::string& what) { builder_.unread_[what].insert(source_.name); }

    void place(MapSlot slot, const LoadedMap& map) {
        material_.samplers.at(static_cast<std::size_t>(slot)) = map.source.sampler;
        material_.placements.at(static_cast<std::size_t>(slot)) = map.source.placement;
    }

    /// Two maps that share a texture lie where the first does.
    void placeBoth(MapSlot slot, const LoadedMap& first, const LoadedMap& second, const char* secondName) {
        place(slot, first ? first : second);
        if (first && second && first.source.placement != second.source.placement) {
            lose(fmt::format("a separate placement of the {} map", secondName));
        }
    }

    Coverage coverage(const SharedImage& image) {
        const auto [entry, isNew] = builder_.coverages_.try_emplace(image, Coverage::Full);
        if (isNew && image) {
            entry->second = coverageOf(*image);
        }
        return entry->second;
    }

    void addColor() {
        const LoadedMap color = load(MapRole::Color);
        const LoadedMap mask = load(MapRole::Opacity);
        material_.baseColor = glm::clamp(source_.diffuse.value_or(glm::vec3(0.0F)), 0.0F, 1.0F);
        if (material_.baseColor == glm::vec3(0.0F) && (!source_.diffuse || names(MapRole::Color))) {
            material_.baseColor = color ? glm::vec3(1.0F) : defaultGrey;
        }
        std::array<ChannelSource, 4> channels = color.rgba();
        if (mask) {
            // A mask is a grey image, one with alpha, or the colour map again, whose alpha may well be solid.
            const bool inAlpha = mask.image == color.image || coverage(mask.image) != Coverage::Full;
            channels[3] = mask.scalar(inAlpha ? ImageChannel::Alpha : ImageChannel::Red);
        }
        if (color || mask) {
            material_.colorMap = textures_.combine(channels);
            placeBoth(MapSlot::Color, color, mask, "opacity");
        }
    }

    void addCoverage() {
        const Coverage mapped = coverage(material_.colorMap);
        const bool leftToMap = source_.opacity <= 0.0F && (mapped != Coverage::Full || names(MapRole::Opacity));
        material_.opacity = leftToMap ? 1.0F : unit(source_.opacity);
        // A colour map's alpha may hold anything, so it blends only where the material names it as its opacity.
        material_.blended = material_.opacity < 1.0F || (mapped == Coverage::Veil && names(MapRole::Opacity));
        material_.cutout = !material_.blended && mapped != Coverage::Full;
    }

    void addRelief() {
        LoadedMap used;
        for (const MapRole role : {MapRole::Normal, MapRole::Bump, MapRole::Displacement}) {
            const LoadedMap map = load(role);
            if (!used) {
                used = map;
            } else if (map && map.image != used.image) {
                lose("a second normal, bump or displacement map");
            }
        }
        if (!used) {
            return;
        }
        place(MapSlot::Normal, used);
        if (!used.source.channel && looksLikeNormalMap(*used.image)) {
            std::array<ChannelSource, 4> channels = used.rgba(Encoding::Linear);
            channels[3] = {}; // It would scale the roughness.
            material_.normalMap = textures_.combine(channels);
            material_.normalScale = used.source.bumpScale;
        } else {
            material_.normalMap = textures_.normalMapFrom({used.image, used.source.channel.value_or(ImageChannel::Red)},
                                                          used.source.bumpScale * used.source.gain);
        }
    }

    /// A grey map has its value in every channel, so glTF's channels suit it as well as a packed one.
    void addMetalAndRoughness() {
        const LoadedMap metal = load(MapRole::Metallic);
        LoadedMap rough = load(MapRole::Roughness);
        ChannelSource roughness = rough.scalar(ImageChannel::Green);
        const bool matte = source_.specular == glm::vec3(0.0F) && !names(MapRole::Specular);
        material_.roughness = unit(source_.roughness.value_or(matte ? 0.9F : roughnessOfExponent(source_.shininess)));
        if (rough) {
            material_.roughness = factorOf(rough, unit(source_.roughness.value_or(1.0F)));
        } else if (rough = load(MapRole::Shininess); rough) {
            roughness = roughnessFrom(rough.scalar(ImageChannel::Green));
            material_.roughness = 1.0F;
        }
        material_.metallic = factorOf(metal, unit(source_.metallic));
        if (rough || metal) {
            material_.metalRoughMap = textures_.combine({{{}, roughness, metal.scalar(ImageChannel::Blue), {}}});
            placeBoth(MapSlot::MetalRough, rough, metal, "metal");
        }
    }

    [[nodiscard]] ChannelSource roughnessFrom(ChannelSource shininess) const {
        const float exponent = source_.shininess > 1.0F ? source_.shininess : 1000.0F; // The top of MTL's range.
        LevelTable levels{};
        for (std::size_t level = 0; level < levels.size(); ++level) {
            const auto factor = static_cast<float>(shininess.levels ? shininess.levels->at(level) : level) / 255.0F;
            levels.at(level) = toByte(roughnessOfExponent(exponent * factor));
        }
        shininess.levels = levels;
        return shininess;
    }

    void addOcclusion() {
        LoadedMap map = load(MapRole::Occlusion);
        const bool repeatsColor = names(MapRole::Ambient) && names(MapRole::Color) &&
                                  source_.maps.at(MapRole::Ambient).name == source_.maps.at(MapRole::Color).name;
        if (const LoadedMap ambient = repeatsColor ? LoadedMap() : load(MapRole::Ambient);
            ambient && ambient.image != load(MapRole::Color).image && ambient.image != map.image) {
            const bool packed = ambient.image == load(MapRole::Roughness).image;
            if (!map && (packed || ambient.source.channel || isGrey(*ambient.image))) {
                map = ambient;
            } else {
                lose("an ambient colour map");
            }
        }
        if (map) {
            material_.occlusionMap = withValueIn(ImageChannel::Red, map);
            place(MapSlot::Occlusion, map);
        }
    }

    /// An image whose one channel has the map's value. The others are of no use.
    SharedImage withValueIn(ImageChannel wanted, const LoadedMap& map) {
        const ChannelSource value = map.scalar(wanted);
        return value.channel == wanted && !value.levels ? map.image : textures_.combine({value, value, value, {}});
    }

    void addEmission() {
        const LoadedMap map = load(MapRole::Emission);
        // Without the map that it names, all of it would glow.
        if (map || !names(MapRole::Emission)) {
            material_.emission = factorOf(map, glm::max(source_.emission, 0.0F));
        }
        if (map) {
            material_.emissionMap = textures_.combine(map.rgba());
            place(MapSlot::Emission, map);
        }
    }

    void addLayers() {
        const LoadedMap specular = load(MapRole::Specular);
        const LoadedMap sheen = load(MapRole::Sheen);
        const LoadedMap coat = load(MapRole::Clearcoat);
        const LoadedMap coatRoughness = load(MapRole::ClearcoatRoughness);
        const auto colors = [this](const LoadedMap& map) {
            return PlacedMap{map ? textures_.combine(map.rgba()) : nullptr, map.source.sampler, map.source.placement};
        };
        const auto values = [this](const LoadedMap& map, ImageChannel channel) {
            return PlacedMap{map ? withValueIn(channel, map) : nullptr, map.source.sampler, map.source.placement};
        };
        MaterialLayers layers{.specularColorMap = colors(specular),
                              .clearcoat = factorOf(coat, unit(source_.clearcoat)),
                              .clearcoatMap = values(coat, ImageChannel::Red),
                              .clearcoatRoughness = factorOf(coatRoughness, unit(source_.clearcoatRoughness)),
                              .clearcoatRoughnessMap = values(coatRoughness, ImageChannel::Green),
                              .sheenColor = glm::vec3(factorOf(sheen, unit(source_.sheen))),
                              .sheenColorMap = colors(sheen),
                              .sheenRoughness = 0.5F, // These formats state none.
                              .transmission = unit(source_.transmission)};
        if (layers.transmission > 0.0F) {
            layers.ior = std::clamp(source_.ior, 1.0F, 10.0F);
        }
        if (specular || layers.clearcoat > 0.0F || layers.sheenColor.x > 0.0F || layers.transmission > 0.0F) {
            material_.layers = std::make_shared<const MaterialLayers>(std::move(layers));
        }
    }

    MaterialBuilder& builder_;
    TextureStore& textures_;
    const MaterialSource& source_;
    Uvs uvs_;
    Material material_;
};

Material MaterialBuilder::build(const MaterialSource& source, Uvs uvs) {
    return Job(*this, source, uvs).run();
}

void MaterialBuilder::reportUnread() {
    for (const auto& [what, materials] : std::exchange(unread_, {})) {
        warnings_.push_back(fmt::format("{} is not read, in material '{}'{}", what, *materials.begin(),
                                        materials.size() > 1 ? fmt::format(" and {} more", materials.size() - 1) : ""));
    }
}

} // namespace vitrine::io
