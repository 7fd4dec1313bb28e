#pragma once

#include "ui/layout.hpp"
#include "ui/session.hpp"

namespace vitrine::ui {

/// A direction on a map of the sky, with the zenith at 0, the horizon at radius 1, and `ahead` upwards (-Y).
[[nodiscard]] glm::vec2 onSkyDial(glm::vec3 direction, glm::vec3 ahead);
[[nodiscard]] glm::vec3 fromSkyDial(glm::vec2 point, glm::vec3 ahead);

/// Handles on the picture: a map of the sky for each light that has a direction, and a dot for each that has a place.
class LightGizmos {
public:
    /// Draws them, and lets the mouse drag them. Returns whether it has the mouse.
    bool update(Session& session, const Rect& pane);

    bool shown = false;

private:
    struct Drag {
        std::string label;
        glm::vec2 from{0.0F};
        std::optional<LightHandle> handle; ///< As it was taken hold of.
    };

    void updateDial(Session& session, Parameter& direction, glm::vec2 center);
    void updateHandle(Session& session, const LightHandle& handle, const Rect& pane);
    /// Whether this one is being dragged, from a press for which `over` held.
    bool holds(const std::string& label, bool over);

    std::optional<Drag> drag_;
};

} // namespace vitrine::ui
