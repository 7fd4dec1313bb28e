#pragma once

#include "io/model/material_builder.hpp"

#include <span>

namespace vitrine::io {

/// What some faces are drawn with.
struct ObjSurface {
    Material material;
    std::uint32_t rank = 0;        ///< In the order of the names, and then of the tiles.
    glm::mat3x2 uvTransform{1.0F}; ///< For their UVs. It places the main map, so that most materials need no placement.
};

/// The materials that an OBJ file names. One may make several surfaces: for each UDIM tile, and for faces with no UVs.
class ObjMaterials {
public:
    /// From the MTL files that `libraries` name. Whatever is missing or cannot be read adds a warning.
    ObjMaterials(const std::filesystem::path& folder, std::span<const std::string> libraries,
                 std::span<const std::string> names, std::vector<std::string>& warnings);

    /// The number of a face's surface. `material` counts among `names`, and `uvs` is empty if a corner has none.
    [[nodiscard]] std::uint32_t surfaceOf(std::uint32_t material, std::span<const glm::vec2> uvs);

    /// Reads the textures, and gives the surfaces by their numbers.
    [[nodiscard]] std::vector<ObjSurface> build();

private:
    struct Named {
        MaterialSource source;
        std::vector<MapRole> tiled; ///< The maps whose names are patterns of tiles.
    };

    struct Variant {
        std::uint32_t material = 0;
        Uvs uvs = Uvs::Present;
        std::array<int, 2> tile{};

        auto operator<=>(const Variant&) const = default;
    };

    std::vector<std::string>& warnings_;
    std::vector<Named> materials_;
    std::map<Variant, std::uint32_t> surfaces_;
    std::size_t facesAcrossTiles_ = 0;
};

} // namespace vitrine::io
