#pragma once

#include "scene/preset.hpp"

namespace vitrine {

struct CameraKey {
    FilePose pose;
    std::optional<float> fovDegrees; ///< Without one, that of the view.
    double seconds = 0.0;
};

/// A camera that passes through keys, in the input's own coordinates. Its eye, heading, pitch, distance and lens each
/// follow a cubic that never swings beyond its keys (Fritsch and Butland 1984). Where the targets move less than half
/// as far as the eyes, the target follows one instead of the eye, and the camera goes round it.
struct CameraPath {
    static constexpr double secondsBetweenKeys = 2.0; ///< Where a file gives no times.

    std::vector<CameraKey> keys; ///< At least one, in rising order of time.

    [[nodiscard]] double seconds() const { return keys.back().seconds - keys.front().seconds; }
    /// `fraction` goes from 0 at the first key to 1 at the last.
    [[nodiscard]] Camera cameraAt(double fraction, glm::dvec3 origin, float fovDegrees) const;
};

namespace io {

inline constexpr int cameraPathFormatVersion = 1;

/// Throws FileError.
[[nodiscard]] CameraPath readCameraPath(const std::filesystem::path& file);
void writeCameraPath(const std::filesystem::path& file, const CameraPath& path);

} // namespace io
} // namespace vitrine
