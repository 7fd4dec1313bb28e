#pragma once

#include "core/image.hpp"
#include "io/child_process.hpp"

#include <filesystem>

namespace vitrine::io {

/// By its extension: .gif, .mp4 or .webm.
[[nodiscard]] bool isVideo(const std::filesystem::path& file);

/// Encodes frames through ffmpeg. The file is written whole by `finish`, or not at all. Throws FileError.
class VideoWriter {
public:
    /// Fails at once if ffmpeg is not installed.
    explicit VideoWriter(std::filesystem::path file);

    /// RGB in sRGB, all of one size, 1/60 s apart.
    void add(const ByteImage& frame);
    void finish();

private:
    [[noreturn]] void fail();

    std::filesystem::path file_;
    Size size_;
    ScratchFile encoded_;
    ScratchFile complaints_;
    std::optional<ChildProcess> encoder_;
};

} // namespace vitrine::io
