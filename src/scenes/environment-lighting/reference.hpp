#pragma once

#include "reference/ground_truth.hpp"
#include "techniques/environment/looks.hpp"

namespace vitrine::environment {

struct ReferenceSettings {
    int samples = 64;
    int bounces = 8;
};

/// The same materials under the same panorama, path traced.
class Reference {
public:
    /// Draws into the frame's target. The looks must be another object whenever they differ.
    void draw(Frame& frame, const World& world, const std::shared_ptr<const Looks>& looks,
              const std::shared_ptr<const Panorama>& panorama, const ReferenceSettings& settings);

private:
    std::shared_ptr<const Looks> looks_;
    reference::PathSettings paths_;
    GroundTruth truth_;
    gl::Texture coverage_;
    gl::Program program_ = gl::Program::fullscreen("environment-lighting/traced.frag");
};

} // namespace vitrine::environment
