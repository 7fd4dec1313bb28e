#pragma once

#include "core/up_axis.hpp"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::io::assimp {

/// What an FBX file says that Assimp does not pass on, or not alike in all its versions.
struct FbxSurvey {
    glm::mat3 upright{1.0F}; ///< Turns its up axis to +Y.
    double centimetresPerUnit = 1.0;
    bool fromBlender = false; ///< It keeps roughness and metal in the fields of shininess and reflection.
    std::map<std::string, float> shapeWeights; ///< Of the blend shapes at rest, by name.
    /// From a mesh's node to a bone when they were bound, by their names. Assimp leaves out the nodes above the mesh.
    std::map<std::pair<std::string, std::string>, glm::mat4> inverseBinds;
    std::vector<std::string> warnings;
};

/// Throws InputError for a file that Assimp must not be given.
[[nodiscard]] FbxSurvey surveyFbx(std::string_view bytes);

} // namespace vitrine::io::assimp
