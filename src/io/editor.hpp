#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace vitrine::io {

/// Opens files in the user's editor: the command in $VISUAL or $EDITOR, or else whatever the desktop chooses.
class Editor {
public:
    /// Returns at once. Throws FileError if no process could be started.
    void open(const std::filesystem::path& file);

    /// A message, once, for an editor that has ended in failure.
    [[nodiscard]] std::optional<std::string> takeFailure();

private:
    struct Running {
        int process = 0;
        std::string command;
        std::filesystem::path file;
    };

    std::vector<Running> running_;
};

} // namespace vitrine::io
