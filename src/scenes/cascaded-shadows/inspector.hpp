#pragma once

#include "techniques/shadows/cascaded_shadows.hpp"

namespace vitrine::csm {

/// Pictures of how the cascades work. A renderer that only wants shadows needs none of this.
class Inspector {
public:
    /// The depth maps side by side, the first at the top left: 0 to 1 is the depth around each slice.
    const gl::Texture& sheetOfMaps(Frame& frame, const CascadedShadows& shadows);

    /// Lays the maps in a row over the foot of the frame's target.
    void overlayMaps(Frame& frame, const CascadedShadows& shadows);

    /// Each multiplies the frame's target by a colour, within the view that the cascades are fitted to.
    void tintByCascade(Frame& frame, const gl::Texture& depth, const LookupReport& report,
                       const CascadedShadows& shadows);
    void tintByDensity(Frame& frame, const gl::Texture& depth, const LookupReport& report,
                       const CascadedShadows& shadows);

    /// A camera that sees the first `count` slices from the side and above.
    [[nodiscard]] static Camera observerOf(const CascadeLayout& layout, int count);

    /// Outlines the first `count` slices, and more thinly the boxes of their maps.
    void outline(Frame& frame, const gl::Texture& depth, const CascadeLayout& layout, int count);

private:
    void drawMap(const gl::Pass& pass, const CascadedShadows& shadows, std::size_t index, gl::Viewport place,
                 bool colored) const;
    void tint(Frame& frame, const gl::Texture& depth, const LookupReport& report, const CascadedShadows& shadows,
              bool byDensity) const;

    gl::Texture sheet_;
    gl::Program mapProgram_ = gl::Program::fullscreen("cascaded-shadows/show_map.frag");
    gl::Program tintProgram_ = gl::Program::fullscreen("cascaded-shadows/tint.frag");
    gl::Program outlineProgram_{"cascaded-shadows/outline.vert", "cascaded-shadows/outline.frag"};
};

} // namespace vitrine::csm
