#include "app/command_context.hpp"
#include "app/sides.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "io/video/video_writer.hpp"
#include "scene/capture.hpp"
#include "scene/json.hpp"

namespace vitrine::app {
namespace {

constexpr int recordFormatVersion = 1;
constexpr int recordedOrbitFrames = 120;

/// Where the frames go: numbered files, or one video.
class Reel {
public:
    Reel(const RecordOptions& options, int frames, io::FileGuard& guard)
        : pattern_(io::FramePattern::in(options.output)) {
        const std::string extension = io::extensionOf(options.output);
        holdsValues_ = extension == ".exr" || extension == ".pfm";
        if (io::isVideo(options.output)) {
            pattern_.reset();
            guard.writes("-o", options.output);
            video_.emplace(options.output);
            return;
        }
        if (!pattern_ || (!holdsValues_ && extension != ".png")) {
            throw FileError(options.output,
                            "name numbered frames as f%03d.png, .exr or .pfm, or a video as .gif, .mp4 or .webm");
        }
        if (holdsValues_ && !options.versus.empty()) {
            throw FileError(options.output, "both sides fit only in a picture; record to f%03d.png or a video");
        }
        for (int frame = 0; frame < frames; ++frame) {
            guard.writes("-o", pattern_->fileOf(frame));
        }
    }

    /// Makes the folder of numbered files, once nothing else can be refused.
    void prepare(int frames) const {
        if (!pattern_) {
            return;
        }
        io::createDirectories(std::filesystem::absolute(pattern_->fileOf(0)).parent_path());
        io::requireWritable(pattern_->fileOf(0));
        if (std::error_code ignored; std::filesystem::exists(pattern_->fileOf(frames), ignored)) {
            warnOnce(
                fmt::format("{} and any after it are left from a longer recording", pattern_->fileOf(frames).string()));
        }
    }

    [[nodiscard]] bool holdsValues() const { return holdsValues_; }
    [[nodiscard]] const std::optional<io::FramePattern>& pattern() const { return pattern_; }

    void add(int frame, const ByteImage& picture) {
        if (video_) {
            video_->add(picture);
        } else {
            io::writePng(pattern_.value().fileOf(frame), picture);
        }
    }

    void finish() {
        if (video_) {
            video_->finish();
        }
    }

private:
    std::optional<io::FramePattern> pattern_;
    std::optional<io::VideoWriter> video_;
    bool holdsValues_ = false;
};

/// The camera is the one that the frame was drawn through, which a scene may have moved.
io::Json frameJson(const Runner& runner) {
    const Camera& camera = runner.view().camera;
    io::Json frame{{"time", runner.instance().time}};
    frame.update(io::poseJson(FilePose(camera.pose, runner.instance().contentInfo().origin)));
    frame["fov"] = io::toJson(camera.fovDegrees);
    frame["roll"] = io::toJson(camera.rollDegrees);
    return frame;
}

} // namespace

ExitStatus record(const RecordOptions& options) {
    const ViewRequest request = ViewRequest::resolve(options.scene, options.view);
    if (!options.shot.path && !options.shot.frames) {
        throw InputError("there is nothing to say how long it is; give --frames N, or --path");
    }
    std::ignore = parseSettings(*request.scene, options.versus.settings);
    io::FileGuard guard;
    const ShotRequest shot = ShotRequest::resolve(options.shot, recordedOrbitFrames, guard);
    Reel reel(options, shot.frames, guard);
    const Destination json(guard, "--json", options.json);
    Sides sides(request, {options.versus, options.buffer, shot}, guard);
    const Take& take = sides.take;

    const CommandContext context(options.device);
    Runner a(std::move(sides.a));
    std::optional<Opponent> b = options.versus.empty() ? std::nullopt : std::optional(sides.openB(request, guard));
    reel.prepare(shot.frames);
    io::Json frames = io::Json::array();
    Progress progress("Recording " + request.scene->id);
    for (int frame = 0; frame < shot.frames; ++frame) {
        const auto listener = progress.listener(static_cast<std::size_t>(frame), static_cast<std::size_t>(shot.frames));
        listener(0.0F);
        take.draw(a, frame, listener);
        if (reel.holdsValues()) {
            io::writeFloatImage(reel.pattern()->fileOf(frame), captureValues(a, take.buffer));
        } else if (b) {
            const ByteImage other =
                b->frame(take, frame, Comparand::of(a, take.buffer).form, listener).signal.displayed();
            reel.add(frame, measure::sideBySide({captureDisplayed(a, take.buffer), other},
                                                {labelOf(a.instance(), sides.versus, ""), b->label(sides.versus, "")}));
        } else {
            reel.add(frame, captureDisplayed(a, take.buffer));
        }
        frames.push_back(frameJson(a));
        if (reel.pattern()) {
            frames.back()["file"] = reel.pattern()->fileOf(frame).string();
        }
    }
    reel.finish();
    progress.end();

    if (!json.isStdout()) {
        fmt::print("{}: {} frames\n", options.output, shot.frames);
    }
    json.write(io::formatJson({{"version", recordFormatVersion},
                               {"scene", request.scene->id},
                               {"output", options.output},
                               {"size", {take.size.width, take.size.height}},
                               {"frames", shot.frames},
                               {"each_frame", frames}}));
    return ExitStatus::Done;
}

} // namespace vitrine::app
