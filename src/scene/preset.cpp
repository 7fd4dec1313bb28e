#include "scene/preset.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

namespace vitrine {

FilePose::FilePose(const Pose& pose, glm::dvec3 origin) : eye(origin), target(origin) {
    for (int axis = 0; axis < 3; ++axis) {
        eye[axis] += parseNumber(fmt::to_string(pose.eye[axis])).value_or(0.0);
        target[axis] += parseNumber(fmt::to_string(pose.target[axis])).value_or(0.0);
    }
}

Pose FilePose::relativeTo(glm::dvec3 origin) const {
    const Pose pose{eye - origin, target - origin};
    std::ignore = checkedPose(pose);
    return pose;
}

std::vector<SlotFile> Preset::files() const {
    std::vector<SlotFile> all = inputs;
    if (input) {
        all.insert(all.begin(), {"", *input});
    }
    return all;
}

FilePose checkedPose(const FilePose& pose) {
    if (std::max(glm::length(pose.eye), glm::length(pose.target)) >= 1e30) {
        throw InputError("the camera is too far away; keep its coordinates under 1e30");
    }
    if (pose.eye == pose.target) {
        throw InputError("the camera's eye and target are the same point; move one of them");
    }
    return pose;
}

float checkedFov(double degrees) {
    if (degrees > fovRange.max || degrees < 0.0 || !(static_cast<float>(degrees) >= fovRange.min)) {
        throw InputError("fov cannot be {}; its range is {} to {} degrees", degrees, fovRange.min, fovRange.max);
    }
    return static_cast<float>(degrees);
}

double checkedTime(double seconds) {
    if (!(seconds >= timeRange.min) || seconds > timeRange.max) {
        throw InputError("time cannot be {}; its range is {} to {} seconds", seconds, timeRange.min, timeRange.max);
    }
    return seconds;
}

} // namespace vitrine
