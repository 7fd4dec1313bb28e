#pragma once

#include "core/image.hpp"
#include "core/range.hpp"
#include "core/volume.hpp"

#include <array>
#include <string_view>

namespace vitrine::ui {

/// One of three ways to look at a volume's slices. They follow the grid, so that a pixel is a sample, and are turned as
/// radiologists see them if the scan knows its axes. A place is a fraction of the picture, from its top left.
class SliceView {
public:
    /// `normal` is 0, 1 or 2: along the file's x, y or z, or from the subject's side, feet or front.
    SliceView(const Volume& volume, int normal);

    [[nodiscard]] std::string_view title() const { return title_; }
    /// The directions of the picture's right and top, such as "L" and "A".
    [[nodiscard]] std::array<std::string_view, 2> directions() const { return directions_; }
    /// The grid's axis that counts the slices.
    [[nodiscard]] int axis() const { return axes_.z; }
    /// Its width over its height, in the file's units.
    [[nodiscard]] float aspect() const;

    /// In grid coordinates.
    [[nodiscard]] glm::vec3 pointAt(glm::vec2 place, int slice) const;
    [[nodiscard]] glm::ivec3 sampleAt(glm::vec2 place, int slice) const;
    [[nodiscard]] glm::vec2 placeOf(glm::ivec3 sample) const;

    struct Style {
        Size size;
        Range<float> greys; ///< The values of black and white.
        float iso = 0.0F;
        int lineWidth = 1; ///< Of the contour.
    };
    static constexpr std::array<std::uint8_t, 4> contourColor{255, 190, 70, 255};

    /// RGBA, for display.
    [[nodiscard]] ByteImage paint(int slice, const Style& style) const;

private:
    [[nodiscard]] float valueAt(glm::vec2 place, int slice) const;

    const Volume* volume_;
    glm::ivec3 axes_{0, 1, 2}; ///< Of the grid: along the picture's rows, down its columns, and through it.
    glm::bvec2 reversed_{false};
    std::string_view title_;
    std::array<std::string_view, 2> directions_;
};

} // namespace vitrine::ui
