#include "ui/light_gizmos.hpp"

#include "ui/lessons.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

constexpr float dialLines = 4.0F;    ///< The horizon's radius, in lines of text.
constexpr float lowestRadius = 1.2F; ///< A little under the horizon.

float headingOf(glm::vec3 direction) {
    return std::atan2(direction.x, -direction.z);
}

void drawLightDot(glm::vec2 center, const std::string& label, bool lit) {
    ImDrawList* canvas = ImGui::GetBackgroundDrawList();
    canvas->AddCircleFilled(toImGui(center), em(0.62F), IM_COL32(0, 0, 0, 200));
    canvas->AddCircleFilled(toImGui(center), em(0.48F), lit ? IM_COL32_WHITE : accentColor);
    if (!label.empty()) {
        const bool onRight = center.x < 0.6F * ImGui::GetIO().DisplaySize.x;
        plate(center + glm::vec2(em(onRight ? 0.9F : -0.9F), 0.0F), {onRight ? 0.0F : 1.0F, 0.5F}, label, accentColor);
    }
}

} // namespace

glm::vec2 onSkyDial(glm::vec3 direction, glm::vec3 ahead) {
    const float radius = std::atan2(std::hypot(direction.x, direction.z), direction.y) / glm::half_pi<float>();
    const float turn = headingOf(direction) - headingOf(ahead);
    return radius * glm::vec2(std::sin(turn), -std::cos(turn));
}

glm::vec3 fromSkyDial(glm::vec2 point, glm::vec3 ahead) {
    const float fromZenith = glm::length(point) * glm::half_pi<float>();
    const float heading = headingOf(ahead) + std::atan2(point.x, -point.y);
    return {std::sin(fromZenith) * std::sin(heading), std::cos(fromZenith), -std::sin(fromZenith) * std::cos(heading)};
}

bool LightGizmos::update(Session& session, const Rect& pane) {
    if (!shown || session.inspection.shown || !session.runner().hasPicture()) {
        drag_.reset();
        return false;
    }
    const float reach = em((dialLines * lowestRadius) + 0.6F);
    glm::vec2 center(pane.min.x + reach, pane.max.y - reach);
    bool any = false;
    for (Parameter& parameter : session.instance().parameters()) {
        if (parameter.type() == ParameterType::Direction && parameter.applies() && !parameter.steersLoading()) {
            updateDial(session, parameter, center);
            center.x += 2.0F * reach;
            any = true;
        }
    }
    for (const LightHandle& handle : session.instance().lightHandles()) {
        updateHandle(session, handle, pane);
        any = true;
    }
    if (!any) {
        plate({pane.min.x + em(0.4F), pane.max.y - em(0.4F)}, {0.0F, 1.0F}, "No light here can be moved", mutedColor);
    }
    const bool hasMouse = drag_.has_value();
    drag_ = ImGui::IsMouseDown(0) ? drag_ : std::nullopt;
    return hasMouse;
}

bool LightGizmos::holds(const std::string& label, bool over) {
    if (over && !ImGui::GetIO().WantCaptureMouse && !drag_) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        if (ImGui::IsMouseClicked(0)) {
            drag_ = {label, fromImGui(ImGui::GetIO().MousePos)};
        }
    }
    return drag_ && drag_->label == label;
}

void LightGizmos::updateDial(Session& session, Parameter& direction, glm::vec2 center) {
    // From the camera's right, which is level even when it looks straight down.
    const glm::vec3 ahead = glm::cross(glm::vec3(0.0F, 1.0F, 0.0F), session.runner().view().camera.axes()[0]);
    const float radius = em(dialLines);
    const auto withinDial = [](glm::vec2 point) {
        return point * std::min(1.0F, lowestRadius / std::max(glm::length(point), 1e-6F));
    };
    const glm::vec2 mouse = (fromImGui(ImGui::GetIO().MousePos) - center) / radius;
    const bool held = holds(direction.name(), glm::length(mouse) < lowestRadius);
    if (held && (ImGui::IsMouseClicked(0) || fromImGui(ImGui::GetIO().MouseDelta) != glm::vec2(0.0F))) {
        direction.assign(glm::round(1000.0F * fromSkyDial(withinDial(mouse), ahead)) / 1000.0F);
    }
    const glm::vec2 dot = onSkyDial(std::get<glm::vec3>(direction.value()), ahead);

    ImDrawList* canvas = ImGui::GetBackgroundDrawList();
    canvas->AddCircleFilled(toImGui(center), lowestRadius * radius, IM_COL32(18, 20, 24, 200));
    canvas->AddCircleFilled(toImGui(center), radius, IM_COL32(60, 92, 140, 170));
    for (const float ring : {1.0F / 3.0F, 2.0F / 3.0F, 1.0F}) {
        canvas->AddCircle(toImGui(center), ring * radius, IM_COL32(255, 255, 255, ring < 1.0F ? 50 : 160));
    }
    const float halfView = std::atan(session.runner().view().camera.halfExtent(session.pictureSize().aspect()).x);
    canvas->PathLineTo(toImGui(center));
    canvas->PathArcTo(toImGui(center), radius, -glm::half_pi<float>() - halfView, -glm::half_pi<float>() + halfView);
    canvas->PathFillConvex(IM_COL32(255, 255, 255, 45));
    drawLightDot(center + (radius * withinDial(dot)), "", held);
    plate(center - glm::vec2(0.0F, lowestRadius * radius), {0.5F, 1.0F},
          fmt::format("{}, {:.0f}\u00B0 up", wordsFor(direction.name()), 90.0F * (1.0F - glm::length(dot))),
          accentColor);
}

void LightGizmos::updateHandle(Session& session, const LightHandle& handle, const Rect& pane) {
    const Camera& camera = session.runner().view().camera;
    const glm::vec2 perUnit = glm::vec2(0.5F, -0.5F) * pane.size() / camera.halfExtent(pane.size().x / pane.size().y);
    const auto inView = [&camera](glm::vec3 place) { return glm::vec3(camera.worldToView() * glm::vec4(place, 1.0F)); };
    // One that is outside the view waits at its edge.
    const auto onScreen = [&](glm::vec3 place) {
        const glm::vec2 projected = glm::vec2(inView(place)) / std::max(std::abs(inView(place).z), 1e-20F);
        return glm::clamp(pane.center() + (perUnit * projected), pane.min + em(1.0F),
                          glm::max(pane.max - em(1.0F), pane.min + em(1.0F)));
    };
    const glm::vec2 mouse = fromImGui(ImGui::GetIO().MousePos);
    if (!holds(handle.label, glm::distance(mouse, onScreen(handle.position)) < em(0.9F)) || !drag_) {
        drawLightDot(onScreen(handle.position), handle.label + (inView(handle.position).z > 0.0F ? ", behind you" : ""),
                     false);
        return;
    }
    session.playing = false; // Or it would run away from the mouse.
    const LightHandle& taken = drag_->handle ? *drag_->handle : drag_->handle.emplace(handle);
    const glm::vec2 shift = (mouse - drag_->from) / perUnit * std::abs(inView(taken.position).z);
    const glm::vec3 place = taken.position + (camera.axes() * glm::vec3(shift, 0.0F));
    drawLightDot(onScreen(place), handle.label, true);
    const auto [name, value] = taken.settingFor(place);
    // What has the file read again is only set when the mouse lets go.
    if (Parameter& parameter = session.instance().parameters()[name];
        mouse != drag_->from && (!parameter.steersLoading() || !ImGui::IsMouseDown(0))) {
        session.notices.attempt([&parameter, &wanted = value] { parameter.assign(wanted); });
    }
}

} // namespace vitrine::ui
