#pragma once

#include <glm/gtc/type_precision.hpp>

#include <string>
#include <vector>

namespace vitrine::io::assimp {

/// A PLY or STL file, checked, as bytes that Assimp reads right, beside what it would lose. Each list is empty or
/// whole.
struct RepairedMesh {
    std::string bytes;
    glm::dvec3 origin{0.0}; ///< Taken off every position, if floats could not hold them otherwise.
    std::vector<glm::u8vec4> vertexColors;
    std::vector<glm::u8vec4> faceColors;
    std::vector<glm::vec2> cornerUvs;
    std::vector<std::string> textures;
    std::vector<std::uint32_t> faceTextures; ///< Beyond `textures` for none. If it is empty, all faces have the first.
    std::vector<std::string> warnings;
};

/// Throws InputError.
[[nodiscard]] RepairedMesh repairPly(std::string bytes);

/// Throws InputError.
[[nodiscard]] RepairedMesh repairStl(std::string bytes);

} // namespace vitrine::io::assimp
