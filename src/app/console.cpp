#include "app/console.hpp"

#include "core/terminal.hpp"
#include "io/files.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <utility>

namespace vitrine::app {

void printError(std::string_view message) {
    std::string line(message);
    std::ranges::replace_if(line, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    // On a terminal it takes the place of any progress line.
    printIfPossible(stderr, (isatty(STDERR_FILENO) == 1 ? "\r\033[Kvitrine: " : "vitrine: ") + line);
}

void warnOnce(const std::string& message) {
    static std::set<std::string> said;
    if (said.insert(message).second) {
        printError("warning: " + message);
    }
}

Destination::Destination(io::FileGuard& guard, const std::string& option, std::optional<std::string> name)
    : name_(std::move(name)) {
    if (isStdout()) {
        guard.writes(option, "/dev/stdout"); // The shell may have sent it to a file.
    } else if (name_) {
        guard.writes(option, *name_);
        io::requireWritable(*name_);
    }
}

void Destination::write(std::string_view text) const {
    if (isStdout()) {
        fmt::print("{}", text);
    } else if (name_) {
        io::writeFile(*name_, text);
    }
}

void Progress::end() {
    if (std::exchange(shown_, false)) {
        std::fputs("\r\033[K", stderr);
    }
}

void Progress::show(float fraction) {
    const char* asked = std::getenv("VITRINE_PROGRESS");
    const long percent = std::lround(100.0F * fraction);
    const bool changed = std::exchange(percent_, percent) != percent;
    if (asked != nullptr && std::string_view(asked) == "1") {
        if (changed) {
            printError(fmt::format("progress: {}% {}", percent_, label_));
        }
    } else if (isatty(STDERR_FILENO) == 1) {
        fmt::print(stderr, "\r\033[K{} {:3}%", label_, percent_);
        shown_ = true;
    }
}

std::string formatTable(const std::vector<std::vector<std::string>>& rows, std::size_t firstNumeric) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    std::string table;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - row[column].size(), ' ');
            line += (column >= firstNumeric ? padding + row[column] : row[column] + padding) + "  ";
        }
        table += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return table;
}

} // namespace vitrine::app
