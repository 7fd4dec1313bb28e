#pragma once

#include "app/opponent.hpp"

namespace vitrine::app {

/// `--vs-preset` with `--vs` over it. Prints its warnings, and throws InputError.
[[nodiscard]] std::vector<Assignment> versusSettings(const VersusOptions& options, const SceneInstance& sideA,
                                                     io::FileGuard& guard);

/// A view and what it is compared with, loaded and checked as far as is possible without a context.
struct Sides {
    struct Options {
        VersusOptions versus;
        std::string buffer;
        ShotRequest shot;
    };

    /// Throws InputError.
    Sides(const ViewRequest& request, const Options& options, io::FileGuard& guard);

    [[nodiscard]] Opponent openB(const ViewRequest& request, io::FileGuard& guard) const;

    std::optional<VersusImages> images;
    std::unique_ptr<SceneInstance> a;
    std::vector<Assignment> versus;
    Take take;
};

} // namespace vitrine::app
