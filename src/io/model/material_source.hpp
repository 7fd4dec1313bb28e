#pragma once

#include "core/material.hpp"

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

namespace vitrine::io {

enum class MapRole {
    Color,
    Opacity,
    Normal, ///< This and the next two may each hold normals or heights. The first that is there is used.
    Bump,
    Displacement,
    Roughness,
    Shininess, ///< A factor of the Blinn-Phong exponent.
    Metallic,
    Occlusion,
    Ambient, ///< Most often the colour map again; a grey one is occlusion.
    Emission,
    Specular,
    Sheen,
    Clearcoat,
    ClearcoatRoughness,
};

enum class ImageChannel { Red, Green, Blue, Alpha, Luma };

/// A texture as a material names it.
struct MapSource {
    std::string name;
    MapSampler sampler;
    MapPlacement placement;
    std::optional<ImageChannel> channel; ///< For a map of one value, in place of its role's usual one.
    std::optional<bool> srgb;            ///< In place of its role's usual encoding.
    float base = 0.0F;                   ///< A texel stands for base + gain * its value.
    float gain = 1.0F;
    float bumpScale = 1.0F;
};

/// A material as MTL, FBX and PLY have it: Blinn-Phong with later additions, and a texture for each quantity.
/// Every number is finite.
struct MaterialSource {
    std::string name = "default";
    std::filesystem::path folder; ///< In which its maps' names are looked for.
    std::optional<glm::vec3> diffuse;
    glm::vec3 specular{0.0F};
    glm::vec3 emission{0.0F};
    float shininess = 0.0F;
    std::optional<float> roughness; ///< In place of the shininess.
    float metallic = 0.0F;
    float opacity = 1.0F;
    float transmission = 0.0F;
    float ior = 1.5F; ///< Exporters always write one, so it counts only with transmission.
    float sheen = 0.0F;
    float clearcoat = 0.0F;
    float clearcoatRoughness = 0.0F;
    std::map<MapRole, MapSource> maps;
    std::vector<std::string> unread; ///< What would change its look, and has no place here.
};

} // namespace vitrine::io
