#include "techniques/culling/submission/static_batches.hpp"

#include "core/sampling.hpp"

#include <numeric>

namespace vitrine::culling {

StaticBatches::StaticBatches(const GpuObjects& gpu, std::uint32_t capacity, bool shuffled)
    : table_(gpu.table()), shuffled_(shuffled), parts_(geometry::leavesOf(table_.nodes, capacity)) {
    for (std::uint32_t part = 0; part < parts_.size(); ++part) {
        partOf_.insert(partOf_.end(), table_.nodes[parts_[part]].count, part);
    }
}

float StaticBatches::errorFor(std::span<const Draw> draws) const {
    float refused = std::numeric_limits<float>::max(); // The least error that some draw's next level has.
    bool anySimplified = false;
    for (const Draw& draw : draws) {
        const Object& object = table_.objects[draw.object];
        const Prototype& prototype = table_.catalogue->prototypes[object.prototype];
        anySimplified = anySimplified || draw.shape > prototype.firstShape;
        if (draw.shape + 1 < prototype.firstShape + prototype.levels) {
            refused = std::min(refused, table_.catalogue->shapes[draw.shape + 1].error * object.scale);
        }
    }
    // A little under, so that rounding never lets a refused level in.
    return anySimplified ? std::ldexp(1.0F, std::ilogb(0.999F * refused)) : 0.0F;
}

const StaticBatches::Segments& StaticBatches::segmentsFor(const Key& key, Work& work) {
    if (const auto known = batches_.find(key); known != batches_.end()) {
        return known->second;
    }
    const geometry::BvhNode& part = table_.nodes[parts_[key.part]];
    std::vector<std::uint32_t> order(part.count);
    std::iota(order.begin(), order.end(), part.first);
    if (shuffled_) {
        std::ranges::sort(order, {}, [](std::uint32_t object) { return std::pair(hashBits(object), object); });
    }
    Batch batch;
    std::vector<std::uint32_t> starts(part.count);
    for (const std::uint32_t object : order) {
        const std::uint32_t shape = table_.shapeWithin(object, key.error);
        starts[object - part.first] = static_cast<std::uint32_t>(batch.indices.size());
        if (table_.catalogue->shapes[shape].style == key.style) {
            batch.bake(table_, {object, shape});
        }
    }
    work.uploadedBytes += batch.bytes();
    vertices_ += batch.vertices.size();
    return batches_.emplace(key, Segments{GpuBatch(batch), std::move(starts)}).first->second;
}

void StaticBatches::drawRuns(const gl::Pass& pass, std::span<Draw> draws, Work& work) {
    const Key key{partOf_[draws.front().object], table_.catalogue->shapes[draws.front().shape].style, errorFor(draws)};
    const Segments& segments = segmentsFor(key, work);
    const std::uint32_t firstObject = table_.nodes[parts_[key.part]].first;
    ranges_.clear();
    for (Draw& draw : draws) {
        draw.shape = table_.shapeWithin(draw.object, key.error);
        const std::uint32_t start = segments.starts[draw.object - firstObject];
        ranges_.emplace_back(start, start + table_.catalogue->shapes[draw.shape].indexCount);
    }
    std::ranges::sort(ranges_, {}, [](glm::uvec2 range) { return range.x; });
    layout_.bind(pass, segments.batch.vertices, segments.batch.indices);
    for (std::size_t next = 0; next < ranges_.size(); ++work.draws) {
        glm::uvec2 run = ranges_[next++];
        while (next < ranges_.size() && ranges_[next].x == run.y) {
            run.y = ranges_[next++].y;
        }
        gl::draw(pass, {.indexCount = run.y - run.x, .firstIndex = run.x});
    }
}

void StaticBatches::submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) {
    // Parts are drawn in the order in which the list first meets them, which is from near to far.
    constexpr std::uint32_t unmet = ~0U;
    ranks_.assign(parts_.size(), unmet);
    std::uint32_t met = 0;
    for (const Draw& draw : draws) {
        if (std::uint32_t& rank = ranks_[partOf_[draw.object]]; rank == unmet) {
            rank = met++;
        }
    }
    const auto batchOf = [this](const Draw& draw) { return ranks_[partOf_[draw.object]]; };
    sorter_.sort(draws, met, batchOf);
    forEachRun(draws, batchOf, [&](std::span<Draw> run) { drawRuns(pass, run, work); });
}

} // namespace vitrine::culling
