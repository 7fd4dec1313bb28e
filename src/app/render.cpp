#include "app/bench_report.hpp"
#include "app/command_context.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "app/pass_dump.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "io/model/mesh_writer.hpp"
#include "scene/capture.hpp"
#include "scene/copy_timer.hpp"
#include "scene/pass_capture.hpp"

namespace vitrine::app {
namespace {

void checkRenderOutputs(const RenderOptions& options, io::FileGuard& guard) {
    if (!options.output && !options.mesh && !options.json && !options.passes) {
        throw InputError("nothing to write; give -o FILE, --export MESH, --json FILE or --dump-passes DIR");
    }
    if (options.output) {
        io::requireImageFormat(*options.output);
        guard.writes("-o", *options.output);
        io::requireWritable(*options.output);
    }
    if (options.mesh) {
        io::requireMeshFormat(*options.mesh);
        guard.writes("--export", *options.mesh);
        io::requireWritable(*options.mesh);
    }
}

/// Draws the frame once more: the first time, its passes also compiled shaders and allocated memory.
BenchReport timeOneFrame(Runner& runner, const std::string& preset, Size size) {
    MeasuredRun run(runner.instance(), preset);
    run.timeFrame(runner, size);
    CopyTimer copy;
    std::vector<double> copies(5);
    std::ranges::generate(copies, [&] { return copy.measureMilliseconds(size); });
    run.copyMilliseconds = measure::summarize(copies).median;
    return {gl::driver().renderer, size, run.copyMilliseconds, {run}};
}

} // namespace

ExitStatus render(const RenderOptions& options) {
    const ViewRequest request = ViewRequest::resolve(options.scene, options.view);
    io::FileGuard guard;
    checkRenderOutputs(options, guard);
    const Destination json(guard, "--json", options.json);
    const std::optional<PassDump> dump =
        options.passes ? std::optional(PassDump(*options.passes, guard)) : std::nullopt;
    std::unique_ptr<SceneInstance> instance = request.open(guard);
    const std::string buffer = options.buffer.empty() ? "" : instance->buffer(options.buffer).name;

    const CommandContext context(options.device);
    Runner runner(std::move(instance));
    const Size size = request.size.value_or(defaultSize);
    const auto draw = [&](gl::PassObserver* observer) {
        Progress progress("Rendering " + request.scene->id);
        runner.drawStill({.size = size, .inspected = buffer, .onProgress = progress.listener()}, options.frames,
                         observer);
    };
    if (dump) {
        dump->write(capturePasses(runner, {.bytes = PassDump::maxBytes}, draw), runner, guard);
    } else {
        draw(nullptr);
    }

    const Mesh mesh = options.mesh ? runner.instance().exportMesh() : Mesh();
    if (options.output && io::extensionOf(*options.output) == ".png") {
        io::writePng(*options.output, captureDisplayed(runner, buffer));
    } else if (options.output) {
        io::writeFloatImage(*options.output, captureValues(runner, buffer));
    }
    if (options.mesh) {
        io::writeMesh(*options.mesh, mesh, runner.instance().contentInfo().origin);
        if (const std::string warning = runner.instance().scene().exportWarning(mesh); !warning.empty()) {
            warnOnce(warning);
        }
    }
    if (json) {
        json.write(timeOneFrame(runner, request.preset.name, size).json());
    }
    return ExitStatus::Done;
}

} // namespace vitrine::app
