#include "ui/notices.hpp"

#include "core/terminal.hpp"

#include <algorithm>

namespace vitrine::ui {
namespace {

bool hasExpired(const Notices::Notice& notice) {
    return notice.expiry < std::chrono::steady_clock::now();
}

} // namespace

const std::vector<Notices::Notice>& Notices::current() {
    std::erase_if(notices_, hasExpired);
    posted_ = false;
    return notices_;
}

bool Notices::changed() const {
    return posted_ || std::ranges::any_of(notices_, hasExpired);
}

void Notices::post(std::string text, bool isError) {
    constexpr std::size_t maxShown = 4;
    const bool repeated = std::erase_if(notices_, [&](const Notice& notice) { return notice.text == text; }) > 0;
    if (!repeated) {
        printIfPossible(stderr, "vitrine: " + text);
    }
    if (notices_.size() == maxShown) {
        notices_.erase(notices_.begin());
    }
    posted_ = true;
    const std::chrono::seconds life(isError ? 12 : 4);
    notices_.push_back({std::move(text), isError, std::chrono::steady_clock::now() + life});
}

} // namespace vitrine::ui
