#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <variant>

namespace vitrine::io {

/// What makes two names one file: the device and inode of one that exists, otherwise the place where it would be made.
using FileIdentity = std::variant<std::pair<std::uintmax_t, std::uintmax_t>, std::filesystem::path>;

/// Nothing for a terminal or /dev/null, which hold nothing to lose.
[[nodiscard]] std::optional<FileIdentity> identityOf(const std::filesystem::path& file);

[[nodiscard]] bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other);

/// Keeps the files that a run writes apart from those that it reads, from the program's own shaders and assets, and
/// from each other, under any spelling or link. Files may be declared in any order. Each comes with the option that it
/// is there for, as the user knows it, and the InputError for a clash names both options.
class FileGuard {
public:
    void reads(std::string option, const std::filesystem::path& file);
    void writes(std::string option, const std::filesystem::path& file);

    /// If no output exists yet, none can be a file that is still to be read.
    [[nodiscard]] bool replacesAnything() const { return replaces_; }

private:
    struct Use {
        std::string option;
        std::filesystem::path file;
    };

    void protectProgramFiles();
    [[noreturn]] static void refuse(const Use& output, const Use& input);

    std::map<FileIdentity, Use> inputs_;
    std::map<FileIdentity, Use> outputs_;
    bool replaces_ = false;
};

} // namespace vitrine::io
