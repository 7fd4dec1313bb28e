#include "support/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

namespace vitrine::test {

Process::Process(const Words& command, const Words& environment) {
    Words words{"env"};
    words.insert(words.end(), environment.begin(), environment.end());
    words.insert(words.end(), command.begin(), command.end());
    std::vector<char*> pointers(words.size() + 1, nullptr);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, folder_.write("out", "").c_str(), O_WRONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, folder_.write("err", "").c_str(), O_WRONLY, 0);
    const int failure = posix_spawnp(&id_, "env", &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) {
        throw std::runtime_error("cannot start " + command.front());
    }
}

Process::~Process() {
    if (running()) {
        kill(id_, SIGTERM);
        reap(0);
    }
}

bool Process::running() {
    reap(WNOHANG);
    return !status_;
}

void Process::signal(int number) const {
    kill(id_, number);
}

std::string Process::out() const {
    return io::readFile(folder_ / "out");
}

std::string Process::err() const {
    return io::readFile(folder_ / "err");
}

Outcome Process::wait() {
    reap(0);
    return {status_.value_or(-1), out(), err()};
}

void Process::reap(int flags) {
    if (int status = 0; !status_ && waitpid(id_, &status, flags) == id_) {
        status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
}

std::string vitrinePath() {
    return (std::filesystem::canonical("/proc/self/exe").parent_path() / "vitrine").string();
}

Outcome runVitrine(Words arguments, const Words& environment) {
    arguments.insert(arguments.begin(), vitrinePath());
    Words settings{"-C", "/", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "VITRINE_GL_DEBUG=1"};
    settings.insert(settings.end(), environment.begin(), environment.end());
    return Process(arguments, settings).wait();
}

} // namespace vitrine::test
