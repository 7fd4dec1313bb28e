#include "io/child_process.hpp"

#include "core/error.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

namespace vitrine::io {
namespace {

std::vector<char*> pointersTo(std::vector<std::string>& words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size());
    for (std::string& word : words) {
        pointers.push_back(word.data());
    }
    return pointers;
}

/// Returns the system's error, or 0. A stream of -1 is inherited.
int spawn(pid_t& process, std::vector<std::string>& words, std::vector<std::string>& variables,
          const std::array<int, 3>& streams) {
    std::vector<char*> arguments = pointersTo(words);
    arguments.push_back(nullptr);
    std::vector<char*> environment = pointersTo(variables);
    for (char* const* variable = environ; *variable != nullptr; ++variable) {
        environment.push_back(*variable);
    }
    environment.push_back(nullptr);

    sigset_t ignoredHere;
    sigemptyset(&ignoredHere);
    for (const int signal : {SIGPIPE, SIGXFSZ, SIGTERM}) {
        sigaddset(&ignoredHere, signal);
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &ignoredHere);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int number = 0; const int stream : streams) {
        if (stream >= 0) {
            posix_spawn_file_actions_adddup2(&actions, stream, number);
        }
        ++number;
    }
    const int error = posix_spawnp(&process, arguments[0], &actions, &attributes, arguments.data(), environment.data());
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return error;
}

} // namespace

ScratchFile::ScratchFile() : stream_(std::tmpfile(), [](std::FILE* stream) { std::ignore = std::fclose(stream); }) {
    if (!stream_) {
        throw InputError("cannot make a temporary file: {}", std::generic_category().message(errno));
    }
    fcntl(descriptor(), F_SETFD, FD_CLOEXEC);
}

int ScratchFile::descriptor() const {
    return fileno(stream_.get());
}

std::string ScratchFile::read(std::size_t start) const {
    std::string bytes;
    if (struct stat facts{}; fstat(descriptor(), &facts) == 0 && std::cmp_greater(facts.st_size, start)) {
        bytes.reserve(static_cast<std::size_t>(facts.st_size) - start);
    }
    std::array<char, 1U << 16U> block{};
    for (ssize_t count = 1; count > 0;) {
        count = pread(descriptor(), block.data(), block.size(), static_cast<off_t>(start + bytes.size()));
        bytes.append(block.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    }
    return bytes;
}

ChildProcess::ChildProcess(std::vector<std::string> words, ChildOptions options) : outlives_(options.outlives) {
    // A socket, because unlike a pipe it can be written to without the risk of SIGPIPE.
    std::array<int, 2> ends{-1, -1};
    if (options.fed && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    const auto descriptorOf = [](const ScratchFile* file) { return file != nullptr ? file->descriptor() : -1; };
    const int error = spawn(process_, words, options.variables,
                            {ends[0], descriptorOf(options.output), descriptorOf(options.errors)});
    close(ends[0]);
    if (error != 0) {
        close(ends[1]);
        throw std::system_error(error, std::generic_category());
    }
    input_ = ends[1];
}

ChildProcess::~ChildProcess() {
    if (!outlives_ && !status()) {
        kill(process_, SIGTERM);
        finish();
    }
    close(input_);
}

bool ChildProcess::feed(std::span<const std::byte> bytes) const {
    while (!bytes.empty()) {
        const ssize_t sent = send(input_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR) {
            return false;
        }
        bytes = bytes.subspan(static_cast<std::size_t>(std::max<ssize_t>(sent, 0)));
    }
    return true;
}

void ChildProcess::reap(int flags) {
    int ending = 0;
    const pid_t reaped = status_ ? 0 : waitpid(process_, &ending, flags);
    if (reaped > 0 || (reaped < 0 && errno != EINTR)) {
        status_ = WIFSIGNALED(ending) ? 128 + WTERMSIG(ending) : WEXITSTATUS(ending);
    }
}

std::optional<int> ChildProcess::status() {
    reap(WNOHANG);
    return status_;
}

int ChildProcess::finish() {
    close(std::exchange(input_, -1));
    while (!status_) {
        reap(0);
    }
    return *status_;
}

} // namespace vitrine::io
