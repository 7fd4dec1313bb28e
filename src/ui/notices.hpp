#pragma once

#include <chrono>
#include <exception>
#include <string>
#include <vector>

namespace vitrine::ui {

/// Short messages that show for a while. They also go to the terminal.
class Notices {
public:
    struct Notice {
        std::string text;
        bool isError = false;
        std::chrono::steady_clock::time_point expiry;
    };

    void inform(std::string text) { post(std::move(text), false); }
    void warn(std::string text) { post(std::move(text), true); }

    /// Runs an action, and turns its failure into a message. Returns whether it worked.
    template <class Action>
    bool attempt(const Action& action) {
        try {
            action();
            return true;
        } catch (const std::bad_alloc&) {
            warn("out of memory; use a smaller window or input");
        } catch (const std::exception& error) {
            warn(error.what());
        }
        return false;
    }

    [[nodiscard]] const std::vector<Notice>& current();
    /// Whether one has come or gone since `current` was last called.
    [[nodiscard]] bool changed() const;

private:
    void post(std::string text, bool isError);

    std::vector<Notice> notices_;
    bool posted_ = false;
};

} // namespace vitrine::ui
