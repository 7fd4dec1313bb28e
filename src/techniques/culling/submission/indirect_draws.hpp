#pragma once

#include "gl/stream_buffer.hpp"
#include "techniques/culling/submission/submitter.hpp"

namespace vitrine::culling {

/// Writes a command for each object into a buffer, and draws them all in one call, nearest first.
class IndirectDraws final : public Submitter {
public:
    explicit IndirectDraws(const GpuObjects& gpu)
        : gpu_(gpu), stream_(gpu.table().objects.size() * sizeof(gl::DrawCommand)) {}

    void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) override {
        commands_.clear();
        for (const Draw& draw : draws) {
            commands_.push_back(gpu_.commandFor(draw.shape, draw.object, 1));
        }
        const std::size_t first = stream_.append(commands_) / sizeof(gl::DrawCommand);
        gpu_.bindMeshes(pass, gpu_.objects());
        gl::multiDraw(pass, stream_.buffer(), first, commands_.size());
        work.uploadedBytes += commands_.size() * sizeof(gl::DrawCommand);
        ++work.draws;
    }

private:
    const GpuObjects& gpu_;
    gl::StreamBuffer stream_;
    std::vector<gl::DrawCommand> commands_;
};

} // namespace vitrine::culling
