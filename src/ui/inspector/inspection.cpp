#include "ui/inspector/inspection.hpp"

namespace vitrine::ui {

void Inspection::setOpen(bool open) {
    if (std::exchange(open_, open) != open) {
        frame_ = {};
        upToDate_ = false;
        shown.reset();
    }
}

void Inspection::forget() {
    frame_ = {};
    upToDate_ = false;
}

std::optional<inspect::CaptureOptions> Inspection::nextCapture(bool changed, bool settled) const {
    constexpr std::size_t maxBytes = std::size_t{512} << 20U;
    const bool lacking = pass() != nullptr && !pass()->isWhole();
    if (open_ && (settled || frame_.empty())) {
        // If the whole frame did not fit, the room goes to the passes around the chosen one.
        const std::size_t index = lacking && upToDate_ ? passIndex().value_or(0) : 0;
        return inspect::CaptureOptions{
            .bytes = maxBytes, .focus = chosen_, .firstKept = index - std::min<std::size_t>(index, 3)};
    }
    if (open_ && ((changed && shown) || lacking)) {
        return inspect::CaptureOptions{.bytes = 0, .focus = chosen_};
    }
    return std::nullopt;
}

void Inspection::noteFrame(std::optional<inspect::CapturedFrame> captured, bool settled) {
    upToDate_ = captured && settled;
    if (captured) {
        frame_ = std::move(*captured);
    }
    if (captured && pass() == nullptr && !frame_.empty()) {
        chosen_ = frame_.front().key;
        shown.reset();
    }
}

bool Inspection::awaitsCapture() const {
    return open_ && (!upToDate_ || (pass() != nullptr && !pass()->isWhole()));
}

void Inspection::choosePass(std::size_t index) {
    chosen_ = frame_.at(index).key;
    shown = Slot();
}

void Inspection::chooseWriterOf(const inspect::CapturedTexture& texture) {
    choosePass(texture.writer.value());
    const std::vector<inspect::TextureUse>& outputs = pass()->outputs;
    const auto same =
        std::ranges::find(outputs, &texture, [](const inspect::TextureUse& use) { return use.texture.get(); });
    shown = Slot{.index = same != outputs.end() ? static_cast<std::size_t>(same - outputs.begin()) : 0};
}

void Inspection::choosePassNamed(std::string_view name) {
    setOpen(true);
    chosen_ = {std::string(name)};
    shown = Slot();
}

void Inspection::stepPass(int step) {
    if (const std::optional<std::size_t> index = passIndex()) {
        // The first step shows the pass that is chosen already.
        const std::ptrdiff_t next = static_cast<std::ptrdiff_t>(*index) + (shown ? step : 0);
        choosePass(static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(next, 0, std::ssize(frame_) - 1)));
    }
}

std::optional<std::size_t> Inspection::passIndex() const {
    const auto found =
        std::ranges::find_if(frame_, [this](const inspect::CapturedPass& one) { return one.key == chosen_; });
    return found != frame_.end() ? std::optional(static_cast<std::size_t>(found - frame_.begin())) : std::nullopt;
}

const inspect::CapturedPass* Inspection::pass() const {
    const std::optional<std::size_t> index = passIndex();
    return index ? &frame_[*index] : nullptr;
}

const inspect::TextureUse* Inspection::shownTexture() const {
    if (!shown || pass() == nullptr) {
        return nullptr;
    }
    const std::vector<inspect::TextureUse>& uses = shown->role == Role::Input ? pass()->inputs : pass()->outputs;
    return shown->index < uses.size() && !uses[shown->index].texture->planes.empty() ? &uses[shown->index] : nullptr;
}

} // namespace vitrine::ui
