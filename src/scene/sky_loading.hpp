#pragma once

#include "scene/registry.hpp"
#include "techniques/sky/sky_panorama.hpp"

namespace vitrine {

/// For SceneInfo::moreInputs of a scene that is outdoors.
[[nodiscard]] inline InputSlot skySlot() {
    return {"panorama", InputKind::Panorama, "The sky, with its sun and its light"};
}

/// In the scene's units of light. It tells `content` what those are, and its warnings. Throws FileError.
[[nodiscard]] FloatImage loadPanorama(const std::filesystem::path& file, ContentInfo& content);

/// For Sky::use. It tells `content` where the sun is, and its warnings. Throws FileError.
[[nodiscard]] std::shared_ptr<const SkyPanorama> loadSky(const std::filesystem::path& file, ContentInfo& content);

} // namespace vitrine
