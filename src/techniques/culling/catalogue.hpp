#pragma once

#include "geometry/detail_levels.hpp"

namespace vitrine::culling {

inline constexpr std::uint32_t maxLevels = 8;

/// All that must be equal for meshes to share a draw call. The rest of a material travels in the vertices.
struct Style {
    bool twoSided = false;
    bool cutout = false;
    bool colorMap = false;
    bool normalMap = false;
    std::shared_ptr<const Material> material; ///< Only for Blueprint::ownMaterial.

    [[nodiscard]] bool emits() const { return material && material->emits(); }
    auto operator<=>(const Style&) const = default;
};

/// What a vertex has besides its position. It is a stream of its own, which depth passes never read.
struct Shade {
    std::uint32_t normal = 0; ///< Three signed fields of 10 bits.
    glm::vec2 uv{0.0F};
    glm::u8vec4 color{255};   ///< The root of the base colour. Alpha says whether the object's tint applies.
    std::uint32_t finish = 0; ///< From the low end: 9 bits of colour layer, 9 of normal layer, 7 of roughness, 5 of
                              ///< metalness and 2 of translucency.
};

/// For a vertex whose Style has a material: its Shade then has the mesh's own UV and linear colour, with an alpha of 0,
/// and `finish` is the index of one of these.
struct VertexExtras {
    glm::vec4 tangent{0.0F};
    glm::vec2 secondUv{0.0F};
    float alpha = 1.0F;
    float padding = 0.0F;

    bool operator==(const VertexExtras&) const = default;
};

/// One level of detail of one mesh.
struct Shape {
    std::uint32_t firstIndex = 0;
    std::uint32_t indexCount = 0; ///< 0 where the whole mesh is within the error.
    std::uint32_t firstVertex = 0;
    std::uint32_t vertexCount = 0;
    std::uint32_t style = 0;
    float error = 0.0F;
};

/// A mesh that objects are copies of. Its levels are consecutive shapes, the finest first.
struct Prototype {
    Bounds bounds;
    std::uint32_t firstShape = 0;
    std::uint32_t levels = 1;
};

/// The mip levels of images of one size, each a layer of an array texture. Layer 0 leaves a surface as it is.
using MapLayers = std::vector<std::vector<ByteImage>>;

/// What a prototype is made from.
struct Blueprint {
    std::shared_ptr<const Model> model;
    std::vector<Submesh> parts;
    std::string tinted; ///< A material that takes each object's tint, beside those that are Material::tinted.
    geometry::Borders borders = geometry::Borders::Free;
    bool simplified = true;
    /// Whether all its parts have one material, which is drawn whole in a render state of its own, and takes no tint.
    /// Otherwise they keep what fits into a Shade. Either way, a blended material is masked.
    bool ownMaterial = false;
};

/// Whether a Shade and the arrays of maps hold all of a submesh's material.
[[nodiscard]] bool fitsInShade(const Model& model, const Submesh& submesh);

/// Every mesh at every level in one set of arrays, so that one call can draw any mix of them.
struct Catalogue {
    /// Prototypes are in the order of the blueprints, and styles in that of their first use.
    explicit Catalogue(std::span<const Blueprint> blueprints);

    std::vector<glm::vec3> positions;
    std::vector<Shade> shades;
    std::vector<VertexExtras> vertexExtras; ///< Empty unless a style has a material.
    std::vector<std::uint32_t> indices;     ///< From each shape's first vertex.
    std::vector<Shape> shapes;
    std::vector<Prototype> prototypes;
    std::vector<Style> styles;
    MapLayers colorMaps;
    MapLayers normalMaps;
    std::vector<std::string> warnings;
};

} // namespace vitrine::culling
