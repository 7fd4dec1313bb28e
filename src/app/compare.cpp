#include "app/command_context.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "scene/comparison.hpp"
#include "scene/comparison_sheet.hpp"
#include "scene/json.hpp"

#include <cmath>

namespace vitrine::app {

ExitStatus compare(const CompareOptions& options) {
    const ViewRequest request = ViewRequest::resolve(options.scene, options.view);
    const std::vector<Assignment> versus = parseSettings(*request.scene, options.versus);
    io::FileGuard guard;
    const Destination json(guard, "--json", options.json);
    if (options.sheet) {
        if (io::extensionOf(*options.sheet) != ".png") {
            throw FileError(*options.sheet, "the sheet is a PNG; end its name in .png");
        }
        guard.writes("-o", *options.sheet);
        io::requireWritable(*options.sheet);
    }
    std::unique_ptr<SceneInstance> instance = request.open(guard);
    const std::string buffer = options.buffer.empty() ? "" : instance->buffer(options.buffer).name;

    const CommandContext context(options.device);
    Runner a(std::move(instance));
    Runner b(request.open(guard, versus));
    for (Runner* side : {&a, &b}) {
        Progress progress(side == &a ? "Rendering side A" : "Rendering side B");
        side->drawStill(
            {.size = request.size.value_or(defaultSize), .inspected = buffer, .onProgress = progress.listener()});
    }
    const Comparison comparison = Comparison::between(a, b, buffer);
    const measure::Metrics metrics = comparison.metrics();
    if (metrics.pixels == 0) {
        throw InputError("no pixel shows geometry, so there is nothing to compare; check --camera");
    }

    if (!json.isStdout()) {
        fmt::print("{}\n", metricsLine(metrics));
    }
    json.write(io::formatJson({{"mae", metrics.mae},
                               {"rmse", metrics.rmse},
                               {"psnr", metrics.psnr},
                               {"ssim", metrics.ssim},
                               {"max", metrics.max}}));
    if (options.sheet) {
        io::writePng(*options.sheet, comparisonSheet({&a, &b}, comparison, versus, buffer));
    }
    if (!std::isfinite(metrics.mae)) {
        printError("a side holds values that are not finite numbers");
        return ExitStatus::CheckFailed;
    }
    if (options.maxMae && metrics.mae > *options.maxMae) {
        printError(fmt::format("MAE {:.4g} is above the limit of {}", metrics.mae, *options.maxMae));
        return ExitStatus::CheckFailed;
    }
    return ExitStatus::Done;
}

} // namespace vitrine::app
