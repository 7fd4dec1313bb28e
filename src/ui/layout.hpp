#pragma once

#include "core/size.hpp"

#include <array>
#include <filesystem>
#include <optional>

/// Where the panels and the picture go. Places count from the top left of the window.
namespace vitrine::ui {

struct Rect {
    glm::vec2 min{0.0F};
    glm::vec2 max{0.0F};

    [[nodiscard]] glm::vec2 size() const { return max - min; }
    [[nodiscard]] glm::vec2 center() const { return 0.5F * (min + max); }
    [[nodiscard]] bool empty() const { return max.x <= min.x || max.y <= min.y; }
    [[nodiscard]] bool contains(glm::vec2 point) const {
        return glm::all(glm::greaterThanEqual(point, min)) && glm::all(glm::lessThan(point, max));
    }
    /// The largest of that shape in its middle.
    [[nodiscard]] Rect fitting(float aspect) const;
};

/// What the user has made of the layout. Sizes are in lines of text.
struct Layout {
    struct Sidebar {
        float width = 0.0F;
        std::optional<bool> folded; ///< By default, folded if the picture would otherwise be cramped.

        bool operator==(const Sidebar&) const = default;
    };

    Sidebar left{19.0F};
    Sidebar right{17.0F};
    float inspectorShare = 0.44F; ///< Of the window's height.
    float zoom = 1.0F;            ///< Of all text and panels.

    bool operator==(const Layout&) const = default;
};

inline constexpr float minZoom = 0.6F;
inline constexpr float maxZoom = 3.0F;

/// They tile the window. What is folded or closed is empty; a rail is the strip by which it is resized and folded.
struct Regions {
    Rect menuBar;
    Rect left;
    Rect leftRail;
    Rect right;
    Rect rightRail;
    Rect inspector;
    Rect inspectorRail;
    Rect tourBar;
    Rect slices;
    Rect free;
};

/// What lies under the picture.
enum class Drawer { None, Inspector, Slices };

[[nodiscard]] Regions arrange(const Layout& layout, glm::vec2 window, float em, Drawer drawer);

/// Where sides A and B go: in one place, or if `split`, beside or above each other, whichever shows them larger.
/// Cameras are framed for 16:9, so a picture keeps near that shape even if it then leaves some room unused.
[[nodiscard]] std::array<Rect, 2> placePictures(const Rect& free, bool split);

/// Empty if the user has no folder for it.
[[nodiscard]] std::filesystem::path layoutFile();
/// The default if there is no such file. Throws FileError.
[[nodiscard]] Layout readLayout(const std::filesystem::path& file);
void writeLayout(const std::filesystem::path& file, const Layout& layout);

} // namespace vitrine::ui
