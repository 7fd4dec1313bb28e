#pragma once

#include <glm/gtc/type_precision.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::io {

struct ObjFace {
    std::uint32_t corners = 0;   ///< tinyobjloader counts them in one byte.
    std::uint32_t material = 0;  ///< Into RepairedObj::materialNames.
    std::uint32_t smoothing = 0; ///< As normals.hpp has it.
};

/// An OBJ file as text that tinyobjloader reads right, beside what it would lose.
struct RepairedObj {
    std::string geometry;   ///< Only v, vt, vn and f statements, whose indices are all positive.
    glm::dvec3 origin{0.0}; ///< Taken off every position, if floats could not hold them otherwise.
    std::vector<ObjFace> faces;
    std::vector<glm::u8vec3> polypaint;         ///< ZBrush's sRGB colours, of the first so many vertices.
    std::vector<std::string> materialNames{""}; ///< In UTF-8. The first is for faces that have none.
    std::vector<std::string> libraries;         ///< What follows each mtllib.
    std::vector<std::string> warnings;
};

/// Throws InputError for what cannot be read, and for more triangles than the limit.
[[nodiscard]] RepairedObj repairObj(std::string_view text);

} // namespace vitrine::io
