#include "techniques/culling/visibility/chc_plus_plus.hpp"

#include "core/sampling.hpp"

namespace vitrine::culling {
namespace {

// The paper's values: children stand in for a box down to this depth, while their surface is under this multiple.
constexpr int tightDepth = 3;
constexpr float tightSurface = 1.4F;

/// The paper's fit to measured walks.
float chanceOfStayingHidden(std::uint32_t frames) {
    return 0.99F - (0.7F * std::exp(-static_cast<float>(frames)));
}

} // namespace

std::size_t bestGroupSize(std::span<const std::uint32_t> hiddenFrames) {
    // A node alone is settled by its one query, whatever that finds.
    std::pair<float, std::size_t> best(1.0F, 1);
    float allHidden = 1.0F;
    for (std::size_t size = 1; size <= hiddenFrames.size(); ++size) {
        allHidden *= chanceOfStayingHidden(hiddenFrames[size - 1]);
        const auto nodes = static_cast<float>(size);
        best = std::max(best, std::pair(nodes / (1.0F + ((1.0F - allHidden) * nodes)), size));
    }
    return best.second;
}

std::uint32_t ChcPlusPlus::hiddenFramesOf(std::uint32_t node) const {
    return records_[node].hiddenAt + 1 == history_.frame() ? records_[node].hiddenFrames : 0;
}

void ChcPlusPlus::addBoxes(std::uint32_t node, int depth) {
    const std::span<const geometry::BvhNode> nodes = walk_.nodes();
    const std::uint32_t children = nodes[node].children;
    if (depth > 0 && nodes[node].count > 1 &&
        geometry::surfaceOf(nodes[children].bounds) + geometry::surfaceOf(nodes[children + 1].bounds) <
            tightSurface * geometry::surfaceOf(nodes[node].bounds)) {
        addBoxes(children, depth - 1);
        addBoxes(children + 1, depth - 1);
    } else {
        boxes_.push_back(node);
    }
}

QueryWalk::Ticket ChcPlusPlus::ask(std::span<const std::uint32_t> nodes) {
    boxes_.clear();
    for (const std::uint32_t node : nodes) {
        addBoxes(node, settings_.tightBounds ? tightDepth : 0);
    }
    return walk_.query(boxes_);
}

void ChcPlusPlus::askHidden(std::span<const std::uint32_t> nodes) {
    pending_.push_back({ask(nodes), asked_.size(), nodes.size()});
    asked_.insert(asked_.end(), nodes.begin(), nodes.end());
}

void ChcPlusPlus::issueHidden() {
    std::ranges::stable_sort(hidden_, std::greater(), [this](std::uint32_t node) { return hiddenFramesOf(node); });
    streaks_.clear();
    for (const std::uint32_t node : hidden_) {
        streaks_.push_back(hiddenFramesOf(node));
    }
    for (std::size_t first = 0; first < hidden_.size();) {
        const std::size_t size = settings_.multiqueries ? bestGroupSize(std::span(streaks_).subspan(first)) : 1;
        askHidden(std::span(hidden_).subspan(first, size));
        first += size;
    }
    hidden_.clear();
}

void ChcPlusPlus::issueRetest() {
    const std::uint32_t leaf = toRetest_.front();
    toRetest_.pop_front();
    retests_.emplace_back(ask(std::span(&leaf, 1)), leaf);
}

void ChcPlusPlus::handleOldest(bool ready) {
    const Pending oldest = pending_.front();
    pending_.pop_front();
    const bool passed = walk_.passed(oldest.ticket, ready);
    for (std::size_t i = oldest.first; i < oldest.first + oldest.count; ++i) {
        const std::uint32_t node = asked_[i];
        Record& record = records_[node];
        if (!passed) {
            record.hiddenFrames = hiddenFramesOf(node) + 1;
            record.hiddenAt = history_.frame();
        } else if (oldest.count > 1) {
            askHidden(std::span(&node, 1));
        } else {
            // A random first delay keeps leaves that appear together from being retested together.
            const std::uint32_t chance = hashBits(node + (history_.frame() - firstFrame_) * 0x10001U);
            record.retestAt = history_.frame() + 1 + (chance % static_cast<std::uint32_t>(settings_.retestInterval));
            history_.markVisible(node);
            walk_.enter(node);
        }
    }
}

void ChcPlusPlus::visit(std::uint32_t node) {
    if (walk_.holdsEye(node)) {
        records_[node].retestAt = 0;
        history_.markVisible(node);
    } else if (!history_.wasVisible(node)) {
        hidden_.push_back(node);
        return;
    } else if (walk_.isLeaf(node) && history_.frame() >= records_[node].retestAt) {
        records_[node].retestAt = history_.frame() + static_cast<std::uint32_t>(settings_.retestInterval);
        toRetest_.push_back(node);
    } else if (walk_.isLeaf(node)) {
        history_.markVisible(node);
    }
    walk_.enter(node);
}

void ChcPlusPlus::collectLastFrame() {
    for (const auto& [ticket, leaf] : retests_) {
        if (walk_.passed(ticket, true)) {
            history_.markVisible(leaf);
        }
    }
}

void ChcPlusPlus::run(bool cut, const ChcPlusPlusSettings& settings) {
    settings_ = settings;
    history_.beginFrame(cut);
    firstFrame_ = cut ? history_.frame() : firstFrame_;
    asked_.clear();
    retests_.clear();
    while (!walk_.finished() || !pending_.empty() || !hidden_.empty()) {
        const bool ready = !pending_.empty() && walk_.ready(pending_.front().ticket);
        if (!ready && !walk_.finished()) {
            visit(walk_.next());
        } else if (!ready && !hidden_.empty()) {
            issueHidden();
        } else if (!ready && !toRetest_.empty()) {
            issueRetest(); // It fills the wait.
        } else {
            handleOldest(ready);
        }
        if (std::ssize(hidden_) >= settings.batchSize) {
            issueHidden();
        }
    }
    while (!toRetest_.empty()) {
        issueRetest();
    }
}

} // namespace vitrine::culling
