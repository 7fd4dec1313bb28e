#pragma once

#include "support/temp_folder.hpp"

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace vitrine::test {

using Words = std::vector<std::string>;

struct Outcome {
    int status = -1; ///< 128 plus the signal, if one ended it.
    std::string out;
    std::string err;
};

/// A child process whose output goes to files. It is stopped with this object if it is still running.
class Process {
public:
    /// `environment` is in the words of env(1): NAME=VALUE, -u NAME, or -C FOLDER.
    explicit Process(const Words& command, const Words& environment = {});
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    [[nodiscard]] bool running();
    void signal(int number) const;
    /// What it has written so far.
    [[nodiscard]] std::string out() const;
    [[nodiscard]] std::string err() const;
    Outcome wait();

private:
    void reap(int flags);

    TempFolder folder_;
    pid_t id_ = 0;
    std::optional<int> status_;
};

[[nodiscard]] std::string vitrinePath();

/// Runs the built program with no display and with GL debug output, from the root folder.
Outcome runVitrine(Words arguments, const Words& environment = {});

} // namespace vitrine::test
