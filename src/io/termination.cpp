#include "io/termination.hpp"

#include "io/files.hpp"

#include <semaphore.h>

#include <atomic>
#include <csignal>
#include <mutex>
#include <thread>

namespace vitrine::io {
namespace {

/// A handler may do next to nothing, so it only wakes a thread that may.
struct Termination {
    sem_t requested{};
    std::atomic<int> signal = 0;
    std::mutex mutex;
    std::function<void()> save;
};

Termination& termination() {
    static auto* const instance = new Termination; // Never destroyed: a signal may come while the process exits.
    return *instance;
}

void onSignal(int signal) {
    termination().signal = signal;
    sem_post(&termination().requested);
}

void awaitSignal() {
    Termination& state = termination();
    while (sem_wait(&state.requested) != 0) {
    }
    const int signal = state.signal;
    std::ignore = std::signal(signal, SIG_DFL); // If saving hangs, a second signal ends it.
    const std::scoped_lock lock(state.mutex);
    if (state.save) {
        state.save();
    }
    abandonWrites();
    std::ignore = std::raise(signal);
}

} // namespace

void endCleanlyOnSignals() {
    sem_init(&termination().requested, 0, 0);
    std::thread(awaitSignal).detach();
    struct sigaction handled{};
    handled.sa_handler = onSignal;
    handled.sa_flags = SA_RESTART;
    for (const int signal : {SIGTERM, SIGINT, SIGHUP}) {
        if (struct sigaction before{}; sigaction(signal, nullptr, &before) == 0 && before.sa_handler != SIG_IGN) {
            sigaction(signal, &handled, nullptr);
        }
    }
}

SaveOnSignal::SaveOnSignal(std::function<void()> save) {
    const std::scoped_lock lock(termination().mutex);
    termination().save = std::move(save);
}

SaveOnSignal::~SaveOnSignal() {
    const std::scoped_lock lock(termination().mutex);
    termination().save = nullptr;
}

} // namespace vitrine::io
