#include "io/video/video_writer.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"

#include <map>

namespace vitrine::io {
namespace {

struct VideoFormat {
    int framesPerSecond = 60;
    std::string arguments;
};

const std::map<std::string, VideoFormat>& videoFormats() {
    // Players want 4:2:0, which takes even sides, and guess at its colours unless they are told.
    static const std::string playable =
        "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709 -pix_fmt yuv420p "
        "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";
    static const std::map<std::string, VideoFormat> formats{
        {".mp4", {60, playable + " -c:v libx264 -crf 14 -movflags +faststart -f mp4"}},
        {".webm", {60, playable + " -c:v libvpx-vp9 -crf 18 -b:v 0 -row-mt 1 -cpu-used 4 -f webm"}},
        // A GIF counts in hundredths of a second. An ordered dither stands still, and so adds no flicker of its own.
        {".gif", {50, "-vf split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=bayer:bayer_scale=4 -f gif"}}};
    return formats;
}

} // namespace

bool isVideo(const std::filesystem::path& file) {
    return videoFormats().contains(extensionOf(file));
}

VideoWriter::VideoWriter(std::filesystem::path file) : file_(std::move(file)) {
    requireWritable(file_);
    const ScratchFile ignored;
    try {
        ChildProcess({"ffmpeg", "-version"}, {.fed = true, .output = &ignored, .errors = &ignored}).finish();
    } catch (const std::system_error& error) {
        throw FileError(file_,
                        "writing it takes ffmpeg, which cannot be started ({}); install ffmpeg, or record to "
                        "f%03d.png",
                        toLower(error.what()));
    }
}

void VideoWriter::add(const ByteImage& frame) {
    if (!encoder_) {
        size_ = frame.size();
        const VideoFormat& format = videoFormats().at(extensionOf(file_));
        // Its output is opened by name, because only then does ffmpeg go back to complete the index.
        const std::string command = fmt::format(
            "ffmpeg -v error -y -f rawvideo -pixel_format rgb24 -video_size {}x{} -framerate {} -i - {} /dev/stdout",
            size_.width, size_.height, format.framesPerSecond, format.arguments);
        encoder_.emplace(split(command, ' '), ChildOptions{.fed = true, .output = &encoded_, .errors = &complaints_});
    }
    if (frame.size() != size_) {
        throw FileError(file_, "a video's frames are all of one size, and these are not; record to f%03d.png");
    }
    if (!encoder_->feed(std::as_bytes(frame.values()))) {
        fail();
    }
}

void VideoWriter::finish() {
    const std::string bytes = encoder_.value().finish() == 0 ? encoded_.read() : "";
    if (bytes.empty()) {
        fail();
    }
    writeFile(file_, bytes);
}

void VideoWriter::fail() {
    const int status = encoder_.value().finish();
    const std::string said = complaints_.read();
    throw FileError(file_, "ffmpeg failed with status {}: {}; try another format", status,
                    said.empty() ? "it wrote nothing"
                                 : trim(std::string_view(said).substr(0, std::min<std::size_t>(said.find('\n'), 300))));
}

} // namespace vitrine::io
