#pragma once

#include "app/commands.hpp"

namespace vitrine::app {

/// One preset to check.
struct CheckCase {
    std::string scene; ///< As the preset or its folder has it, even if there is no such scene.
    ViewRequest request;
    std::filesystem::path golden;
    std::string error; ///< Why it cannot be rendered, if that is known already. It then has no golden.
};

/// What `check` is to do, worked out before anything is drawn.
class CheckPlan {
public:
    /// Throws InputError if there is nothing to check.
    explicit CheckPlan(const CheckOptions& options);

    /// Declares the presets, the goldens and every file that their inputs read. Declare the other outputs first.
    void protect(io::FileGuard& guard) const;

    [[nodiscard]] std::span<const CheckCase> cases() const { return cases_; }
    /// Whether the goldens are those that come with the program.
    [[nodiscard]] bool usesProjectGoldens() const;
    /// The pictures in the folder of goldens that no preset accounts for, as far as this run can tell.
    [[nodiscard]] std::vector<std::filesystem::path> orphans() const;

private:
    void add(const std::filesystem::path& file);
    [[nodiscard]] bool isExcluded(const std::string& scene) const;

    CheckOptions options_;
    std::filesystem::path goldens_;
    std::vector<CheckCase> cases_;
    std::vector<std::filesystem::path> skipped_; // Read, and found to be of other scenes.
};

} // namespace vitrine::app
