#pragma once

#include "core/up_axis.hpp"
#include "scene/preset.hpp"
#include "world/world.hpp"

namespace vitrine {

enum class FileLights { Fitted, Exact, Off };

/// How a user's model is read.
struct ModelOptions {
    UpAxis up = UpAxis::Y;
    std::string animation; ///< As AssemblyOptions::clip.
    FileLights lights = FileLights::Fitted;
    std::string movedLights; ///< As parseLightOffsets takes it.
};

/// Declares the parameter `up`.
void declareUpAxis(Parameters& parameters, UpAxis& up);

/// Declares the parameter `animation`.
void declareAnimation(Parameters& parameters, std::string& animation);

/// Declares the parameters `file-lights` and `moved-lights`.
void declareFileLights(Parameters& parameters, ModelOptions& options);

/// Declares all of those.
void declareModelOptions(Parameters& parameters, ModelOptions& options);

/// Declares the parameter `ground`, for addFloor.
void declareGround(Parameters& parameters, bool& ground);

/// The user's model with its first view, or the courtyard. Worlds of the same unchanged file share its memory.
/// Throws FileError.
[[nodiscard]] World loadWorld(const Input& input, const ModelOptions& options);
[[nodiscard]] inline World loadWorld(const Input& input, UpAxis up) {
    return loadWorld(input, ModelOptions{up});
}

} // namespace vitrine
