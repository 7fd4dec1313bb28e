#include "io/editor.hpp"

#include "core/error.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>

namespace vitrine::io {
namespace {

std::string editorCommand() {
    for (const char* variable : {"VISUAL", "EDITOR"}) {
        if (const char* command = std::getenv(variable); command != nullptr && *command != 0) {
            return command;
        }
    }
    return "xdg-open";
}

} // namespace

void Editor::open(const std::filesystem::path& file) {
    // The command may have arguments, so a shell reads it. The file's name is only ever a parameter of that shell.
    std::array<std::string, 5> words{"sh", "-c", editorCommand() + " \"$1\"", "sh",
                                     std::filesystem::absolute(file).string()};
    std::array<char*, words.size() + 1> arguments{};
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });

    sigset_t ignoredHere;
    sigemptyset(&ignoredHere);
    sigaddset(&ignoredHere, SIGPIPE);
    sigaddset(&ignoredHere, SIGXFSZ);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &ignoredHere);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    pid_t process = 0;
    const int error = posix_spawn(&process, "/bin/sh", nullptr, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    if (error != 0) {
        throw FileError(file, "cannot start an editor: {}", std::generic_category().message(error));
    }
    running_.push_back({process, editorCommand(), file});
}

std::optional<std::string> Editor::takeFailure() {
    std::optional<std::string> failure;
    std::erase_if(running_, [&failure](const Running& editor) {
        int status = 0;
        const bool ended = !failure && waitpid(editor.process, &status, WNOHANG) != 0;
        if (ended && status != 0) {
            failure = fmt::format("{}: '{}' could not open it; set VISUAL to your editor's command",
                                  editor.file.string(), editor.command);
        }
        return ended;
    });
    return failure;
}

} // namespace vitrine::io
