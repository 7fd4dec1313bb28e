// The members of Session that choose side B, and measure against it.

#include "io/files.hpp"
#include "scene/presets.hpp"
#include "ui/session.hpp"

namespace vitrine::ui {

void Session::compareWith(std::vector<Assignment> overrides) {
    if (notices.attempt([&] { sideB_ = std::make_unique<SideB>(instance(), std::move(overrides)); })) {
        stills_.reset();
        startComparing();
        cut();
    }
}

void Session::startComparing() {
    inspection.shown.reset();
    error_.forget();
}

void Session::pinAsSideB() {
    std::vector<Assignment> all;
    for (const Parameter& parameter : instance().parameters()) {
        all.push_back({parameter.name(), parameter.value()});
    }
    stopComparing();
    compareWith(std::move(all));
    if (sideB_) {
        notices.attempt([&] { sideB_->runner().freezeShaders(); });
    }
}

void Session::freezeAsSideB() {
    if (!runner_->hasPicture()) {
        return;
    }
    notices.attempt([&] {
        sharpen();
        stills_ = std::make_unique<StillSides>(*runner_, runner_->outputs().find(buffer) != nullptr ? buffer : "");
        sideB_.reset();
        startComparing();
    });
}

void Session::compareWithPreset(const Preset& preset) {
    notices.attempt([&] {
        std::vector<std::string> warnings;
        std::vector<Assignment> versus = versusFor(preset, instance(), warnings);
        std::ranges::for_each(warnings, [this](const std::string& warning) { notices.warn(warning); });
        compareWith(std::move(versus));
    });
}

void Session::compareWithImage(io::ImageFile image) {
    stills_ = std::make_unique<StillSides>(std::move(image));
    sideB_.reset();
    playing = false;
    startComparing();
}

void Session::compareWithFile(const std::filesystem::path& file) {
    notices.attempt([&] {
        if (io::extensionOf(file) == ".json") {
            compareWithPreset(io::readPreset(file));
        } else {
            compareWithImage(io::readImageFile(file));
        }
    });
}

void Session::showAsSideA(const std::filesystem::path& file) {
    notices.attempt([&] {
        if (!stills_) {
            throw InputError("open an image as side B first");
        }
        stills_->replaceSideA(io::readImageFile(file), notices);
        playing = false;
        startComparing();
    });
}

void Session::stopComparing() {
    sideB_.reset();
    stills_.reset();
}

std::string_view Session::shownBuffer() const {
    if (sideB_) {
        return sideB_->commonBuffer(*runner_, buffer);
    }
    if (stills_) {
        return stills_->commonBuffer(*runner_, buffer);
    }
    return runner_->outputs().find(buffer) != nullptr ? buffer : std::string_view();
}

std::optional<std::array<Side, 2>> Session::sides() {
    if (!runner_->hasPicture() || (sideB_ && !sideB_->runner().hasPicture())) {
        return std::nullopt;
    }
    if (sideB_) {
        return std::array<Side, 2>{runner_.get(), &sideB_->runner()};
    }
    const Still* still = stills_ ? stills_->b(shownBuffer()) : nullptr;
    if (still == nullptr) {
        return std::nullopt;
    }
    return std::array{stills_->a() != nullptr ? Side(stills_->a()) : Side(runner_.get()), Side(still)};
}

ErrorSource Session::sourceOf(const Side& side) const {
    if (const auto* still = std::get_if<const Still*>(&side)) {
        return (*still)->signal;
    }
    return Comparand::of(*std::get<Runner*>(side), shownBuffer());
}

measure::ComparisonOptions Session::comparisonOptions() const {
    return stills_ && stills_->a() != nullptr ? measure::ComparisonOptions()
                                              : comparisonOptionsFor(runner_->instance());
}

bool Session::updateError() {
    if (stills_ && runner_->hasPicture() && runner_->picture().size() == stills_->size() &&
        !notices.attempt([&] { stills_->follow(*runner_, shownBuffer(), notices); })) {
        stills_.reset();
    }
    const std::optional<std::array<Side, 2>> both = sides();
    if (!both) {
        return true;
    }
    error_.update({sourceOf(both->front()), sourceOf(both->back())}, shownBuffer(), comparisonOptions());
    return !error_.busy();
}

ByteImage Session::comparisonSheet() {
    const std::array<Side, 2> both = sides().value();
    const std::vector<Assignment> versus = sideB_ ? sideB_->versus(instance()) : std::vector<Assignment>();
    std::array<measure::Signal, 2> signals;
    std::array<measure::SideLabel, 2> labels;
    for (std::size_t i = 0; i < both.size(); ++i) {
        if (const auto* still = std::get_if<const Still*>(&both.at(i))) {
            signals.at(i) = *(*still)->signal;
            labels.at(i) = (*still)->label;
        } else {
            const Runner& side = *std::get<Runner*>(both.at(i));
            signals.at(i) = Comparand::of(side, shownBuffer()).read();
            labels.at(i) = labelOf(side.instance(), versus, shownBuffer());
        }
    }
    return measure::comparisonSheet({std::move(signals[0]), std::move(signals[1]), comparisonOptions()}, labels);
}

Arguments Session::sideBArguments() {
    if (stills_ && !stills_->fileB()) {
        throw InputError("a command cannot name a frozen frame; render it to a file, and open that as side B");
    }
    if (stills_) {
        return {"--vs-image", portablePath(stills_->fileB()->path)};
    }
    return sideB_ ? versusArguments(sideB_->versus(instance())) : Arguments();
}

} // namespace vitrine::ui
