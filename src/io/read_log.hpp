#pragma once

#include <filesystem>
#include <set>

namespace vitrine::io {

/// While one lives, it notes every file that its thread reads, so that no reader need list what it depends on.
/// Logs nest, and each hears what those inside it do.
class ReadLog {
public:
    ReadLog();
    ~ReadLog();
    ReadLog(const ReadLog&) = delete;
    ReadLog& operator=(const ReadLog&) = delete;

    /// readFile calls this. A cache calls it for the files that it spares reading again.
    static void note(const std::filesystem::path& file);

    [[nodiscard]] const std::set<std::filesystem::path>& files() const { return files_; }

private:
    std::set<std::filesystem::path> files_;
    ReadLog* outer_;
};

} // namespace vitrine::io
