#pragma once

#include "app/shot_request.hpp"
#include "io/image/image_file.hpp"
#include "io/video/frame_pattern.hpp"
#include "scene/comparison.hpp"

namespace vitrine::app {

/// What both sides of a comparison draw.
struct Take {
    Shot shot;
    Size size;
    std::string buffer; ///< Empty for the picture.

    void draw(Runner& runner, int frame, const std::function<void(float)>& onProgress = {}) const {
        shot.draw(runner, frame, {.size = size, .inspected = buffer, .onProgress = onProgress});
    }
};

/// `--vs-image`: one file, or one for each frame.
class VersusImages {
public:
    /// Nothing if the options name none. Reads the first file, and throws InputError.
    [[nodiscard]] static std::optional<VersusImages> resolve(const VersusOptions& options, int frames,
                                                             io::FileGuard& guard);

    /// The buffer that they hold, where `named` is `--buffer`: a float file is linear light unless that says otherwise.
    /// Throws FileError if they are not of the size that it will have.
    [[nodiscard]] std::string bufferFor(const SceneInstance& instance, const std::string& named, Size size) const;

    [[nodiscard]] io::ImageFile read(int frame) const;
    [[nodiscard]] const io::ImageFile& first() const { return first_; }
    [[nodiscard]] Arguments arguments() const { return {"--vs-image", portablePath(name_)}; }

private:
    std::filesystem::path name_;
    std::optional<io::FramePattern> pattern_;
    io::ImageFile first_;
};

/// Follows a runner's motion from frame to frame.
class MotionTracker {
public:
    /// Of its last frame, which was at `seconds`. The first has none.
    [[nodiscard]] measure::Motion next(Runner& runner, double seconds);

private:
    std::optional<std::pair<View, double>> last_;
};

/// Side B of a command, frame by frame.
class Opponent {
public:
    struct Frame {
        measure::Signal signal;
        std::optional<measure::Motion> motion; ///< If there are several frames, and this side knows its depth.
    };

    /// With `All`, frames can be asked for again and again, and are made once.
    enum class Keep { Last, All };

    Opponent(std::unique_ptr<SceneInstance> instance, Keep keep)
        : runner_(std::make_unique<Runner>(std::move(instance))), keep_(keep) {}
    Opponent(VersusImages images, Keep keep) : images_(std::move(images)), keep_(keep) {}

    /// They are first asked for in order. `form` is that of side A.
    const Frame& frame(const Take& take, int index, const measure::SignalForm& form,
                       const std::function<void(float)>& onProgress = {});

    [[nodiscard]] measure::SideLabel label(std::span<const Assignment> versus, std::string_view buffer) const;
    /// Null for a scene.
    [[nodiscard]] const VersusImages* images() const { return images_ ? &*images_ : nullptr; }
    /// If all frames of a scene are kept: the last one's picture, as displayed.
    [[nodiscard]] const ByteImage& picture() const { return picture_; }
    /// What its frames took to make.
    [[nodiscard]] double seconds() const { return seconds_; }
    [[nodiscard]] std::size_t keptBytes() const;

private:
    [[nodiscard]] Frame make(const Take& take, int index, const measure::SignalForm& form,
                             const std::function<void(float)>& onProgress);

    std::unique_ptr<Runner> runner_;
    std::optional<VersusImages> images_;
    Keep keep_;
    MotionTracker tracker_;
    std::vector<Frame> frames_;
    ByteImage picture_;
    double seconds_ = 0.0;
};

} // namespace vitrine::app
