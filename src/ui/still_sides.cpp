#include "ui/still_sides.hpp"

#include "core/error.hpp"
#include "measure/file_signal.hpp"
#include "measure/mismatch.hpp"

namespace vitrine::ui {

Still::Still(measure::Signal image, measure::SideLabel name)
    : signal(std::make_shared<const measure::Signal>(std::move(image))), label(std::move(name)) {
    values.ensure({.format = gl::Format::Rgba32F, .size = signal->form.size});
    values.upload(signal->values.withChannels(4));
    shown.ensure({.format = gl::Format::Rgba8, .size = signal->form.size});
    shown.upload(signal->displayed().withChannels(4));
}

StillSides::StillSides(const Runner& runner, std::string_view buffer) : size_(runner.picture().size()) {
    const measure::SideLabel label{
        "Frozen frame",
        fmt::format("{}, at {:.2f} s", labelOf(runner.instance(), {}, "").title, runner.instance().time)};
    for (const std::string_view kept : {std::string_view(), buffer}) {
        b_.try_emplace(std::string(kept), Comparand::of(runner, kept).read(), label);
    }
}

void StillSides::replaceSideA(io::ImageFile file, Notices& notices) {
    if (!fileB_) {
        throw InputError("side B is a frozen frame; open an image as side B first");
    }
    std::vector<std::string> warnings;
    auto [a, b] = measure::signalsOf(file, *fileB_, warnings);
    announce({a, b}, warnings, notices);
    a_.emplace(std::move(a), measure::labelOf(file));
    b_.clear();
    b_.try_emplace("", std::move(b), measure::labelOf(*fileB_));
    fileA_ = std::move(file);
}

std::string_view StillSides::commonBuffer(const Runner& sideA, std::string_view wanted) const {
    const ExposedBuffer* buffer = a_ ? nullptr : sideA.outputs().find(wanted);
    if (!fileB_) {
        return buffer != nullptr && b_.contains(wanted) ? wanted : "";
    }
    if (buffer != nullptr && buffer->info->extent == BufferExtent::Screen) {
        return wanted;
    }
    return fileB_->linear && !a_ ? "color" : "";
}

void StillSides::follow(const Runner& sideA, std::string_view buffer, Notices& notices) {
    const Comparand own = Comparand::of(sideA, buffer);
    const Still* known = b(buffer);
    if (!fileB_ || a_ || (known != nullptr && known->signal->form == own.form)) {
        return;
    }
    std::vector<std::string> warnings;
    measure::Signal signal = measure::signalOf(*fileB_, own.form, warnings);
    if (buffer == "color" && fileB_->values.channels() < 3) {
        warnings.push_back(
            fmt::format("{}: it is not in colour; choose the buffer that it holds", fileB_->path.string()));
    }
    if (known == nullptr) {
        announce({own.read(), signal}, warnings, notices);
    }
    b_.clear();
    b_.emplace(buffer, Still(std::move(signal), measure::labelOf(*fileB_)));
}

const Still* StillSides::b(std::string_view buffer) const {
    const auto found = b_.find(buffer);
    return found != b_.end() ? &found->second : nullptr;
}

void StillSides::announce(const measure::Comparison& comparison, std::span<const std::string> warnings,
                          Notices& notices) const {
    for (const std::string& warning : warnings) {
        notices.warn(warning);
    }
    if (const std::optional<measure::Mismatch> mismatch = measure::findMismatch(comparison)) {
        notices.warn(fmt::format("{}: it {}", fileB_.value().path.string(), measure::explain(*mismatch)));
    }
}

} // namespace vitrine::ui
