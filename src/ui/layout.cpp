#include "ui/layout.hpp"

#include "core/error.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "scene/json.hpp"

namespace vitrine::ui {
namespace {

// In lines of text.
constexpr float menuHeight = 1.9F;
constexpr float tourHeight = 4.5F;
constexpr float railWidth = 0.6F;
constexpr Range<float> sidebarWidths{12.0F, 60.0F};
constexpr float narrowestFree = 12.0F;
constexpr float roomForLeft = 48.0F;
constexpr float roomForBoth = 104.0F;

constexpr Range<float> pictureAspects{1.5F, 2.2F};
constexpr int layoutFormatVersion = 1;

enum class Edge { Left, Top, Right, Bottom };

/// Takes a strip off `rest`, in whole units.
Rect cutFrom(Rect& rest, Edge edge, float thickness) {
    const int axis = edge == Edge::Left || edge == Edge::Right ? 0 : 1;
    const float taken = std::clamp(std::round(thickness), 0.0F, std::max(rest.size()[axis], 0.0F));
    Rect strip = rest;
    if (edge == Edge::Left || edge == Edge::Top) {
        rest.min[axis] = strip.max[axis] = rest.min[axis] + taken;
    } else {
        rest.max[axis] = strip.min[axis] = rest.max[axis] - taken;
    }
    return strip;
}

Rect pictureIn(const Rect& room) {
    return room.fitting(
        std::clamp(room.size().x / std::max(room.size().y, 1.0F), pictureAspects.min, pictureAspects.max));
}

Layout layoutFrom(const io::Json& document) {
    if (document.at("version") != layoutFormatVersion) {
        throw InputError("its format is not the version {} that this release reads", layoutFormatVersion);
    }
    const auto sidebar = [&document](const char* side) {
        const io::Json& entry = document.at(side);
        return Layout::Sidebar{std::clamp(entry.at("width").get<float>(), sidebarWidths.min, sidebarWidths.max),
                               entry.contains("folded") ? std::optional(entry["folded"].get<bool>()) : std::nullopt};
    };
    return {sidebar("left"), sidebar("right"), document.at("inspector").get<float>(),
            std::clamp(document.at("zoom").get<float>(), minZoom, maxZoom)};
}

} // namespace

Rect Rect::fitting(float aspect) const {
    const glm::vec2 fitted = glm::max(glm::round(glm::min(size(), {size().y * aspect, size().x / aspect})), 1.0F);
    const glm::vec2 corner = min + glm::floor(0.5F * (size() - fitted));
    return {corner, corner + fitted};
}

Regions arrange(const Layout& layout, glm::vec2 window, float em, Drawer drawer) {
    const bool inspecting = drawer == Drawer::Inspector;
    Regions regions{.free = {.max = window}};
    Rect& rest = regions.free;
    regions.menuBar = cutFrom(rest, Edge::Top, menuHeight * em);
    if (inspecting) {
        regions.inspector = cutFrom(rest, Edge::Bottom, std::clamp(layout.inspectorShare, 0.2F, 0.8F) * window.y);
        regions.inspectorRail = cutFrom(rest, Edge::Bottom, railWidth * em);
    }
    const auto widthOf = [&](const Layout::Sidebar& sidebar, float roomToOpen) {
        const float room = (rest.size().x / em) - narrowestFree - (2.0F * railWidth);
        const bool folded = sidebar.folded.value_or(window.x < roomToOpen * em) || room < sidebarWidths.min;
        return folded ? 0.0F : em * std::clamp(sidebar.width, sidebarWidths.min, std::min(room, sidebarWidths.max));
    };
    regions.left = cutFrom(rest, Edge::Left, widthOf(layout.left, roomForLeft));
    regions.right = cutFrom(rest, Edge::Right, widthOf(layout.right, roomForBoth));
    regions.leftRail = cutFrom(rest, Edge::Left, railWidth * em);
    regions.rightRail = cutFrom(rest, Edge::Right, railWidth * em);
    regions.tourBar = cutFrom(rest, Edge::Bottom, inspecting ? 0.0F : tourHeight * em);
    if (drawer == Drawer::Slices) {
        regions.slices =
            cutFrom(rest, Edge::Bottom, std::min((0.22F * rest.size().x) + (2.0F * em), 0.38F * rest.size().y));
    }
    return regions;
}

std::array<Rect, 2> placePictures(const Rect& free, bool split) {
    if (!split) {
        return {pictureIn(free), pictureIn(free)};
    }
    constexpr float gap = 4.0F;
    const auto halfAlong = [&free](int axis) {
        Rect half = free;
        half.max[axis] = free.min[axis] + std::floor(0.5F * (free.size()[axis] - gap));
        return pictureIn(half).size();
    };
    const int axis = halfAlong(0).x * halfAlong(0).y >= halfAlong(1).x * halfAlong(1).y ? 0 : 1;
    const glm::vec2 size = halfAlong(axis);
    glm::vec2 step(0.0F);
    step[axis] = size[axis] + gap;
    const glm::vec2 corner = glm::floor(free.center() - (0.5F * (size + step)));
    return {Rect{corner, corner + size}, Rect{corner + step, corner + step + size}};
}

std::filesystem::path layoutFile() {
    return io::userStateDirectory().empty() ? std::filesystem::path() : io::userStateDirectory() / "layout.json";
}

Layout readLayout(const std::filesystem::path& file) {
    if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
        return {};
    }
    constexpr std::size_t maxBytes = 4096;
    const std::string text = io::readText(file, maxBytes);
    try {
        return layoutFrom(io::Json::parse(text));
    } catch (const std::exception& error) {
        throw FileError(file, "not a layout, so the default is used: {}", error.what());
    }
}

void writeLayout(const std::filesystem::path& file, const Layout& layout) {
    io::Json document{{"version", layoutFormatVersion}};
    for (const auto& [side, sidebar] : {std::pair("left", layout.left), std::pair("right", layout.right)}) {
        document[side]["width"] = io::toJson(sidebar.width);
        if (sidebar.folded) {
            document[side]["folded"] = *sidebar.folded;
        }
    }
    document["inspector"] = io::toJson(layout.inspectorShare);
    document["zoom"] = io::toJson(layout.zoom);
    io::createDirectories(file.parent_path());
    io::writeFile(file, io::formatJson(document));
}

} // namespace vitrine::ui
