#pragma once

#include "core/camera.hpp"
#include "scene/parameters.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace vitrine {

/// The file a scene shows in place of its built-in content, if any.
using Input = std::optional<std::filesystem::path>;

/// A file for one of a scene's input slots.
struct SlotFile {
    std::string slot; ///< Empty for the first free one that accepts it.
    std::filesystem::path path;

    bool operator==(const SlotFile&) const = default;
};

/// A pose in the input file's own coordinates, which may lie too far from their origin for floats.
struct FilePose {
    FilePose() = default;
    FilePose(glm::dvec3 eyePoint, glm::dvec3 targetPoint) : eye(eyePoint), target(targetPoint) {}
    /// In the fewest decimal digits that give the pose again.
    FilePose(const Pose& pose, glm::dvec3 origin = glm::dvec3(0.0)); // NOLINT(*-explicit-*)

    /// Throws InputError if the eye and the target then fall together.
    [[nodiscard]] Pose relativeTo(glm::dvec3 origin) const;

    bool operator==(const FilePose&) const = default;

    glm::dvec3 eye{0.0, 0.0, 1.0};
    glm::dvec3 target{0.0};
};

/// A way to look at a scene. Whatever it leaves out takes the scene's default.
struct Preset {
    std::string name;
    std::filesystem::path file; ///< Where it was read from, for error messages.
    std::string scene;
    std::string caption;
    int order = 0; ///< Its place in the scene's tour.
    Input input;
    std::optional<FilePose> pose;
    std::optional<float> fovDegrees;
    std::optional<double> time;
    std::vector<Assignment> settings;
    std::string buffer;                  ///< What its golden holds in place of the picture. Only `check` uses it.
    std::vector<SlotFile> inputs;        ///< Beside `input`, which names no slot.
    std::optional<std::string> fileView; ///< In place of `pose`: one of the model's own cameras, by name or index.

    /// `input` and `inputs` together.
    [[nodiscard]] std::vector<SlotFile> files() const;
    [[nodiscard]] bool placesCamera() const { return pose || fileView; }
};

// These throw InputError for a value that no view can have.
[[nodiscard]] FilePose checkedPose(const FilePose& pose);
[[nodiscard]] float checkedFov(double degrees);
[[nodiscard]] double checkedTime(double seconds);

inline constexpr Range<float> fovRange{0.1F, 170.0F};
inline constexpr Range<double> timeRange{0.0, 86'400.0};

} // namespace vitrine
