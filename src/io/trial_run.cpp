#include "io/trial_run.hpp"

#include "core/error.hpp"
#include "core/load_progress.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <csignal>
#include <cstring>
#include <fstream>
#include <new>
#include <utility>

namespace vitrine::io {
namespace {

// The first byte of the child's one message.
constexpr char trialFinished = 'F';
constexpr char trialRefused = 'R';

constexpr int trialOutOfMemory = 75; // An exit status.

std::size_t mappedBytes() {
    std::size_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

[[noreturn]] void runAsChild(const std::function<void()>& work, TrialLimits limits, std::size_t mapped, int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    prctl(PR_SET_DUMPABLE, 0);
    for (const int signal : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGXCPU}) {
        std::ignore = std::signal(signal, SIG_DFL);
    }
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    const auto seconds = static_cast<rlim_t>(limits.processorTime.count());
    const rlimit time{seconds, seconds + 1};
    setrlimit(RLIMIT_CPU, &time);
    if (mapped > 0) {
        const rlimit memory{mapped + limits.bytes, mapped + limits.bytes};
        setrlimit(RLIMIT_AS, &memory);
    }
    // A library that caught std::bad_alloc would go on, and seem to have kept within the limit.
    std::set_new_handler([] { _exit(trialOutOfMemory); });
    std::string message(1, trialFinished);
    try {
        work();
    } catch (const InputError& error) {
        message = trialRefused + std::string(error.what());
    } catch (...) {
        _exit(1);
    }
    std::ignore = write(pipe, message.data(), std::min<std::size_t>(message.size(), PIPE_BUF));
    _exit(0);
}

/// A child process and the pipe from it. It does not outlive this object.
class Trial {
public:
    Trial(const std::function<void()>& work, TrialLimits limits) {
        const std::size_t mapped = mappedBytes();
        std::array<int, 2> ends{-1, -1};
        child_ = pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
        if (child_ == 0) {
            runAsChild(work, limits, mapped, ends[1]);
        }
        const int cause = errno;
        close(ends[1]);
        pipe_ = ends[0];
        if (child_ < 0) {
            close(pipe_);
            throw InputError("cannot start a process to check it ({}); close other programs", std::strerror(cause));
        }
    }
    ~Trial() {
        end();
        close(pipe_);
    }
    Trial(const Trial&) = delete;
    Trial& operator=(const Trial&) = delete;

    /// Whether it has sent its message or died, within a tenth of a second.
    [[nodiscard]] bool isOver() const {
        pollfd watched{.fd = pipe_, .events = POLLIN};
        return poll(&watched, 1, 100) > 0;
    }

    [[nodiscard]] std::string message() const {
        std::string text(PIPE_BUF, '\0');
        text.resize(static_cast<std::size_t>(std::max<ssize_t>(read(pipe_, text.data(), text.size()), 0)));
        return text;
    }

    /// Returns its status, as waitpid gives it.
    int end() {
        int status = 0;
        if (const pid_t child = std::exchange(child_, -1); child > 0) {
            kill(child, SIGKILL);
            while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
            }
        }
        return status;
    }

private:
    pid_t child_ = -1;
    int pipe_ = -1;
};

} // namespace

TrialOutcome tryInChildProcess(const std::function<void()>& work, TrialLimits limits) {
    Trial trial(work, limits);
    const auto deadline = std::chrono::steady_clock::now() + (10 * limits.processorTime);
    while (!trial.isOver()) {
        reportLoading("checking", 0, 1);
        if (std::chrono::steady_clock::now() > deadline) {
            return TrialOutcome::TookTooLong;
        }
    }
    const std::string message = trial.message();
    if (message.starts_with(trialRefused)) {
        throw InputError("{}", message.substr(1));
    }
    if (message.starts_with(trialFinished)) {
        return TrialOutcome::Finished;
    }
    const int status = trial.end();
    if (WIFEXITED(status) && WEXITSTATUS(status) == trialOutOfMemory) {
        return TrialOutcome::TookTooMuchMemory;
    }
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU ? TrialOutcome::TookTooLong : TrialOutcome::Crashed;
}

} // namespace vitrine::io
