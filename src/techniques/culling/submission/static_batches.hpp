#pragma once

#include "techniques/culling/submission/batch.hpp"
#include "techniques/culling/submission/submitter.hpp"

#include <map>

namespace vitrine::culling {

/// Static batching (Carucci 2005) with segment buffering (Olick 2005). Objects are baked into world space in the
/// order of the hierarchy, so those seen together mostly lie together, and each run of them is one call.
/// A batch holds one style of one part of the world, and is baked when it is first drawn. Neighbours at different
/// levels of detail could not share a call, so a batch has one bound on error: that of its most demanding draw.
class StaticBatches final : public Submitter {
public:
    /// A part has at most `capacity` objects. `shuffled` bakes them in no order, to show what the order is worth.
    StaticBatches(const GpuObjects& gpu, std::uint32_t capacity, bool shuffled);

    [[nodiscard]] Source source() const override { return Source::Baked; }
    [[nodiscard]] std::size_t storedVertices() const override { return vertices_; }
    void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) override;

private:
    struct Key {
        std::uint32_t part = 0;
        std::uint32_t style = 0;
        float error = 0.0F; ///< A power of two, or 0 for full detail.

        auto operator<=>(const Key&) const = default;
    };
    struct Segments {
        GpuBatch batch;
        std::vector<std::uint32_t> starts; ///< The first index of each object of the part, by its id.
    };

    [[nodiscard]] float errorFor(std::span<const Draw> draws) const;
    const Segments& segmentsFor(const Key& key, Work& work);
    void drawRuns(const gl::Pass& pass, std::span<Draw> draws, Work& work);

    const ObjectTable& table_;
    bool shuffled_;
    std::vector<std::uint32_t> parts_;  ///< Nodes.
    std::vector<std::uint32_t> partOf_; ///< For each object.
    std::map<Key, Segments> batches_;
    std::size_t vertices_ = 0;
    BatchLayout layout_;
    DrawSorter sorter_;
    std::vector<std::uint32_t> ranks_;
    std::vector<glm::uvec2> ranges_;
};

} // namespace vitrine::culling
