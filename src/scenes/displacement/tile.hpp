#pragma once

#include "content/garden/relief_set.hpp"
#include "io/height/height_maps.hpp"

#include <filesystem>

namespace vitrine::displacement {

/// A height image, cast as a plaster tile that lies on the plane Y = 0. Throws FileError.
[[nodiscard]] std::shared_ptr<const ReliefSet> tileOf(const std::filesystem::path& file,
                                                      const io::HeightOptions& options);

} // namespace vitrine::displacement
