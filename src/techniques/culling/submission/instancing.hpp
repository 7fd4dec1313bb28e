#pragma once

#include "gl/stream_buffer.hpp"
#include "techniques/culling/submission/submitter.hpp"

namespace vitrine::culling {

/// Hardware instancing (Carucci 2005): one call for each shape, with its objects in a second vertex stream.
class Instancing final : public Submitter {
public:
    explicit Instancing(const GpuObjects& gpu) : gpu_(gpu), stream_(gpu.table().objects.size() * sizeof(Object)) {}

    void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) override {
        sorter_.sort(draws, gpu_.catalogue().shapes.size(), &Draw::shape);
        instances_.clear();
        for (const Draw& draw : draws) {
            instances_.push_back(gpu_.table().objects[draw.object]);
        }
        std::size_t first = stream_.append(instances_) / sizeof(Object);
        gpu_.bindMeshes(pass, stream_.buffer());
        forEachRun(draws, &Draw::shape, [&](std::span<const Draw> run) {
            gl::draw(pass, gpu_.commandFor(run.front().shape, first, run.size()));
            first += run.size();
            ++work.draws;
        });
        work.uploadedBytes += instances_.size() * sizeof(Object);
    }

private:
    const GpuObjects& gpu_;
    gl::StreamBuffer stream_;
    DrawSorter sorter_;
    std::vector<Object> instances_;
};

} // namespace vitrine::culling
