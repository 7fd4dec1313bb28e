#pragma once

#include "io/file_guard.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::app {

/// One line on stderr, whatever line breaks or control characters the message holds.
void printError(std::string_view message);
void warnOnce(const std::string& message);

/// Where a command writes a result: a file, "-" for stdout, or nowhere.
class Destination {
public:
    Destination() = default;
    /// Throws FileError at once if the file could not be written, or if the guard objects to it.
    Destination(io::FileGuard& guard, const std::string& option, std::optional<std::string> name);

    explicit operator bool() const { return name_.has_value(); }
    [[nodiscard]] bool isStdout() const { return name_ == "-"; }
    void write(std::string_view text) const;

private:
    std::optional<std::string> name_;
};

/// A line on stderr that shows how far long work has come and is gone afterwards. Away from a terminal it is
/// silent, unless VITRINE_PROGRESS=1 asks for a line at each step.
class Progress {
public:
    explicit Progress(std::string label) : label_(std::move(label)) {}
    ~Progress() { end(); }
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    void show(float fraction);
    /// Takes the line away, before other output.
    void end();
    [[nodiscard]] std::function<void(float)> listener() {
        return [this](float fraction) { show(fraction); };
    }
    /// For one of `count` equal parts of the work.
    [[nodiscard]] std::function<void(float)> listener(std::size_t part, std::size_t count) {
        return [=, this](float fraction) { show((static_cast<float>(part) + fraction) / static_cast<float>(count)); };
    }

private:
    std::string label_;
    bool shown_ = false;
    long percent_ = -1;
};

/// Columns padded to their widest cell. From `firstNumeric` on, they are aligned right.
[[nodiscard]] std::string formatTable(const std::vector<std::vector<std::string>>& rows, std::size_t firstNumeric = 99);

} // namespace vitrine::app
