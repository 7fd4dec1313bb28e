#pragma once

#include "ui/inspector/target_view.hpp"
#include "ui/layout.hpp"
#include "ui/session.hpp"

namespace vitrine::ui {

enum class CompareLayout { Wipe, SideBySide, HeatMap, Flip };

/// The value under the mouse.
struct Probe {
    glm::ivec2 texel{0}; ///< From the top left.
    std::vector<float> values;
};

/// Puts the session's picture on the screen, with the comparison's furniture and the magnifier.
/// Places are in ImGui's units, which need not be pixels.
class Viewport {
public:
    /// Chooses where in the free area the pictures go, and returns their size in pixels. With `fill` they take any
    /// shape.
    Size place(Session& session, const Rect& free, bool fill);
    /// That of side A.
    [[nodiscard]] const Rect& pane() const { return panes_[0]; }

    /// Lets the mouse drag the wipe, and hands clicks on the picture to the scene. Returns whether it has the mouse.
    bool handleMouse(Session& session);

    /// Fills the window's framebuffer.
    void draw(Session& session, Size window);

    [[nodiscard]] const std::optional<Probe>& probe() const { return probe_; }

    CompareLayout layout = CompareLayout::Wipe;
    float heatScale = measure::defaultHeatScale; ///< The fraction of a buffer's range at which the error turns white.
    bool magnifying = false;
    int zoom = 6;
    TargetView target; ///< What the inspector shows in the picture's place.

private:
    /// The values are those of shaders/ui/viewport.frag.
    enum class Mix { Single, Wipe, HeatMap };

    struct Images {
        Mix mix = Mix::Single;
        const gl::Texture* a = nullptr;
        const gl::Texture* b = nullptr;
        int channels = 3;
        float peak = 1.0F;
    };

    void handleClick(Session& session);
    /// Where the mouse is over one of these, from 0 to 1.
    [[nodiscard]] static std::optional<glm::vec2> mouseOver(const std::array<Rect, 2>& places);
    void drawImage(const Images& images, const Rect& place, std::optional<glm::vec2> lens, Size window);
    void drawTarget(const Inspection& inspection, Size window);
    void drawSides(Session& session, Size window);
    /// A side's picture or buffer in display colours. A picture that dynamic resolution made smaller is enlarged.
    const gl::Texture& shown(Session& session, const Side& side, gl::Texture& enlarged);

    void updateProbe(const Side& side, std::string_view name, std::optional<glm::vec2> uv);
    [[nodiscard]] float dividerX() const { return glm::mix(pane().min.x, pane().max.x, wipe_); }

    Rect free_;
    std::array<Rect, 2> panes_;
    float wipe_ = 0.5F;
    bool draggingWipe_ = false;
    std::optional<glm::vec2> pressedAt_; ///< While a press on the picture may still become a click.

    gl::PassRecorder recorder_{gl::TimerMode::Off};
    gl::Program program_ = gl::Program::fullscreen("ui/viewport.frag");
    gl::Texture heatRamp_;
    Resampler resampler_;
    std::array<gl::Texture, 2> enlarged_;

    gl::Readback probeReadback_;
    glm::ivec2 probedTexel_{0};
    std::optional<Probe> probe_;
};

/// In pixels.
[[nodiscard]] Size pixelsOf(const Rect& rectangle, float pixelsPerUnit);

} // namespace vitrine::ui
