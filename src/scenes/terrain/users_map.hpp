#pragma once

#include "scenes/terrain/settings.hpp"
#include "world/content_info.hpp"

namespace vitrine::terrain {

/// The user's height map, laid into the world: in metres if its scale is known, and otherwise as large as the built-in
/// range.
struct UsersMap {
    /// Throws FileError.
    UsersMap(const std::filesystem::path& file, const MapSettings& settings);

    /// Fits the haze and the brush to its size, and the forest and the snow to its altitudes.
    void suit(Parameters& parameters) const;

    std::shared_ptr<const Survey> survey;
    Ground ground;
    ContentInfo content;
    bool inMetres = false;
};

} // namespace vitrine::terrain
