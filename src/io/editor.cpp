#include "io/editor.hpp"

#include "core/error.hpp"

#include <cstdlib>

namespace vitrine::io {
namespace {

std::string commandIn(const std::vector<const char*>& variables) {
    for (const char* variable : variables) {
        if (const char* command = std::getenv(variable); command != nullptr && *command != 0) {
            return command;
        }
    }
    return "xdg-open";
}

} // namespace

void Editor::open(const std::filesystem::path& file) {
    start(file, {"VISUAL", "EDITOR"}, "editor");
}

void Editor::browse(const std::filesystem::path& file) {
    start(file, {"BROWSER"}, "browser");
}

void Editor::start(const std::filesystem::path& file, const std::vector<const char*>& variables,
                   std::string_view kind) {
    const std::string command = commandIn(variables);
    // The command may have arguments, so a shell reads it. The file's name is only ever a parameter of that shell.
    const std::vector<std::string> words{"/bin/sh", "-c", command + " \"$1\"", "sh",
                                         std::filesystem::absolute(file).string()};
    try {
        running_.push_back({std::make_unique<ChildProcess>(words, ChildOptions{.outlives = true}),
                            fmt::format("{}: '{}' could not open it; set {} to your {}'s command", file.string(),
                                        command, variables.front(), kind)});
    } catch (const std::system_error& error) {
        throw FileError(file, "cannot start your {}: {}", kind, error.what());
    }
}

std::optional<std::string> Editor::takeFailure() {
    std::optional<std::string> failure;
    std::erase_if(running_, [&failure](const Running& program) {
        const std::optional<int> status = failure ? std::nullopt : program.process->status();
        if (status.value_or(0) != 0) {
            failure = program.failure;
        }
        return status.has_value();
    });
    return failure;
}

} // namespace vitrine::io
