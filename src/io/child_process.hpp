#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace vitrine::io {

/// A file with no name, which is gone when it is closed, however the program ends.
class ScratchFile {
public:
    /// Throws InputError.
    ScratchFile();

    /// From a byte on, as far as it has been written.
    [[nodiscard]] std::string read(std::size_t start = 0) const;
    [[nodiscard]] int descriptor() const;

private:
    std::unique_ptr<std::FILE, void (*)(std::FILE*)> stream_;
};

struct ChildOptions {
    bool fed = false;                    ///< Whether its input comes from `feed`.
    const ScratchFile* output = nullptr; ///< Null for this program's own.
    const ScratchFile* errors = nullptr; ///< Likewise.
    std::vector<std::string> variables;  ///< NAME=VALUE, before those of this program.
    bool outlives = false;               ///< Otherwise it is stopped with this object.
};

/// Another program. No shell sees its arguments.
class ChildProcess {
public:
    /// The first word is looked up in PATH. Throws std::system_error if it cannot be started.
    ChildProcess(std::vector<std::string> words, ChildOptions options);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// False if it no longer reads.
    [[nodiscard]] bool feed(std::span<const std::byte> bytes) const;

    /// Its exit status, or 128 plus the signal that ended it. Nothing while it runs.
    [[nodiscard]] std::optional<int> status();
    /// Ends its input, and waits for that status.
    int finish();

private:
    void reap(int flags);

    int process_ = 0;
    int input_ = -1;
    bool outlives_ = false;
    std::optional<int> status_;
};

} // namespace vitrine::io
