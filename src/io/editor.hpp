#pragma once

#include "io/child_process.hpp"

#include <filesystem>

namespace vitrine::io {

/// Opens files in the user's own programs. These calls return at once, and throw FileError if no process could be
/// started.
class Editor {
public:
    /// With the command in $VISUAL or $EDITOR, or else whatever the desktop chooses.
    void open(const std::filesystem::path& file);
    /// A web page, with the command in $BROWSER, or likewise.
    void browse(const std::filesystem::path& file);

    /// A message, once, for a program that has ended in failure.
    [[nodiscard]] std::optional<std::string> takeFailure();

private:
    struct Running {
        std::unique_ptr<ChildProcess> process;
        std::string failure;
    };

    void start(const std::filesystem::path& file, const std::vector<const char*>& variables, std::string_view kind);

    std::vector<Running> running_;
};

} // namespace vitrine::io
