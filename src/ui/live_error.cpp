#include "ui/live_error.hpp"

namespace vitrine::ui {

void LiveError::Transfer::start(const Comparand& side) {
    copy = {};
    values.request(*side.values);
    if (side.coverage != nullptr) {
        coverage.request(*side.coverage);
    }
}

bool LiveError::Transfer::arrived() {
    if (std::optional<FloatImage> image = values.collect()) {
        copy.values = std::move(*image);
    }
    if (std::optional<FloatImage> image = coverage.collect()) {
        copy.coverage = std::move(image);
    }
    return !values.pending() && !coverage.pending();
}

void LiveError::update(const Runner& a, const Runner& b, std::string_view buffer) {
    using namespace std::chrono_literals;
    if (buffer != buffer_) {
        metrics_.reset();
    }
    if (measuring_.valid()) {
        if (measuring_.wait_for(0s) == std::future_status::ready) {
            const measure::Metrics measured = measuring_.get();
            metrics_ = buffer == buffer_ ? std::optional(measured) : std::nullopt;
            // On a software driver this work takes the scene's cores, and would show in its timings.
            nextStart_ = std::chrono::steady_clock::now() + 400ms;
        }
    } else if (shape_) {
        if (transfers_[0].arrived() && transfers_[1].arrived()) {
            measuring_ = std::async(
                std::launch::async,
                [shape = *shape_, sides = std::array{std::move(transfers_[0].copy), std::move(transfers_[1].copy)}] {
                    return Comparison(shape, sides).metrics();
                });
            shape_.reset();
        }
    } else if (outdated_ && std::chrono::steady_clock::now() >= nextStart_) {
        outdated_ = false;
        buffer_ = buffer;
        shape_ = Comparand::of(a, buffer);
        transfers_[0].start(*shape_);
        transfers_[1].start(Comparand::of(b, buffer));
    }
}

} // namespace vitrine::ui
