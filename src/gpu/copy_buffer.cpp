#include "gpu/copy_buffer.hpp"

#include "gl/driver.hpp"

#include <numeric>

namespace vitrine {
namespace {

constexpr std::size_t copiesInBatch = 64;
constexpr GLuint presentUnit = 19;
constexpr GLuint previousUnit = 20;

std::vector<Copy> copiesAt(const Copies& copies, double time) {
    std::vector<Copy> posed(copies.placed.size());
    for (std::size_t index = 0; index < posed.size(); ++index) {
        posed[index] = copies.at(index, time);
    }
    return posed;
}

void uploadCopies(gl::TexelBuffer& buffer, std::span<const Copy> copies, std::span<const std::uint32_t> order) {
    if (const auto limit = static_cast<std::size_t>(gl::driver().maxTexelBuffer) / 4; copies.size() > limit) {
        throw InputError("{} copies of one mesh are beyond this driver's limit of {}", copies.size(), limit);
    }
    std::vector<glm::mat4> records;
    records.reserve(copies.size());
    for (const std::uint32_t index : order) {
        records.emplace_back(glm::transpose(copies[index].transform))[3] = {copies[index].tint, 1.0F};
    }
    buffer.upload(records);
}

/// Halves along the longest axis, until each batch lies close together.
void sortIntoBatches(std::span<std::uint32_t> order, std::span<const Copy> copies) {
    if (order.size() <= copiesInBatch) {
        return;
    }
    Bounds spread;
    for (const std::uint32_t index : order) {
        spread.include(copies[index].transform[3]);
    }
    const int axis = longestAxisOf(spread.extent());
    const std::size_t half = ((order.size() / 2) + copiesInBatch - 1) / copiesInBatch * copiesInBatch;
    std::ranges::nth_element(order, order.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [&](std::uint32_t index) { return std::pair(copies[index].transform[3][axis], index); });
    sortIntoBatches(order.first(half), copies);
    sortIntoBatches(order.subspan(half), copies);
}

} // namespace

void CopyBuffer::arrange(std::span<const Copy> copies) {
    order_.resize(copies.size());
    std::iota(order_.begin(), order_.end(), 0U);
    const std::size_t mirrored = std::ranges::stable_partition(order_, [&](std::uint32_t index) {
                                     return !mirrors(copies[index].transform);
                                 }).size();
    batches_.clear();
    std::uint32_t next = 0;
    for (const std::size_t count : {order_.size() - mirrored, mirrored}) {
        const std::span<std::uint32_t> side = std::span(order_).subspan(next, count);
        sortIntoBatches(side, copies);
        for (std::size_t place = 0; place < count; ++place, ++next) {
            const glm::mat4& transform = copies[side[place]].transform;
            if (place % copiesInBatch == 0) {
                batches_.push_back({.first = next, .mirrored = mirrors(transform)});
            }
            ++batches_.back().count;
            batches_.back().bounds.merge(body_.transformed(transform));
        }
    }
}

std::span<const CopyBuffer::Batch> CopyBuffer::bind(const gl::Pass& pass, double time, double previousTime) {
    const bool moves = static_cast<bool>(copies_->transformAt);
    if (!time_ || (moves && time_ != time)) {
        const std::vector<Copy> copies = copiesAt(*copies_, time);
        arrange(copies);
        uploadCopies(present_, copies, order_);
        time_ = time;
        previousTime_.reset();
    }
    const bool moved = moves && previousTime != time;
    if (moved && std::exchange(previousTime_, previousTime) != previousTime) {
        uploadCopies(previous_, copiesAt(*copies_, previousTime), order_);
    }
    present_.bind(pass, presentUnit);
    (moved ? previous_ : present_).bind(pass, previousUnit);
    return batches_;
}

} // namespace vitrine
