#include "app/commands.hpp"
#include "app/console.hpp"
#include "scene/json.hpp"
#include "scene/tour.hpp"

namespace vitrine::app {
namespace {

io::Json parameterJson(const Parameter& parameter) {
    const auto limit = [&](float value) {
        if (!parameter.hasRange()) {
            return io::Json();
        }
        return parameter.type() == ParameterType::Integer ? io::Json(static_cast<int>(value)) : io::toJson(value);
    };
    io::Json choices = io::Json::array();
    io::Json credits = io::Json::object();
    io::Json lessons = io::Json::object();
    for (const Option& option : parameter.options()) {
        choices.push_back(option.name);
        if (!option.credit.empty()) {
            credits[option.name] = option.credit;
        }
        if (!option.lesson.empty()) {
            lessons[option.name] = option.lesson;
        }
    }
    return {{"name", parameter.name()},
            {"type", parameter.typeName()},
            {"default", io::toJson(parameter.defaultValue())},
            {"min", limit(parameter.range().min)},
            {"max", limit(parameter.range().max)},
            {"choices", choices},
            {"help", parameter.help()},
            {"group", parameter.group()},
            {"credits", credits},
            {"lessons", lessons}};
}

std::vector<InputSlot> offeredSlots(const SceneInfo& scene) {
    std::vector<InputSlot> slots = slotsOf(scene);
    std::erase_if(slots, [](const InputSlot& slot) { return slot.kind == InputKind::None; });
    return slots;
}

io::Json sceneJson(const SceneInstance& instance) {
    const SceneInfo& scene = instance.info();
    io::Json document{{"id", scene.id},
                      {"title", scene.title},
                      {"summary", scene.summary},
                      {"family", scene.family},
                      {"lesson", scene.lesson}};
    for (const Parameter& parameter : instance.parameters()) {
        document["parameters"].push_back(parameterJson(parameter));
    }
    for (const BufferInfo& buffer : instance.buffers()) {
        document["buffers"].push_back(buffer.name);
    }
    document["presets"] = presetNames(scene);
    document["inputs"] = io::Json::array();
    for (const InputSlot& slot : offeredSlots(scene)) {
        document["inputs"].push_back({{"name", slot.name}, {"help", slot.help}});
    }
    return document;
}

std::string sceneText(const SceneInstance& instance) {
    std::vector<std::vector<std::string>> parameters;
    for (const Parameter& parameter : instance.parameters()) {
        const Range<float> range = parameter.range();
        parameters.push_back(
            {"", parameter.name() + "=" + toText(parameter.defaultValue()),
             parameter.help() + (parameter.hasRange() ? fmt::format(" [{} to {}]", range.min, range.max) : "")});
        if (!parameter.example().empty()) {
            parameters.push_back({"", "", "For example: " + parameter.example()});
        }
        for (const Option& option : parameter.options()) {
            parameters.push_back({"", "    " + option.name, option.help});
            if (!option.credit.empty()) {
                parameters.push_back({"", "", "  " + option.credit});
            }
        }
    }
    std::vector<std::vector<std::string>> buffers;
    for (const BufferInfo& buffer : instance.buffers()) {
        buffers.push_back({"", buffer.name, buffer.help});
    }
    std::vector<std::vector<std::string>> presets;
    for (const Preset& preset : tourOf(instance.info())) {
        presets.push_back({"", preset.name, preset.caption});
    }
    std::vector<std::vector<std::string>> inputs;
    for (const InputSlot& slot : offeredSlots(instance.info())) {
        inputs.push_back({"", slot.name, slot.help});
    }
    return fmt::format("{}: {}\n\nParameters\n{}\nBuffers\n{}\nPresets\n{}\nInputs\n{}", instance.info().title,
                       instance.info().summary, formatTable(parameters), formatTable(buffers), formatTable(presets),
                       formatTable(inputs));
}

} // namespace

ExitStatus describe(const DescribeOptions& options) {
    const SceneInstance instance(findScene(options.scene));
    fmt::print("{}", options.json ? io::formatJson(sceneJson(instance)) : sceneText(instance));
    return ExitStatus::Done;
}

} // namespace vitrine::app
