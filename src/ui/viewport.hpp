#pragma once

#include "ui/session.hpp"

namespace vitrine::ui {

/// The values are those of shaders/ui/viewport.frag.
enum class CompareLayout { Wipe = 1, SideBySide = 2, HeatMap = 3 };

/// The value under the mouse.
struct Probe {
    glm::ivec2 texel{0}; ///< From the top left.
    std::vector<float> values;
};

/// Puts the session's picture on the screen, with the comparison's furniture and the magnifier.
class Viewport {
public:
    /// Lets the mouse drag the wipe, and hands clicks on the picture to the scene. Returns whether it has the mouse.
    bool handleMouse(Session& session);

    /// Fills the window's framebuffer. Labels keep within `labelArea`: left, top, right and bottom.
    void draw(Session& session, Size size, glm::vec4 labelArea);

    [[nodiscard]] const std::optional<Probe>& probe() const { return probe_; }

    CompareLayout layout = CompareLayout::Wipe;
    float heatScale = defaultHeatScale; ///< The fraction of a buffer's range at which the error turns white.
    bool magnifying = false;
    int zoom = 6;

private:
    void handleClick(Session& session);
    /// A side's picture or buffer in display colours. A picture that dynamic resolution made smaller is enlarged.
    const gl::Texture& shown(Session& session, Runner& side, gl::Texture& enlarged);
    void drawLabels(Session& session, glm::vec4 area) const;
    static void drawLegend(float fullScale, glm::vec4 area);
    void updateProbe(const ExposedBuffer* buffer, std::optional<glm::vec2> uv);
    [[nodiscard]] float dividerFraction() const { return layout == CompareLayout::Wipe ? wipe_ : 0.5F; }

    float wipe_ = 0.5F;
    bool draggingWipe_ = false;
    std::optional<glm::vec2> pressedAt_; ///< While a press on the picture may still become a click.

    gl::PassRecorder recorder_{gl::TimerMode::Asynchronous};
    gl::Program program_ = gl::Program::fullscreen("ui/viewport.frag");
    gl::Texture heatRamp_;
    Resampler resampler_;
    std::array<gl::Texture, 2> enlarged_;

    gl::Readback probeReadback_;
    glm::ivec2 probedTexel_{0};
    std::optional<Probe> probe_;
};

} // namespace vitrine::ui
