#pragma once

#include "measure/golden_match.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace vitrine::app {

enum class Verdict {
    Match,
    Mismatch,
    Missing, ///< There is no golden.
    Error,   ///< The preset could not be rendered, or its golden could not be read.
    Updated,
};

/// What became of one preset.
struct CheckResult {
    std::string scene;
    std::string preset;
    std::string caption;
    Verdict verdict = Verdict::Error;
    std::string message;
    double seconds = 0.0;
    ByteImage expected;
    ByteImage actual;
    std::string buffer;      ///< Empty for the picture.
    std::string command;     ///< What renders `actual`.
    std::string stackChange; ///< How the renderer and libraries differ from those that the golden records.
    measure::Tolerance tolerance;
    std::optional<measure::GoldenMatch> figures;

    /// Empty unless the stack has changed.
    [[nodiscard]] std::string note() const;
    [[nodiscard]] bool failed() const { return verdict != Verdict::Match && verdict != Verdict::Updated; }
};

[[nodiscard]] std::string_view nameOf(Verdict verdict);

struct CheckReport {
    std::string renderer;
    std::vector<CheckResult> results;
    std::vector<std::filesystem::path> orphans; ///< Goldens with no preset.

    /// Such as "12 presets: 11 ok, 1 missing".
    [[nodiscard]] std::string summary() const;
    [[nodiscard]] std::string junit() const;
    /// One page that needs no other file, with failures first.
    [[nodiscard]] std::string html() const;
};

} // namespace vitrine::app
