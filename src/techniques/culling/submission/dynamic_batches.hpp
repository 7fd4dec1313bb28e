#pragma once

#include "gl/stream_buffer.hpp"
#include "techniques/culling/submission/batch.hpp"
#include "techniques/culling/submission/submitter.hpp"

namespace vitrine::culling {

/// Dynamic batching (Carucci 2005): the CPU puts every vertex into world space in every frame, and draws its buffer
/// whenever that is full.
class DynamicBatches final : public Submitter {
public:
    /// `capacity` is in vertices. A larger shape is drawn alone.
    DynamicBatches(const GpuObjects& gpu, std::size_t capacity)
        : table_(gpu.table()),
          capacity_(capacity),
          vertices_(buffersInFlight * capacity * sizeof(BatchVertex)),
          indices_(buffersInFlight * capacity * 2 * sizeof(std::uint32_t)) {}

    [[nodiscard]] Source source() const override { return Source::Baked; }

    void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) override {
        for (const Draw& draw : draws) {
            if (batch_.vertices.size() + table_.catalogue->shapes[draw.shape].vertexCount > capacity_) {
                flush(pass, work);
            }
            batch_.bake(table_, draw);
        }
        flush(pass, work);
    }

private:
    static constexpr std::size_t buffersInFlight = 4;

    void flush(const gl::Pass& pass, Work& work) {
        if (batch_.indices.empty()) {
            return;
        }
        const std::size_t firstVertex = vertices_.append(batch_.vertices) / sizeof(BatchVertex);
        const std::size_t firstIndex = indices_.append(batch_.indices) / sizeof(std::uint32_t);
        layout_.bind(pass, vertices_.buffer(), indices_.buffer());
        gl::draw(pass, {.indexCount = static_cast<std::uint32_t>(batch_.indices.size()),
                        .firstIndex = static_cast<std::uint32_t>(firstIndex),
                        .baseVertex = static_cast<std::int32_t>(firstVertex)});
        work.uploadedBytes += batch_.bytes();
        ++work.draws;
        batch_.clear();
    }

    const ObjectTable& table_;
    std::size_t capacity_;
    gl::StreamBuffer vertices_;
    gl::StreamBuffer indices_;
    BatchLayout layout_;
    Batch batch_;
};

} // namespace vitrine::culling
