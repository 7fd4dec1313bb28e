#include "ui/notices.hpp"

#include "core/terminal.hpp"

namespace vitrine::ui {

const std::vector<Notices::Notice>& Notices::current() {
    std::erase_if(notices_, [](const Notice& notice) { return notice.expiry < std::chrono::steady_clock::now(); });
    return notices_;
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
    const std::chrono::seconds life(isError ? 12 : 4);
    notices_.push_back({std::move(text), isError, std::chrono::steady_clock::now() + life});
}

} // namespace vitrine::ui
