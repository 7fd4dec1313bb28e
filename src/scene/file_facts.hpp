#pragma once

#include "core/asset.hpp"
#include "io/height/height_maps.hpp"
#include "io/volume/volumes.hpp"
#include "scene/json.hpp"
#include "scene/registry.hpp"

namespace vitrine {

/// What `vitrine info FILE --json` prints. `kind` is None to go by the extension. Throws FileError.
[[nodiscard]] io::Json factsOf(const std::filesystem::path& file, InputKind kind = InputKind::None);

// The same, of what has been read.
[[nodiscard]] io::Json factsOf(const std::filesystem::path& file, const Asset& asset);
[[nodiscard]] io::Json factsOf(const std::filesystem::path& file, const io::VolumeFile& volume, const Levels& levels);
[[nodiscard]] io::Json factsOf(const std::filesystem::path& file, const io::HeightMap& map);

/// A label and a line of text for each fact, and for each item of a list.
[[nodiscard]] std::vector<std::vector<std::string>> rowsOf(const io::Json& facts);

} // namespace vitrine
