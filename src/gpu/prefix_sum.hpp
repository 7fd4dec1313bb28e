#pragma once

#include "gl/pass.hpp"

namespace vitrine {

/// An exclusive prefix sum of unsigned integers on the GPU. Shaders write the items, and read the sums and their
/// total, through shaders/common/prefix_sum.glsl.
class PrefixSum {
public:
    enum class Item { Single, Pair };
    static constexpr std::size_t blockSize = 1024; ///< As in the shader.
    static constexpr std::size_t maxItems = 65'535 * blockSize;

    /// A number of items that only the GPU knows.
    struct GpuCount {
        const gl::Buffer& buffer;
        std::size_t offset = 0;
    };

    explicit PrefixSum(Item item) : item_(item) {}

    /// Allocates only to grow, which loses the items. Throws InputError beyond maxItems.
    void reserve(std::size_t count);

    /// To storage bindings 1 and 2.
    void bind(const gl::Pass& pass) const { pass.storage({items_, blocks_}, 1); }

    /// Scans the first `count` items, or as many as `fewer` says. It binds its own buffers, and also changes the
    /// program, storage binding 7 and the uniforms of UniformSlot::Draw.
    void scan(const gl::Pass& pass, std::size_t count, std::optional<GpuCount> fewer = {}) const;

    [[nodiscard]] const gl::Buffer& items() const { return items_; }
    /// The total, and then the sum before each block.
    [[nodiscard]] const gl::Buffer& blocks() const { return blocks_; }

private:
    Item item_;
    gl::Buffer items_;
    gl::Buffer blocks_;
    gl::Program program_{"common/prefix_sum.comp"};
};

} // namespace vitrine
