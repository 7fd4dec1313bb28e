#pragma once

#include "geometry/bvh.hpp"

#include <utility>

namespace vitrine::culling {

/// Which nodes were visible in the last frame, and which are in this one. A node that no walk reached was not.
class NodeHistory {
public:
    explicit NodeHistory(std::span<const geometry::BvhNode> nodes) : nodes_(nodes), seenAt_(nodes.size()) {}

    /// With `cut`, nothing was visible.
    void beginFrame(bool cut) { frame_ += cut ? 2 : 1; }
    [[nodiscard]] std::uint32_t frame() const { return frame_; }

    /// Ask before marking the node or any below it.
    [[nodiscard]] bool wasVisible(std::uint32_t node) const { return seenAt_[node] + 1 == frame_; }

    /// Its ancestors are then visible too. The root is its own parent.
    void markVisible(std::uint32_t node) {
        while (std::exchange(seenAt_[node], frame_) != frame_) {
            node = nodes_[node].parent;
        }
    }

private:
    std::span<const geometry::BvhNode> nodes_;
    std::vector<std::uint32_t> seenAt_;
    std::uint32_t frame_ = 1;
};

} // namespace vitrine::culling
