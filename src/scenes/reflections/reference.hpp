#pragma once

#include "reference/ground_truth.hpp"
#include "scenes/reflections/settings.hpp"
#include "scenes/reflections/showroom.hpp"

namespace vitrine::reflections {

/// A showroom by path tracing, under the same light as the real-time methods: one spot, a constant ambient term and no
/// diffuse bounce. What differs is then the work of the technique alone.
class Reference {
public:
    void draw(Frame& frame, const Showroom& showroom, const Settings& settings);

private:
    reference::PathSettings paths_;
    std::vector<Substance> substances_; ///< That the BSDFs in `paths_` were made for.
    GroundTruth light_;
    GroundTruth hits_;
};

} // namespace vitrine::reflections
