#include "scene/comparison_sheet.hpp"

#include "io/image/lettering.hpp"
#include "scene/capture.hpp"

#include <fmt/format.h>

namespace vitrine {
namespace {

constexpr std::uint8_t sheetBackground = 22;
constexpr int narrowestColumn = 440; // What the line of metrics needs.

struct SheetPanel {
    ByteImage image;
    std::string title;
    std::string detail;
};

SheetPanel sidePanel(std::string_view letter, Runner& runner, std::span<const Assignment> versus,
                     std::string_view buffer) {
    std::vector<Assignment> own;
    for (const Assignment& setting : versus) {
        own.push_back({setting.name, runner.instance().parameters()[setting.name].value()});
    }
    return {captureDisplayed(runner, buffer), fmt::format("{}: {}", letter, describeSettings(own)),
            fmt::format("{}, {}{}", runner.instance().info().id, buffer.empty() ? "as displayed" : "buffer ", buffer)};
}

} // namespace

std::string metricsLine(const measure::Metrics& metrics) {
    return fmt::format("MAE {:.4g}   RMSE {:.4g}   PSNR {:.2f} dB   SSIM {:.4f}   max {:.4g}", metrics.mae,
                       metrics.rmse, metrics.psnr, metrics.ssim, metrics.max);
}

ByteImage comparisonSheet(const std::array<Runner*, 2>& sides, const Comparison& comparison,
                          std::span<const Assignment> versus, std::string_view buffer) {
    const float fullScale = defaultHeatScale * comparison.peak();
    const std::array panels{sidePanel("A", *sides[0], versus, buffer), sidePanel("B", *sides[1], versus, buffer),
                            SheetPanel{comparison.heatMap(fullScale), "Error", metricsLine(comparison.metrics())}};
    const Size picture = panels[0].image.size();
    const int width = std::max(picture.width, narrowestColumn);
    const int unit = std::max(width / 44, 14); // A line of small text.
    const int top = 7 * unit / 2;
    const int bottom = top + picture.height + (unit / 2);
    const io::TextStyle small{.height = static_cast<float>(unit), .color = glm::vec3(0.75F)};
    const io::TextStyle large{.height = 1.4F * small.height, .weight = io::FontWeight::Bold};

    const int gap = unit / 2;
    ByteImage sheet({(3 * width) + (4 * gap), bottom + (2 * unit) + gap}, 3, sheetBackground);
    int left = gap;
    for (const SheetPanel& panel : panels) {
        ByteImage column({width, sheet.height()}, 3, sheetBackground); // Its own image, so a long label is cut off.
        io::drawText(column, {0, 8 * unit / 5}, panel.title, large);
        io::drawText(column, {0, top - (3 * unit / 5)}, panel.detail, small);
        column.paste(panel.image.resized(picture), {0, top});
        if (&panel == &panels.back()) {
            column.paste(measure::heatRamp({width, 2 * unit / 3}), {0, bottom});
            for (const float fraction : {0.0F, 0.5F, 1.0F}) {
                io::TextStyle tick = small;
                tick.anchor = fraction;
                io::drawText(column, {fraction * static_cast<float>(width), bottom + (9 * unit / 5)},
                             fmt::format("{:.3g}{}", fraction * fullScale, fraction == 1.0F ? " or more" : ""), tick);
            }
        }
        sheet.paste(column, {left, 0});
        left += width + gap;
    }
    return sheet;
}

} // namespace vitrine
