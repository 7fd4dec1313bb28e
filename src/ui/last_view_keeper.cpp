#include "ui/last_view_keeper.hpp"

#include "core/terminal.hpp"
#include "io/file_guard.hpp"
#include "scene/last_view.hpp"

namespace vitrine::ui {

void LastViewKeeper::follow(Session& session) {
    const std::scoped_lock lock(mutex_);
    view_ = session.instance().snapshot();
    view_.time = session.playing ? std::nullopt : view_.time;
    if (std::exchange(generation_, session.generation()) != session.generation()) {
        sources_ = session.instance().sources();
    }
}

void LastViewKeeper::save() {
    const std::scoped_lock lock(mutex_);
    if (view_.scene.empty() || io::lastViewFile().empty()) {
        return;
    }
    try {
        io::FileGuard guard;
        for (const std::filesystem::path& source : sources_) {
            guard.reads("the input", source);
        }
        guard.writes("the last view", io::lastViewFile());
        io::writeLastView(view_);
    } catch (const std::exception& error) {
        printIfPossible(stderr, fmt::format("vitrine: warning: {}", error.what()));
    }
}

} // namespace vitrine::ui
