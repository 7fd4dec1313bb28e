#include "measure/sheet.hpp"

#include "io/image/lettering.hpp"

#include <fmt/format.h>

namespace vitrine::measure {
namespace {

constexpr std::uint8_t sheetBackground = 22;
constexpr int narrowestColumn = 440; // What the line of metrics needs.

struct SheetPanel {
    ByteImage image;
    SideLabel label;
    std::optional<float> fullScale; ///< Of a heat map.
    std::string_view beyond;
};

std::string absoluteErrorsLine(const Metrics& metrics) {
    return fmt::format("MAE {:.4g}   RMSE {:.4g}   PSNR {:.2f} dB   SSIM {:.4f}   max {:.4g}", metrics.mae,
                       metrics.rmse, metrics.psnr, metrics.ssim, metrics.max);
}

std::string lettered(std::size_t side, const SideLabel& label) {
    return fmt::format("{}: {}", side == 0 ? 'A' : 'B', label.title);
}

} // namespace

std::string metricsLine(const Metrics& metrics) {
    return fmt::format("{}   FLIP {:.4f}{}", absoluteErrorsLine(metrics), metrics.flip,
                       metrics.flicker ? fmt::format("   flicker {:.4g}", *metrics.flicker) : "");
}

ByteImage comparisonSheet(const Comparison& comparison, const std::array<SideLabel, 2>& labels) {
    const Metrics metrics = comparison.metrics();
    const float fullScale = defaultHeatScale * comparison.side(0).form.peak();
    const auto sidePanel = [&](std::size_t side) {
        return SheetPanel{comparison.side(side).displayed(), {lettered(side, labels.at(side)), labels.at(side).detail}};
    };
    const std::array panels{
        sidePanel(0), sidePanel(1),
        SheetPanel{comparison.heatMap(fullScale), {"Error", absoluteErrorsLine(metrics)}, fullScale, " or more"},
        SheetPanel{comparison.flipHeatMap(),
                   {comparison.isHdr() ? "HDR FLIP" : "FLIP", fmt::format("Mean {:.4f}", metrics.flip)},
                   1.0F}};
    const Size picture = panels[0].image.size();
    const int width = std::max(picture.width, narrowestColumn);
    const int unit = std::max(width / 44, 14); // A line of small text.
    const int top = 7 * unit / 2;
    const int bottom = top + picture.height + (unit / 2);
    const io::TextStyle small{.height = static_cast<float>(unit), .color = glm::vec3(0.75F)};
    const io::TextStyle large{.height = 1.4F * small.height, .weight = io::FontWeight::Bold};

    const int gap = unit / 2;
    ByteImage sheet({(static_cast<int>(panels.size()) * (width + gap)) + gap, bottom + (2 * unit) + gap}, 3,
                    sheetBackground);
    int left = gap;
    for (const SheetPanel& panel : panels) {
        ByteImage column({width, sheet.height()}, 3, sheetBackground); // Its own image, so a long label is cut off.
        io::drawText(column, {0, 8 * unit / 5}, panel.label.title, large);
        io::drawText(column, {0, top - (3 * unit / 5)}, panel.label.detail, small);
        column.paste(panel.image, {0, top});
        if (panel.fullScale) {
            column.paste(heatRamp({width, 2 * unit / 3}), {0, bottom});
            for (const float fraction : {0.0F, 0.5F, 1.0F}) {
                io::TextStyle tick = small;
                tick.anchor = fraction;
                io::drawText(column, {fraction * static_cast<float>(width), bottom + (9 * unit / 5)},
                             fmt::format("{:.3g}{}", fraction * *panel.fullScale, fraction == 1.0F ? panel.beyond : ""),
                             tick);
            }
        }
        sheet.paste(column, {left, 0});
        left += width + gap;
    }
    return sheet;
}

ByteImage sideBySide(const std::array<ByteImage, 2>& pictures, const std::array<SideLabel, 2>& labels) {
    const Size size = pictures[0].size();
    const int unit = std::max(size.width / 36, 12);
    ByteImage both({2 * size.width, size.height + (2 * unit)}, 3);
    for (std::size_t side = 0; side < 2; ++side) {
        ByteImage strip({size.width, 2 * unit}, 3, sheetBackground);
        io::drawText(strip, {unit / 2, 4 * unit / 3}, lettered(side, labels.at(side)),
                     {.height = static_cast<float>(unit), .weight = io::FontWeight::Bold});
        const int left = static_cast<int>(side) * size.width;
        both.paste(pictures.at(side).resized(size), {left, 0});
        both.paste(strip, {left, size.height});
    }
    return both;
}

} // namespace vitrine::measure
