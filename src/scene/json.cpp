#include "scene/json.hpp"

#include "core/text.hpp"
#include "scene/preset.hpp"

namespace vitrine::io {

Json toJson(const Value& value) {
    return std::visit(
        []<class T>(const T& held) -> Json {
            if constexpr (std::is_same_v<T, glm::vec3>) {
                return Json::array({toJson(held.x), toJson(held.y), toJson(held.z)});
            } else if constexpr (std::is_same_v<T, float>) {
                return parseNumber(toText(held)).value_or(held);
            } else {
                return held;
            }
        },
        value);
}

Json poseJson(const FilePose& pose) {
    const auto& [eye, target] = pose;
    return {{"eye", {eye.x, eye.y, eye.z}}, {"target", {target.x, target.y, target.z}}};
}

std::string formatJson(const Json& document) {
    return document.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace vitrine::io
