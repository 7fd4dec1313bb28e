#pragma once

#include "techniques/culling/visibility/node_history.hpp"
#include "techniques/culling/visibility/query_walk.hpp"

namespace vitrine::culling {

/// Coherent hierarchical culling (Bittner, Wimmer, Piringer and Purgathofer 2004). What was visible is drawn without
/// waiting, and queried for the next frame; what was hidden is queried, and the walk goes on until the answer comes.
class Chc {
public:
    explicit Chc(QueryWalk& walk) : walk_(walk), history_(walk.nodes()) {}

    /// Call between the walk's begin and end.
    void run(bool cut);

private:
    struct Pending {
        QueryWalk::Ticket ticket = 0;
        std::uint32_t node = 0;
        bool drawn = false;
    };

    void visit(std::uint32_t node);

    QueryWalk& walk_;
    NodeHistory history_;
    std::deque<Pending> pending_;
};

} // namespace vitrine::culling
