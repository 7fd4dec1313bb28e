#pragma once

#include "gl/stream_buffer.hpp"
#include "techniques/culling/submission/batch.hpp"
#include "techniques/culling/submission/submitter.hpp"

#include <map>

namespace vitrine::culling {

/// Instancing by vertex constants (Carucci 2005): a buffer repeats a shape, and each copy takes its object from an
/// array of uniforms. A shape's buffer is made when it is first drawn.
class ConstantInstancing final : public Submitter {
public:
    /// The length of the array in shaders/culling/placement.glsl: 12 KiB, of the 16 that every driver allows.
    static constexpr std::uint32_t maxCopies = 256;

    ConstantInstancing(const GpuObjects& gpu, std::uint32_t copies);

    [[nodiscard]] Source source() const override { return Source::Constants; }
    [[nodiscard]] std::size_t storedVertices() const override { return vertices_; }
    void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) override;

private:
    const GpuBatch& repeated(const Draw& draw, Work& work);
    void drawCopies(const gl::Pass& pass, std::span<const Draw> draws, Work& work);

    const ObjectTable& table_;
    std::uint32_t copies_;
    std::map<std::uint32_t, GpuBatch> batches_; ///< By shape.
    std::size_t vertices_ = 0;
    gl::StreamBuffer constants_;
    BatchLayout layout_;
    DrawSorter sorter_;
    std::vector<Object> objects_;
};

} // namespace vitrine::culling
