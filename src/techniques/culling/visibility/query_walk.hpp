#pragma once

#include "gl/occlusion_queries.hpp"
#include "gl/vertex_array.hpp"
#include "techniques/culling/object_renderer.hpp"
#include "techniques/culling/viewpoint.hpp"

#include <deque>

namespace vitrine::culling {

struct QuerySettings {
    int leafSize = 32; ///< Nodes of at most these many objects are drawn or left out whole.
    int threshold = 0; ///< A box that shows no more samples than this counts as hidden. Above 0, that loses objects.
    /// Asks the driver whether a result has come. Otherwise it counts as come after `latency` more queries, which
    /// makes the work the same in every run.
    bool poll = false;
    int latency = 16;
};

/// What the methods that use occlusion queries share: a walk of the hierarchy from near to far, the boxes of its
/// nodes, a queue of objects to draw, and the switches between the two kinds of drawing.
class QueryWalk {
public:
    using Ticket = gl::OcclusionQueries::Ticket;

    explicit QueryWalk(ObjectRenderer& painter);

    /// The arguments must last until `end`. Tickets of earlier walks are void.
    void begin(const gl::Pass& pass, const View& view, const Viewpoint& viewpoint, const QuerySettings& settings);
    void end();

    [[nodiscard]] bool finished() const { return open_.empty(); }
    /// The nearest node that is yet to be visited. All of them touch the frustum.
    std::uint32_t next();
    /// Queues a leaf's objects, or an inner node's children.
    void enter(std::uint32_t node);
    /// Draws the objects that are queued.
    void flush();

    [[nodiscard]] std::span<const geometry::BvhNode> nodes() const { return table_.nodes; }
    [[nodiscard]] bool isLeaf(std::uint32_t node) const {
        return std::cmp_less_equal(nodes()[node].count, settings_.leafSize);
    }
    /// The near plane may cut such a box, so that a query would miss it: it is visible without one.
    [[nodiscard]] bool holdsEye(std::uint32_t node) const;

    /// One query for the boxes of these nodes, after drawing what is queued.
    Ticket query(std::span<const std::uint32_t> boxes);
    Ticket query(std::uint32_t node) { return query(std::span(&node, 1)); }
    [[nodiscard]] bool ready(Ticket ticket);
    /// Waits if it must. `wasReady` is what `ready` said, for the count of stalls.
    [[nodiscard]] bool passed(Ticket ticket, bool wasReady);

private:
    void push(std::uint32_t node);
    void switchTo(bool querying);

    ObjectRenderer& painter_;
    const ObjectTable& table_;
    const gl::Pass* pass_ = nullptr;
    const Viewpoint* viewpoint_ = nullptr;
    QuerySettings settings_;
    float margin_ = 0.0F;    ///< What boxes grow by, for each unit of distance.
    float nearReach_ = 0.0F; ///< From the eye to a corner of the near plane.
    bool querying_ = false;
    std::vector<std::pair<float, std::uint32_t>> open_; ///< A heap of distances and nodes.
    std::vector<Draw> queued_;

    gl::OcclusionQueries queries_;
    gl::Buffer boxes_;
    gl::Buffer cube_;
    gl::VertexArray layout_;
    gl::Program program_{"culling/box.vert", "culling/box.frag"};
};

} // namespace vitrine::culling
