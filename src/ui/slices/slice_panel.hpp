#pragma once

#include "ui/slices/volume_slice.hpp"
#include "ui/workbench.hpp"

namespace vitrine::ui {

/// Round values from `range.min` to `range.max`, about `count` of them.
[[nodiscard]] std::vector<double> axisTicks(Range<double> range, double count);

/// Three slices through one sample of the user's volume, the value under the mouse, and the histogram.
class SlicePanel {
public:
    /// Into the ImGui window that is open. The scene's content must have a volume and levels.
    void draw(Workbench& bench);

private:
    struct Picture {
        gl::Texture texture;
        std::optional<std::pair<int, float>> painted; ///< Its slice and isovalue.
    };

    /// Returns the sample under the mouse.
    std::optional<glm::ivec3> drawSlice(int normal, const Rect& room, SliceView::Style style);
    void drawReadout(glm::ivec3 sample, bool hovered) const;

    std::shared_ptr<const Volume> volume_;
    glm::ivec3 cursor_{0};
    std::array<Picture, 3> pictures_;
};

} // namespace vitrine::ui
