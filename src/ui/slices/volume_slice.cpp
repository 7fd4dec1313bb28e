#include "ui/slices/volume_slice.hpp"

#include "core/color.hpp"

#include <algorithm>

namespace vitrine::ui {
namespace {

struct ViewPlan {
    std::string_view title;
    std::array<std::string_view, 2> directions;
    glm::vec3 right;
    glm::vec3 up;
};

ViewPlan planOfView(bool anatomical, int normal) {
    // The subject's left, head and front are x, y and z.
    static const std::array<ViewPlan, 6> plans{{{"Along x", {"-z", "y"}, {0, 0, -1}, {0, 1, 0}},
                                                {"Along y", {"x", "-z"}, {1, 0, 0}, {0, 0, -1}},
                                                {"Along z", {"x", "y"}, {1, 0, 0}, {0, 1, 0}},
                                                {"Sagittal", {"P", "S"}, {0, 0, -1}, {0, 1, 0}},
                                                {"Axial", {"L", "A"}, {1, 0, 0}, {0, 0, 1}},
                                                {"Coronal", {"L", "S"}, {1, 0, 0}, {0, 1, 0}}}};
    return plans.at(static_cast<std::size_t>(normal) + (anatomical ? 3 : 0));
}

/// For each axis of space, the one of the grid that stands for it. No two are the same.
std::array<int, 3> nearestGridAxes(const glm::mat3& directions) {
    const auto fitOf = [&directions](const std::array<int, 3>& axes) {
        return std::abs(glm::normalize(directions[axes[0]]).x) + std::abs(glm::normalize(directions[axes[1]]).y) +
               std::abs(glm::normalize(directions[axes[2]]).z);
    };
    std::array axes{0, 1, 2};
    std::array best = axes;
    while (std::ranges::next_permutation(axes).found) {
        best = fitOf(axes) > fitOf(best) ? axes : best;
    }
    return best;
}

} // namespace

SliceView::SliceView(const Volume& volume, int normal) : volume_(&volume) {
    const ViewPlan plan = planOfView(volume.toAnatomy.has_value(), normal);
    const glm::mat3 grid = volume.toAnatomy.value_or(glm::mat3(1.0F)) * glm::mat3(volume.lattice.gridToWorld);
    const std::array<int, 3> nearest = nearestGridAxes(grid);
    const auto axisAlong = [&nearest](glm::vec3 way) {
        return nearest.at(static_cast<std::size_t>(glm::dot(glm::abs(way), {0, 1, 2})));
    };
    axes_ = {axisAlong(plan.right), axisAlong(plan.up), nearest.at(static_cast<std::size_t>(normal))};
    reversed_ = {glm::dot(grid[axes_.x], plan.right) < 0.0F, glm::dot(grid[axes_.y], plan.up) > 0.0F};
    title_ = plan.title;
    directions_ = plan.directions;
}

float SliceView::aspect() const {
    const glm::vec3 extent = volume_->lattice.spacing() * glm::vec3(volume_->lattice.size);
    return extent[axes_.x] / extent[axes_.y];
}

glm::vec3 SliceView::pointAt(glm::vec2 place, int slice) const {
    const glm::vec3 size(volume_->lattice.size);
    glm::vec3 point(static_cast<float>(slice));
    for (int side = 0; side < 2; ++side) {
        point[axes_[side]] = (size[axes_[side]] * (reversed_[side] ? 1.0F - place[side] : place[side])) - 0.5F;
    }
    return glm::clamp(point, glm::vec3(0.0F), size - 1.0F);
}

glm::ivec3 SliceView::sampleAt(glm::vec2 place, int slice) const {
    return glm::round(pointAt(place, slice));
}

glm::vec2 SliceView::placeOf(glm::ivec3 sample) const {
    const glm::vec3 fractions = (glm::vec3(sample) + 0.5F) / glm::vec3(volume_->lattice.size);
    const glm::vec2 place(fractions[axes_.x], fractions[axes_.y]);
    return glm::mix(place, 1.0F - place, reversed_);
}

float SliceView::valueAt(glm::vec2 place, int slice) const {
    if (!volume_->labels.empty()) {
        return volume_->valueAt(sampleAt(place, slice));
    }
    const glm::vec3 point = pointAt(place, slice);
    const auto corner = [&](int right, int down) {
        glm::ivec3 sample(point);
        sample[axes_.x] += right;
        sample[axes_.y] += down;
        return volume_->valueAt(glm::min(sample, volume_->lattice.size - 1));
    };
    const glm::vec3 fractions = glm::fract(point);
    return glm::mix(glm::mix(corner(0, 0), corner(1, 0), fractions[axes_.x]),
                    glm::mix(corner(0, 1), corner(1, 1), fractions[axes_.x]), fractions[axes_.y]);
}

ByteImage SliceView::paint(int slice, const Style& style) const {
    FloatImage values(style.size, 1);
    for (int y = 0; y < values.height(); ++y) {
        for (int x = 0; x < values.width(); ++x) {
            values.at(x, y) = valueAt((glm::vec2(x, y) + 0.5F) / style.size.vec(), slice);
        }
    }
    const auto inside = [&](int x, int y) {
        return values.at(std::min(x, values.width() - 1), std::min(y, values.height() - 1)) >= style.iso;
    };
    const double span = std::max(static_cast<double>(style.greys.max) - style.greys.min, 1e-38);
    ByteImage picture(style.size, 4, 255);
    for (int y = 0; y < values.height(); ++y) {
        for (int x = 0; x < values.width(); ++x) {
            const Label* label = volume_->labelOf(values.at(x, y));
            const auto grey = static_cast<float>((static_cast<double>(values.at(x, y)) - style.greys.min) / span);
            const bool crossed =
                inside(x, y) != inside(x + style.lineWidth, y) || inside(x, y) != inside(x, y + style.lineWidth);
            for (int channel = 0; channel < 3; ++channel) {
                picture.at(x, y, channel) = crossed
                                                ? contourColor.at(static_cast<std::size_t>(channel))
                                                : toByte(label != nullptr ? linearToSrgb(label->color[channel]) : grey);
            }
        }
    }
    return picture;
}

} // namespace vitrine::ui
