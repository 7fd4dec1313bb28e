#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace vitrine::io {

/// A file's name with a place for a frame's number: %d, or %03d for at least three digits.
class FramePattern {
public:
    /// Nothing if the name has no such place. Its folders are taken as they are. Throws FileError if it has several.
    [[nodiscard]] static std::optional<FramePattern> in(const std::filesystem::path& file);

    [[nodiscard]] std::filesystem::path fileOf(int frame) const;

private:
    std::filesystem::path folder_;
    std::string before_;
    std::string after_;
    int digits_ = 1;
};

} // namespace vitrine::io
