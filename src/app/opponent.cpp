#include "app/opponent.hpp"

#include "app/console.hpp"
#include "core/limits.hpp"
#include "measure/file_signal.hpp"
#include "scene/capture.hpp"

#include <chrono>

namespace vitrine::app {

std::optional<VersusImages> VersusImages::resolve(const VersusOptions& options, int frames, io::FileGuard& guard) {
    if (!options.image) {
        return std::nullopt;
    }
    if (options.preset || !options.settings.empty()) {
        throw InputError("--vs-image is all of side B; leave out --vs and --vs-preset, and set side A with --set");
    }
    VersusImages images;
    images.name_ = *options.image;
    std::error_code ignored;
    images.pattern_ =
        std::filesystem::exists(images.name_, ignored) ? std::nullopt : io::FramePattern::in(images.name_);
    if (frames > 1 && !images.pattern_) {
        throw FileError(images.name_, "{} frames take an image each; name them as f%03d.png, from 0", frames);
    }
    const auto fileOf = [&](int frame) { return images.pattern_ ? images.pattern_->fileOf(frame) : images.name_; };
    images.first_ = io::readImageFile(fileOf(0));
    for (int frame = 0; frame < frames; ++frame) {
        guard.reads("--vs-image", fileOf(frame));
        if (!std::filesystem::exists(fileOf(frame), ignored)) {
            throw FileError(fileOf(frame), "there is no such file; give --frames {}, or add it", frame);
        }
    }
    return images;
}

std::string VersusImages::bufferFor(const SceneInstance& instance, const std::string& named, Size size) const {
    std::string buffer = named.empty() && first_.linear ? "color" : named;
    const Size own = first_.values.size();
    if (own != size && (buffer.empty() || instance.buffer(buffer).extent == BufferExtent::Screen)) {
        throw FileError(first_.path, "its size is {0}x{1}, but the view's is {2}x{3}; give --size {0}x{1}", own.width,
                        own.height, size.width, size.height);
    }
    if (named.empty() && first_.linear && first_.values.channels() < 3) {
        throw FileError(first_.path, "it is not in colour; say which buffer it holds, with --buffer NAME");
    }
    return buffer;
}

io::ImageFile VersusImages::read(int frame) const {
    return frame == 0 ? first_ : io::readImageFile(pattern_.value().fileOf(frame));
}

measure::Motion MotionTracker::next(Runner& runner, double seconds) {
    const std::pair now(runner.view(), seconds);
    const auto [view, time] = std::exchange(last_, now).value_or(now);
    return motionSince(runner, view, time);
}

const Opponent::Frame& Opponent::frame(const Take& take, int index, const measure::SignalForm& form,
                                       const std::function<void(float)>& onProgress) {
    if (keep_ == Keep::Last) {
        frames_.clear();
    } else if (index < std::ssize(frames_)) {
        return frames_[static_cast<std::size_t>(index)];
    }
    const auto start = std::chrono::steady_clock::now();
    frames_.push_back(make(take, index, form, onProgress));
    seconds_ += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (keep_ == Keep::Last) {
        return frames_.back();
    }
    const std::size_t each = keptBytes() / frames_.size();
    if (each * static_cast<std::size_t>(take.shot.frames()) > limits::keptReferenceBytes) {
        throw InputError("the reference's frames would take more than the limit of {} MiB; give --frames {} or fewer, "
                         "or a smaller --size",
                         limits::keptReferenceBytes / limits::mebibyte, limits::keptReferenceBytes / each);
    }
    if (runner_ && index + 1 == take.shot.frames()) {
        picture_ = captureDisplayed(*runner_);
        runner_.reset();
    }
    return frames_.back();
}

Opponent::Frame Opponent::make(const Take& take, int index, const measure::SignalForm& form,
                               const std::function<void(float)>& onProgress) {
    if (images_) {
        std::vector<std::string> warnings;
        Frame frame{measure::signalOf(images_->read(index), form, warnings)};
        warnings.resize(index == 0 ? warnings.size() : 0); // The rest are made the same way.
        std::ranges::for_each(warnings, warnOnce);
        return frame;
    }
    take.draw(*runner_, index, onProgress);
    Frame frame{Comparand::of(*runner_, take.buffer).read()};
    if (take.shot.frames() > 1 && runner_->hasDepth()) {
        frame.motion = tracker_.next(*runner_, take.shot.timeAt(index));
    }
    return frame;
}

measure::SideLabel Opponent::label(std::span<const Assignment> versus, std::string_view buffer) const {
    return images_ ? measure::labelOf(images_->first()) : labelOf(runner_->instance(), versus, buffer);
}

std::size_t Opponent::keptBytes() const {
    std::size_t bytes = 0;
    for (const auto& [signal, motion] : frames_) {
        bytes += signal.values.values().size_bytes() + signal.covered.values().size_bytes() +
                 (motion ? motion->velocities.values().size_bytes() : 0);
    }
    return bytes;
}

} // namespace vitrine::app
