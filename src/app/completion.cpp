#include "app/completion.hpp"

#include "scene/scene_instance.hpp"
#include "scene/tour.hpp"

#include <algorithm>

namespace vitrine::app {
namespace {

using Candidates = std::vector<std::string>;

Candidates assignmentsFor(const SceneInstance& instance, const std::string& typed) {
    Candidates found;
    for (const Parameter& parameter : instance.parameters()) {
        const std::string start = parameter.name() + "=";
        if (!typed.starts_with(start)) {
            found.push_back(start);
        } else if (parameter.type() == ParameterType::Toggle) {
            found.insert(found.end(), {start + "true", start + "false"});
        } else {
            for (const Option& option : parameter.options()) {
                found.push_back(start + option.name);
            }
        }
    }
    return found;
}

Candidates operandsFor(const CommandSyntax::Option& option, std::span<const std::string> words) {
    const auto named = std::ranges::find_first_of(allScenes(), words, {}, &SceneInfo::id);
    const SceneInstance instance(named != allScenes().end() ? *named : defaultScene());
    Candidates found;
    if (option.operand.starts_with("NAME=")) {
        found = assignmentsFor(instance, words.back());
    } else if (option.name.ends_with("-preset")) {
        std::ranges::transform(tourOf(instance.info()), std::back_inserter(found), &Preset::name);
    } else if (option.name == "--buffer") {
        std::ranges::transform(instance.buffers(), std::back_inserter(found), &BufferInfo::name);
    }
    return found;
}

Candidates candidatesFor(std::span<const CommandSyntax> commands, std::span<const std::string> words) {
    const auto named = std::ranges::find(commands, words.front(), &CommandSyntax::name);
    const CommandSyntax& command = named != commands.end() && words.size() > 1 ? *named : commands.front();
    const std::string before = words.size() > 1 ? words[words.size() - 2] : "";
    const auto option = std::ranges::find(command.options, before, &CommandSyntax::Option::name);
    if (option != command.options.end() && !option->operand.empty()) {
        return operandsFor(*option, words);
    }
    Candidates found;
    if (command.takesFile && !words.back().starts_with('-')) {
        return found;
    }
    if (words.back().starts_with('-') || !command.takesScene) {
        std::ranges::transform(command.options, std::back_inserter(found), &CommandSyntax::Option::name);
        return found;
    }
    std::ranges::transform(allScenes(), std::back_inserter(found), &SceneInfo::id);
    if (words.size() == 1) {
        std::ranges::transform(commands.subspan(1), std::back_inserter(found), &CommandSyntax::name);
    }
    return found;
}

} // namespace

std::vector<std::string> completions(std::span<const CommandSyntax> commands, std::span<const std::string> words) {
    Candidates found = candidatesFor(commands, words);
    std::erase_if(found, [&](const std::string& candidate) { return !candidate.starts_with(words.back()); });
    return found;
}

} // namespace vitrine::app
