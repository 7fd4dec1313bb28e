#include "app/commands.hpp"
#include "app/completion.hpp"
#include "core/text.hpp"
#include "io/build_info.hpp"

#include <CLI/CLI.hpp>

namespace vitrine::app {
namespace {

using Runnable = std::function<ExitStatus()>;

constexpr int maxFrames = 1'000'000;

CLI::Option* addText(CLI::App& command, const std::string& name, OptionalText& value, const std::string& kind,
                     const std::string& help) {
    const auto store = [&value](const std::string& text) { value = text; };
    return command.add_option_function<std::string>(name, store, help)->type_name(kind)->take_last();
}

void addRepeatable(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                   const std::string& kind, const std::string& help) {
    command.add_option(name, values, help)->type_name(kind)->allow_extra_args(false);
}

void addFrames(CLI::App& command, std::optional<int>& frames, const std::string& help) {
    const auto store = [&frames](const std::string& text) {
        const double count = parseNumber(text).value_or(0.0);
        if (count < 1.0 || count > maxFrames || count != std::floor(count)) {
            throw InputError("--frames cannot be '{}'; give a whole number from 1 to {}", text, maxFrames);
        }
        frames = static_cast<int>(count);
    };
    command.add_option_function<std::string>("--frames", store, help)->type_name("N");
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

CLI::Option* addVersus(CLI::App& command, std::vector<std::string>& settings) {
    return command.add_option("--vs", settings, "Side B: the same view with these settings")->type_name("NAME=VALUE");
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
    addFrames(command, options.frames, "Draw this many frames, 1/60 s apart and ending at --time, and keep the last");
    addText(command, "--json", options.json, "FILE", "Write one frame's timings and counters; - is stdout");
    addText(command, "--dump-passes", options.passes, "DIR",
            "Write what each pass read and wrote, as pictures and an index.json");
}

void declare(CLI::App& command, CompareOptions& options) {
    addScene(command, options.scene);
    addViewOptions(command, options.view);
    addVersus(command, options.versus)->required();
    addBuffer(command, options.buffer, "Compare this buffer's raw values where there is geometry");
    addText(command, "-o,--output", options.sheet, "SHEET.png", "Write a labelled sheet of A, B and the error");
    addText(command, "--json", options.json, "FILE", "Write the metrics; - is stdout");
    const auto storeLimit = [&options](const std::string& text) {
        options.maxMae = parseNumber(text);
        if (options.maxMae.value_or(-1.0) < 0.0) {
            throw InputError("--max-mae cannot be '{}'; give a number that is not negative", text);
        }
    };
    command.add_option_function<std::string>("--max-mae", storeLimit, "Exit with 1 if the mean error is above this")
        ->type_name("ERROR");
}

void declare(CLI::App& command, BenchOptions& options) {
    addScenes(command, options.scenes);
    addViewOptions(command, options.view);
    addRepeatable(command, "--sweep", options.sweeps, "NAME=A,B,C", "Time each value, interleaved; several multiply");
    addFrames(command, options.frames, "Frames to time for each run; by default 30, or fewer if they are slow");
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
        syntax.takesFile = syntax.takesFile || option->check_name("FILE");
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
    add("compare", "Measure the error between two settings of a scene", compare);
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
