#include "ui/live_error.hpp"

namespace vitrine::ui {

void LiveError::Transfer::start(const ErrorSource& side) {
    source_ = side;
    copies_ = {};
    for (gl::Readback& readback : readbacks_) {
        if (readback.pending()) { // For sides that have since been forgotten.
            readback = {};
        }
    }
    if (const auto* frame = std::get_if<Comparand>(&side)) {
        readbacks_[0].request(*frame->values);
        if (frame->coverage != nullptr) {
            readbacks_[1].request(*frame->coverage);
        }
    }
}

bool LiveError::Transfer::arrived() {
    for (std::size_t i = 0; i < copies_.size(); ++i) {
        if (std::optional<FloatImage> image = readbacks_.at(i).collect()) {
            copies_.at(i) = std::move(image);
        }
    }
    return std::ranges::none_of(readbacks_, &gl::Readback::pending);
}

std::function<measure::Signal()> LiveError::Transfer::take() {
    if (const auto* frame = std::get_if<Comparand>(&source_)) {
        return [form = frame->form, unit = frame->unit, copies = std::move(copies_)] {
            return signalOf(form, copies[0].value(), copies[1], unit);
        };
    }
    return [image = std::get<1>(source_)] { return *image; };
}

void LiveError::forget() {
    metrics_.reset();
    outdated_ = true;
    transferring_ = false;
    unwanted_ = true;
    nextStart_ = {};
}

void LiveError::update(const std::array<ErrorSource, 2>& sides, std::string_view buffer,
                       const measure::ComparisonOptions& options) {
    using namespace std::chrono_literals;
    if (std::exchange(buffer_, buffer) != buffer) {
        forget();
    }
    if (measuring_.valid()) {
        if (measuring_.wait_for(0s) == std::future_status::ready) {
            const auto [metrics, map] = measuring_.get();
            flipMap_.ensure({.format = gl::Format::Rgba8, .size = map.size()});
            flipMap_.upload(map);
            metrics_ = unwanted_ ? std::nullopt : std::optional(metrics);
            // On a software driver this work takes the scene's cores, and would show in its timings.
            nextStart_ = std::chrono::steady_clock::now() + (unwanted_ ? 0ms : 400ms);
        }
    } else if (transferring_) {
        if (transfers_[0].arrived() && transfers_[1].arrived()) {
            measuring_ = std::async(std::launch::async, [a = transfers_[0].take(), b = transfers_[1].take(), options] {
                const measure::Comparison comparison(a(), b(), options);
                return std::pair(comparison.metrics(), comparison.flipHeatMap().withChannels(4));
            });
            transferring_ = false;
        }
    } else if (outdated_ && std::chrono::steady_clock::now() >= nextStart_) {
        outdated_ = false;
        unwanted_ = false;
        transferring_ = true;
        transfers_[0].start(sides[0]);
        transfers_[1].start(sides[1]);
    }
}

} // namespace vitrine::ui
