#pragma once

#include "io/termination.hpp"
#include "ui/session.hpp"

#include <mutex>

namespace vitrine::ui {

/// Holds a copy of the view, so that a signal can save it while the window's thread is in the middle of a long frame.
class LastViewKeeper {
public:
    explicit LastViewKeeper(Session& session) { follow(session); }

    void follow(Session& session);
    /// A failure is a warning on the terminal.
    void save();

private:
    std::mutex mutex_;
    Preset view_;
    std::set<std::filesystem::path> sources_;
    int generation_ = 0;
    io::SaveOnSignal onSignal_{[this] { save(); }};
};

} // namespace vitrine::ui
