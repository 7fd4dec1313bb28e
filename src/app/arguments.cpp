#include "app/commands.hpp"
#include "app/completion.hpp"
#include "core/text.hpp"
#include "io/build_info.hpp"

#include <CLI/CLI.hpp>

namespace vitrine::app {
namespace {

using Runnable = std::function<ExitStatus()>;

constexpr int maxCount = 1'000'000;

CLI::Option* addText(CLI::App& command, const std::string& name, OptionalText& value, const std::string& kind,
                     const std::string& help) {
    const auto store = [&value](const std::string& text) { value = text; };
    return command.add_option_function<std::string>(name, store, help)->type_name(kind)->take_last();
}

void addRepeatable(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                   const std::string& kind, const std::string& help) {
    command.add_option(name, values, help)->type_name(kind)->allow_extra_args(false);
}

void addCount(CLI::App& command, const std::string& name, std::optional<int>& value, const std::string& help) {
    const auto store = [name, &value](const std::string& text) {
        const double count = parseNumber(text).value_or(0.0);
        if (count < 1.0 || count > maxCount || count != std::floor(count)) {
            throw InputError("{} cannot be '{}'; give a whole number from 1 to {}", name, text, maxCount);
        }
        value = static_cast<int>(count);
    };
    command.add_option_function<std::string>(name, store, help)->type_name("N");
}

void addAmount(CLI::App& command, const std::string& name, std::optional<double>& value, const std::string& kind,
               const std::string& help) {
    const auto store = [name, &value](const std::string& text) {
        value = parseNumber(text);
        if (value.value_or(-1.0) < 0.0) {
            throw InputError("{} cannot be '{}'; give a number that is not negative", name, text);
        }
    };
    command.add_option_function<std::string>(name, store, help)->type_name(kind);
}

void addScene(CLI::App& command, std::string& scene) {
    command.add_option("SCENE", scene, "A scene's id; see 'vitrine list'")->type_name("")->required();
}

void addScenes(CLI::App& command, std::vector<std::string>& scenes) {
    command.add_option("SCENE", scenes, "Scene ids; all scenes if there is none")->type_name("");
}

void addBuffer(CLI::App& command, std::string& buffer, const std::string& help) {
    command.add_option("--buffer", buffer, help + "; see 'vitrine describe'")->type_name("NAME");
}

void addVersus(CLI::App& command, VersusOptions& versus) {
    command.add_option("--vs", versus.settings, "Side B: the same view with these settings")->type_name("NAME=VALUE");
    addText(command, "--vs-preset", versus.preset, "NAME|FILE.json", "Side B: the same view with a preset's settings");
    addText(command, "--vs-image", versus.image, "FILE", "Side B: a PNG, EXR or PFM file, or f%03d.png for each frame");
}

void addShot(CLI::App& command, ShotOptions& shot, const std::string& framesHelp) {
    addText(command, "--path", shot.path, "FILE.json|orbit[:DEGREES]",
            "Move the camera along a path, or round its target by 15 degrees a second");
    addCount(command, "--frames", shot.frames, framesHelp);
}

void addErrorReport(CLI::App& command, ErrorReportOptions& report) {
    addText(command, "-o,--output", report.sheet, "SHEET.png", "Write a labelled sheet of A, B, the error and FLIP");
    addText(command, "--flip-map", report.flipMap, "FILE", "Write FLIP's map: .png in colour, .exr or .pfm as values");
    addText(command, "--json", report.json, "FILE", "Write the metrics; - is stdout");
    addAmount(command, "--max-mae", report.maxMae, "ERROR", "Exit with 1 if the mean error is above this");
    addAmount(command, "--max-flip", report.maxFlip, "ERROR", "Exit with 1 if the mean FLIP is above this");
    addAmount(command, "--ppd", report.pixelsPerDegree, "PIXELS",
              "Pixels in a degree of view, for FLIP; 67 by default");
}

void addDevice(CLI::App& command, OptionalText& device) {
    addText(command, "--device", device, "N|NAME", "A device that 'vitrine info' lists, or gpu, or software");
}

void addViewOptions(CLI::App& command, ViewOptions& view) {
    addText(command, "--preset", view.preset, "NAME|FILE.json", "Start from a built-in preset or a saved one");
    addRepeatable(command, "--set", view.settings, "NAME=VALUE", "Set a parameter; repeatable");
    addRepeatable(command, "--input", view.inputs, "[SLOT=]FILE",
                  "Show your own file; once for each slot of the scene");
    addText(command, "--size", view.size, "WxH", "In pixels; 1280x720 by default");
    addText(command, "--time", view.time, "SECONDS",
            fmt::format("The moment to show, from {} to {}", timeRange.min, timeRange.max));
    addText(command, "--camera", view.camera, "EX,EY,EZ,TX,TY,TZ",
            "Eye and target in the input's coordinates, or a model's camera by name or index");
    addText(command, "--fov", view.fov, "DEGREES",
            fmt::format("Vertical field of view, from {} to {}", fovRange.min, fovRange.max));
}

void declare(CLI::App& command, WindowOptions& options) {
    command.add_option("SCENE", options.scene, "The scene that the window opens")->type_name("");
    addViewOptions(command, options.view);
    addVersus(command, options.versus);
    addBuffer(command, options.buffer, "Show this buffer");
    command
        .add_option_function<std::string>(
            "--dynamic-resolution", [&options](const std::string& word) { options.dynamicResolution = word == "on"; },
            "Draw fewer pixels while anything moves; by default on with a software driver")
        ->check(CLI::IsMember({"on", "off"}));
}

void declare(CLI::App& command, ListOptions& options) {
    command.add_flag("--json", options.json, "Print JSON");
}

void declare(CLI::App& command, DescribeOptions& options) {
    addScene(command, options.scene);
    command.add_flag("--json", options.json, "Print JSON");
}

void declare(CLI::App& command, RenderOptions& options) {
    addScene(command, options.scene);
    addViewOptions(command, options.view);
    addText(command, "-o,--output", options.output, "FILE", ".png as displayed; .exr and .pfm in linear values");
    addBuffer(command, options.buffer, "Write this buffer instead of the picture");
    addText(command, "--export", options.mesh, "MESH.obj|.ply|.stl", "Write the scene's geometry");
    addCount(command, "--frames", options.frames,
             "Draw this many frames, 1/60 s apart and ending at --time, and keep the last");
    addText(command, "--json", options.json, "FILE", "Write one frame's timings and counters; - is stdout");
    addText(command, "--dump-passes", options.passes, "DIR",
            "Write what each pass read and wrote, as pictures and an index.json");
}

void declare(CLI::App& command, CompareOptions& options) {
    addScene(command, options.scene);
    addViewOptions(command, options.view);
    addVersus(command, options.versus);
    addBuffer(command, options.buffer, "Compare this buffer's raw values where there is geometry");
    addShot(command, options.shot, "Compare this many frames, 1/60 s apart, and measure flicker");
    addErrorReport(command, options.report);
}

void declare(CLI::App& command, DiffOptions& options) {
    command.add_option("A", options.a, "A PNG, EXR or PFM file")->type_name("")->required();
    command.add_option("B", options.b, "Another of the same size: the reference")->type_name("")->required();
    addErrorReport(command, options.report);
}

void declare(CLI::App& command, StudyOptions& options) {
    addScene(command, options.scene);
    addViewOptions(command, options.view);
    addRepeatable(command, "--sweep", options.sweeps, "NAME=A,B,C", "Measure each value; by default, each method");
    addRepeatable(command, "--with-preset", options.presets, "NAME|FILE.json", "Measure a preset's settings too");
    addBuffer(command, options.buffer, "Measure the error of this buffer, not of the picture");
    addAmount(command, "--budget", options.budget, "COPIES", "What the best run's own passes may cost");
    addText(command, "--metric", options.metric, "mae|rmse|ssim|flip|flicker",
            "What ranks the runs; by default flip for the picture, and mae for a buffer");
    addText(command, "--passes", options.passes, "GROUP,...|all", "The passes that count as the technique's own");
    command.add_flag("--steady", options.steady, "Time with the clock running and caches kept");
    addVersus(command, options.versus);
    addShot(command, options.shot, "Measure over this many frames, 1/60 s apart, with flicker");
    command.add_flag("--tune", options.tune,
                     "Search the quality parameters too, and save the winner as DIR/tuned.json");
    addText(command, "--vary", options.vary, "NAME,...", "With --tune: only these parameters");
    addRepeatable(command, "--tune-on", options.tuningViews, "VIEW.json", "With --tune: this view's error counts too");
    addCount(command, "--trials", options.trials,
             "With --tune: how many settings to try from each start; 100 by default");
    command.add_option("-o,--output", options.output, "The folder to write")->type_name("DIR")->required();
    addText(command, "--json", options.json, "FILE", "Write the results here too; - is stdout");
}

void declare(CLI::App& command, RecordOptions& options) {
    addScene(command, options.scene);
    addViewOptions(command, options.view);
    addShot(command, options.shot, "How many frames, 1/60 s apart; by default as many as the path lasts");
    addBuffer(command, options.buffer, "Record this buffer instead of the picture");
    addVersus(command, options.versus);
    command.add_option("-o,--output", options.output, "f%03d.png, .exr or .pfm; or .gif, .mp4 or .webm through ffmpeg")
        ->type_name("OUT")
        ->required();
    addText(command, "--json", options.json, "FILE", "Write each frame's time and camera; - is stdout");
}

void declare(CLI::App& command, BenchOptions& options) {
    addScenes(command, options.scenes);
    addViewOptions(command, options.view);
    addRepeatable(command, "--sweep", options.sweeps, "NAME=A,B,C", "Time each value, interleaved; several multiply");
    addCount(command, "--frames", options.frames,
             "Frames to time for each run; by default 30, or fewer if they are slow");
    command.add_flag("--steady", options.steady, "Run the clock and keep caches, as in an animation");
    addText(command, "--json", options.json, "FILE", "Write the results as JSON; - is stdout");
    addText(command, "--csv", options.csv, "FILE", "Write the results as CSV; - is stdout");
}

void declare(CLI::App& command, CheckOptions& options) {
    addScenes(command, options.scenes);
    addText(command, "--golden", options.golden, "DIR", "Goldens, as DIR/SCENE/PRESET.png; the project's by default");
    addText(command, "--presets", options.presets, "DIR", "Your presets, in DIR or DIR/SCENE, instead of the built-in");
    addText(command, "--preset", options.preset, "NAME", "Only the presets of this name");
    addText(command, "--size", options.size, "WxH", "In pixels; by default what a golden records, or else 320x180");
    addText(command, "--tolerance", options.tolerance, "auto|strict|loose|FACTOR",
            "By default loose where a golden records another renderer or libraries, and otherwise strict");
    command.add_flag("--update", options.update, "Write the goldens that are missing or do not match");
    addText(command, "--report", options.report, "DIR", "Write DIR/index.html, with every picture inside it");
    addText(command, "--junit", options.junit, "FILE", "Write JUnit XML");
}

void declare(CLI::App& command, GalleryOptions& options) {
    addScenes(command, options.scenes);
    command.add_option("-o,--output", options.output, "The folder to write")->type_name("DIR")->required();
    addText(command, "--preset", options.preset, "NAME", "Only this preset of each scene");
    addRepeatable(command, "--set", options.settings, "NAME=VALUE", "Set a parameter in every picture; repeatable");
    addText(command, "--size", options.size, "WxH", "In pixels; 1280x720 by default");
}

void declare(CLI::App& command, InfoOptions& options) {
    addText(command, "FILE", options.file, "", "A model, volume, height map or panorama; with none, the driver");
    command.add_flag("--json", options.json, "Print JSON");
}

template <class Options>
Runnable bindCommand(CLI::App& command, ExitStatus (*run)(const Options&)) {
    auto options = std::make_shared<Options>();
    declare(command, *options);
    if constexpr (requires { options->device; }) {
        addDevice(command, options->device);
    }
    return [options, run] { return run(*options); };
}

/// CLI11 would only list what it did not expect; this names the nearest thing that was meant.
void rejectExtras(const CLI::App& command) {
    const std::vector<std::string> extras = command.remaining();
    if (extras.empty()) {
        return;
    }
    if (!extras.front().starts_with('-')) {
        throw InputError("unexpected argument '{}'; see --help", extras.front());
    }
    std::vector<std::string> known;
    for (const CLI::Option* option : command.get_options()) {
        if (!option->get_lnames().empty()) {
            known.push_back("--" + option->get_lnames().front());
        }
    }
    const std::string name = extras.front().substr(0, extras.front().find('='));
    throw InputError("unknown option '{}'; {}", name, suggest(name, known));
}

/// The first word is a scene or a command, and either can be misspelt.
void requireKnownFirstWord(const CLI::App& program, std::span<char*> arguments) {
    std::vector<std::string> known;
    std::ranges::transform(allScenes(), std::back_inserter(known), &SceneInfo::id);
    std::ranges::transform(program.get_subcommands({}), std::back_inserter(known),
                           [](const CLI::App* command) { return command->get_name(); });
    const std::string word = arguments.size() > 1 ? arguments[1] : "-";
    if (!word.starts_with('-') && std::ranges::find(known, word) == known.end()) {
        throw InputError("unknown scene or command '{}'; {}", word, suggest(word, known));
    }
}

CommandSyntax syntaxOf(const CLI::App& command, std::string name) {
    CommandSyntax syntax{.name = std::move(name)};
    for (const CLI::Option* option : command.get_options()) {
        syntax.takesScene = syntax.takesScene || option->check_name("SCENE");
        syntax.takesFile = syntax.takesFile || option->check_name("FILE") || option->check_name("A");
        const std::string operand = option->get_expected_max() > 0 ? option->get_type_name() : "";
        for (const std::string& letter : option->get_snames()) {
            syntax.options.push_back({"-" + letter, operand});
        }
        for (const std::string& word : option->get_lnames()) {
            syntax.options.push_back({"--" + word, operand});
        }
    }
    return syntax;
}

/// For the scripts in packaging/completion.
void printCompletions(const CLI::App& program, std::span<char*> typed) {
    std::vector<CommandSyntax> commands{syntaxOf(program, "")};
    for (const CLI::App* command : program.get_subcommands({})) {
        commands.push_back(syntaxOf(*command, command->get_name()));
    }
    for (const std::string& candidate : completions(commands, std::vector<std::string>(typed.begin(), typed.end()))) {
        fmt::print("{}\n", candidate);
    }
}

} // namespace

ExitStatus runCommandLine(std::span<char*> arguments) {
    CLI::App program("Real-time rendering techniques, with what each costs and how far it is from ground truth.\n"
                     "With no command, opens the window; F1 lists its keys.",
                     "vitrine");
    program.set_version_flag("--version", fmt::format("vitrine {}", build::version));
    program.footer(
        "Exit status: 0 done, 1 a check or comparison failed, 2 bad arguments or input, 3 no usable OpenGL.");
    program.allow_extras()->require_subcommand(0, 1);
    program.get_formatter()->column_width(34);

    std::map<const CLI::App*, Runnable> commands{{&program, bindCommand(program, window)}};
    const auto add = [&](const std::string& name, const std::string& help, auto run) {
        CLI::App* command = program.add_subcommand(name, help);
        commands[command] = bindCommand(*command, run);
    };
    add("list", "List the scenes and their presets", list);
    add("describe", "List a scene's parameters, buffers and presets", describe);
    add("render", "Render a picture or a buffer to a file, with no display", render);
    add("compare", "Measure the error between two settings of a scene, or against an image", compare);
    add("diff", "Measure the error between two image files, with no driver", diff);
    add("study", "Measure cost against error over settings, and write a page to decide from", study);
    add("record", "Record frames or a video along a camera path", record);
    add("bench", "Time every pass", bench);
    add("check", "Compare every preset with its golden image", check);
    add("gallery", "Render every preset, with a web page of them", gallery);
    add("info", "Show a file's facts, or the devices and the driver's limits", info);

    if (arguments.size() > 2 && std::string_view(arguments[1]) == "--complete") {
        printCompletions(program, arguments.subspan(2));
        return ExitStatus::Done;
    }
    requireKnownFirstWord(program, arguments);
    const auto chosen = [&] {
        return program.get_subcommands().empty() ? &program : program.get_subcommands().front();
    };
    try {
        program.parse(static_cast<int>(arguments.size()), arguments.data());
    } catch (const CLI::Success& request) {
        program.exit(request);
        return ExitStatus::Done;
    } catch (const CLI::ParseError& error) {
        rejectExtras(*chosen());
        throw InputError("{}; see --help", error.what());
    }
    rejectExtras(program);
    rejectExtras(*chosen());
    const auto given = [](const CLI::Option* option) { return option->count() > 0; };
    if (chosen() != &program && std::ranges::any_of(program.get_options(), given)) {
        throw InputError("the command comes first: write 'vitrine {} ...'", chosen()->get_name());
    }
    return commands.at(chosen())();
}

} // namespace vitrine::app
