#pragma once

#include <span>
#include <string>
#include <vector>

namespace vitrine::app {

/// Each command's options, as the parser has them. The window's command has no name.
struct CommandSyntax {
    struct Option {
        std::string name;
        std::string operand; ///< As --help names it; empty for a flag.
    };

    std::string name;
    std::vector<Option> options;
    bool takesScene = false;
    bool takesFile = false; ///< The shell completes those.
};

/// What the last of `words`, the arguments typed so far, could become. None means that a file name belongs there.
[[nodiscard]] std::vector<std::string> completions(std::span<const CommandSyntax> commands,
                                                   std::span<const std::string> words);

} // namespace vitrine::app
