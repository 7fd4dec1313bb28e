#pragma once

#include "io/model/assimp/fbx_survey.hpp"
#include "io/model/assimp/importer.hpp"
#include "io/model/material_source.hpp"

namespace vitrine::io::assimp {

/// A map that is embedded is named as the scene's texture is.
[[nodiscard]] MaterialSource materialSourceOf(const aiMaterial& material, const aiScene& scene,
                                              const FbxSurvey& survey);

} // namespace vitrine::io::assimp
