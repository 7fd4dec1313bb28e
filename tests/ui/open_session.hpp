#pragma once

#include "support/scene_fixture.hpp"
#include "ui/session.hpp"

#include <thread>

namespace vitrine::test {

/// A session on a small model in `ssao`, with a user's folder of its own.
class OpenSession : public Gl {
public:
    OpenSession() { setenv("XDG_DATA_HOME", (folder / "data").c_str(), 1); }
    ~OpenSession() { unsetenv("XDG_DATA_HOME"); }
    OpenSession(const OpenSession&) = delete;
    OpenSession& operator=(const OpenSession&) = delete;

    /// Until nothing is loading.
    void settle() {
        do {
            session.update(0.0, size);
        } while (session.loading());
    }

    /// Stops the clock, and goes on until the window would sleep.
    void rest() {
        session.playing = false;
        do {
            session.update(1.0, size);
        } while (session.activity() != ui::Session::Activity::Resting);
    }

    /// Until the session has noticed that a shader was saved.
    void awaitShaders() {
        for (int tries = 0; tries < 100 && !session.watchShaders(); ++tries) {
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        }
        rest();
    }

    [[nodiscard]] Parameter& parameter(std::string_view name) { return session.instance().parameters()[name]; }
    [[nodiscard]] std::string changedSettings() { return describeSettings(session.instance().parameters().changed()); }

    static constexpr Size size{48, 32};
    TempFolder folder;
    std::filesystem::path model = folder.write("fold.obj", "v 0 -1 0\nv 0 1 0\nv -1 0 1\nv 1 0 1\nf 1 2 3\nf 2 1 4\n");
    ui::Session session{{.instance = SceneInstance::open(findScene("ssao"), {}, {.input = model})}, size};
};

} // namespace vitrine::test
