#pragma once

#include "core/model.hpp"

#include <filesystem>
#include <span>

namespace vitrine::io {

struct ObjMaterial {
    Material material{.name = "default", .baseColor = glm::vec3(0.62F)};
    glm::vec2 uvScale{1.0F};
    glm::vec2 uvOffset{0.0F};
    float opacity = 1.0F;
};

/// One for each of `names`, from the MTL files that `libraries` name. Whatever is missing or cannot be read adds a
/// warning and is left at its default.
[[nodiscard]] std::vector<ObjMaterial> readMaterials(const std::filesystem::path& folder,
                                                     std::span<const std::string> libraries,
                                                     std::span<const std::string> names,
                                                     std::vector<std::string>& warnings);

} // namespace vitrine::io
