#pragma once

#include "core/bounds.hpp"
#include "core/image.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <memory>
#include <optional>

namespace vitrine::displacement {

/// What a surface is made of at one point.
struct SurfaceTexel {
    glm::vec3 color{0.8F}; ///< sRGB.
    float roughness = 0.8F;
    float metallic = 0.0F;
};

/// A surface as it looks from straight above. All three have the same size.
struct ReliefMaps {
    FloatImage heights; ///< From 0 at the bottom of the slab to 1 at its top.
    ByteImage colors;   ///< sRGB, and metallic.
    ByteImage normals;  ///< X and Y of the tangent-space normal, roughness, and ambient visibility.
};

/// A round bar through points, each with its radius in W. They count from the tile's corner at the bottom of the slab.
using Rod = std::vector<glm::vec4>;

/// What a height map cannot hold: bars with air beneath them.
struct Overhang {
    std::vector<Rod> rods;
    SurfaceTexel finish;
    ReliefMaps ground; ///< What lies under the rods.
};

/// Detail in a thin slab over a coarse surface.
struct Relief {
    glm::vec2 size{1.0F}; ///< Of the maps, in model units.
    float depth = 0.1F;   ///< Of the slab, likewise.
    float datum = 0.5F;   ///< The height at which the coarse surface lies. Scaling the relief leaves it in place.
    bool repeats = false;
    int levels = 32; ///< How many mip levels may be used. Those of an atlas end where its charts would mix.
    ReliefMaps maps;
    std::optional<Overhang> overhang;

    /// The maps of the part that is a true height field.
    [[nodiscard]] const ReliefMaps& ground() const { return overhang ? overhang->ground : maps; }
};

/// A texel, counted from the bottom left. Beyond the map it repeats, or keeps the edge's value.
[[nodiscard]] inline float texelOf(const FloatImage& map, glm::ivec2 texel, bool repeats) {
    const glm::ivec2 size(map.width(), map.height());
    if (texel.x < 0 || texel.y < 0 || texel.x >= size.x || texel.y >= size.y) {
        texel = repeats ? (texel % size + size) % size : glm::clamp(texel, glm::ivec2(0), size - 1);
    }
    return map.at(texel.x, size.y - 1 - texel.y);
}

/// Bilinear, as the GPU samples it.
[[nodiscard]] inline float sampleOf(const FloatImage& map, glm::vec2 uv, bool repeats) {
    const glm::vec2 place = uv * map.size().vec() - 0.5F;
    const glm::ivec2 first(glm::floor(place));
    const glm::vec2 fraction = place - glm::vec2(first);
    const auto at = [&](int x, int y) { return texelOf(map, first + glm::ivec2(x, y), repeats); };
    return glm::mix(glm::mix(at(0, 0), at(1, 0), fraction.x), glm::mix(at(0, 1), at(1, 1), fraction.x), fraction.y);
}

[[nodiscard]] inline float heightAt(const Relief& relief, glm::vec2 uv) {
    return sampleOf(relief.maps.heights, uv, relief.repeats);
}

/// A flat rectangle that carries a relief.
struct Panel {
    std::shared_ptr<const Relief> relief;
    glm::mat4 placement{1.0F}; ///< Turns and moves. The rectangle runs along X and Y from the origin, and faces +Z.
    glm::vec2 size{1.0F};

    /// From slab space, which is texture coordinates and height, to the world.
    [[nodiscard]] glm::mat4 slabToWorld(float heightScale) const {
        return glm::translate(glm::scale(placement, {relief->size, relief->depth * heightScale}),
                              {0.0F, 0.0F, -relief->datum});
    }
    /// The far corner of the rectangle, in texture coordinates.
    [[nodiscard]] glm::vec2 tiles() const { return size / relief->size; }

    [[nodiscard]] Bounds bounds(float heightScale) const {
        const Bounds slab{glm::vec3(0.0F), {tiles(), 1.0F}};
        Bounds world;
        for (unsigned corner = 0; corner < 8; ++corner) {
            world.include(slabToWorld(heightScale) * glm::vec4(slab.corner(corner), 1.0F));
        }
        return world;
    }
};

} // namespace vitrine::displacement
