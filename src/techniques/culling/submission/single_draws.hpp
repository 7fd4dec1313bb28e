#pragma once

#include "techniques/culling/submission/submitter.hpp"

namespace vitrine::culling {

/// One call for each object. Its base instance selects the object, so no state changes between calls.
class SingleDraws final : public Submitter {
public:
    explicit SingleDraws(const GpuObjects& gpu) : gpu_(gpu) {}

    void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) override {
        gpu_.bindMeshes(pass, gpu_.objects());
        for (const Draw& draw : draws) {
            gl::draw(pass, gpu_.commandFor(draw.shape, draw.object, 1));
        }
        work.draws += draws.size();
    }

private:
    const GpuObjects& gpu_;
};

} // namespace vitrine::culling
