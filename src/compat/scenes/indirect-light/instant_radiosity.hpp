#pragma once

#include "scenes/indirect-light/gather_history.hpp"
#include "scenes/indirect-light/point_gather.hpp"
#include "scenes/indirect-light/subject.hpp"
#include "techniques/indirect/instant_radiosity.hpp"

namespace vitrine::indirect {
class InstantRadiosity : public InstantRadiosityLighting {
public:
    // NOLINTNEXTLINE(bugprone-derived-method-shadowing-base-method): so that braces make a Subject
    GatheredLight compute(Frame& frame, const Subject& subject, const InstantRadiositySettings& settings,
                          const GridSettings& grid) {
        return InstantRadiosityLighting::compute(frame, subject, settings, grid);
    }
};
} // namespace vitrine::indirect
