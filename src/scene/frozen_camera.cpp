#include "scene/frozen_camera.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "scene/preset.hpp"

namespace vitrine {
namespace {

std::optional<Pose> parseFrozenPose(std::string_view text) {
    if (trim(text).empty()) {
        return std::nullopt;
    }
    const std::vector<float> numbers = parseNumberList(text).value_or(std::vector<float>());
    if (numbers.size() != 6) {
        throw InputError("'{}' is not the six numbers of an eye and a target", text);
    }
    return checkedPose({{numbers[0], numbers[1], numbers[2]}, {numbers[3], numbers[4], numbers[5]}})
        .relativeTo(glm::dvec3(0.0));
}

} // namespace

TextForm FrozenCamera::form(std::string example) {
    return {std::move(example), [](std::string_view text) { std::ignore = parseFrozenPose(text); }};
}

View FrozenCamera::viewFor(const Frame& frame, const Pose& home) {
    View view = frame.view();
    if (frame.interactive() && frozen == pose.empty()) {
        pose = frozen ? toText(view.camera.pose.eye) + "," + toText(view.camera.pose.target) : "";
    }
    if (frozen) {
        view.camera.pose = parseFrozenPose(pose).value_or(home);
    }
    return view;
}

} // namespace vitrine
