#pragma once

#include "techniques/culling/visibility/node_history.hpp"
#include "techniques/culling/visibility/query_walk.hpp"

namespace vitrine::culling {

struct ChcPlusPlusSettings {
    int batchSize = 50;     ///< Hidden nodes that gather before their queries are issued together.
    int retestInterval = 8; ///< Frames for which a visible leaf is taken to stay so.
    bool multiqueries = true;
    bool tightBounds = true;
};

/// How many of the nodes, which have stayed hidden for these many frames and are sorted from the longest, should share
/// one query. It is the group that settles the most nodes for each query, counting the single ones after a failure.
[[nodiscard]] std::size_t bestGroupSize(std::span<const std::uint32_t> hiddenFrames);

/// CHC++ (Mattausch, Bittner and Wimmer 2008): coherent hierarchical culling with fewer queries, in batches.
class ChcPlusPlus {
public:
    explicit ChcPlusPlus(QueryWalk& walk) : walk_(walk), history_(walk.nodes()), records_(walk.nodes().size()) {}

    /// Reads the queries of visible leaves that the last frame left open. Call it before the walk begins, except
    /// after a cut.
    void collectLastFrame();
    /// Call between the walk's begin and end.
    void run(bool cut, const ChcPlusPlusSettings& settings);

private:
    struct Record {
        std::uint32_t hiddenAt = 0;     ///< The last frame in which a query found it hidden.
        std::uint32_t hiddenFrames = 0; ///< In a row, up to then.
        std::uint32_t retestAt = 0;
    };
    struct Pending {
        QueryWalk::Ticket ticket = 0;
        std::size_t first = 0; ///< Into asked_.
        std::size_t count = 0;
    };

    void visit(std::uint32_t node);
    void addBoxes(std::uint32_t node, int depth);
    QueryWalk::Ticket ask(std::span<const std::uint32_t> nodes);
    void askHidden(std::span<const std::uint32_t> nodes);
    void issueHidden();
    void issueRetest();
    void handleOldest(bool ready);
    [[nodiscard]] std::uint32_t hiddenFramesOf(std::uint32_t node) const;

    QueryWalk& walk_;
    ChcPlusPlusSettings settings_;
    NodeHistory history_;
    std::vector<Record> records_;
    std::uint32_t firstFrame_ = 0;       ///< Of the last cut.
    std::vector<std::uint32_t> hidden_;  ///< The paper's i-queue.
    std::deque<std::uint32_t> toRetest_; ///< Its v-queue.
    std::deque<Pending> pending_;
    std::vector<std::pair<QueryWalk::Ticket, std::uint32_t>> retests_;
    std::vector<std::uint32_t> asked_;
    std::vector<std::uint32_t> boxes_;
    std::vector<std::uint32_t> streaks_;
};

} // namespace vitrine::culling
