#include "techniques/culling/visibility/chc.hpp"

namespace vitrine::culling {

void Chc::visit(std::uint32_t node) {
    if (walk_.holdsEye(node)) {
        history_.markVisible(node);
        walk_.enter(node);
        return;
    }
    const bool wasVisible = history_.wasVisible(node);
    if (!wasVisible || walk_.isLeaf(node)) {
        pending_.push_back({walk_.query(node), node, wasVisible});
    }
    if (wasVisible) {
        walk_.enter(node);
    }
}

void Chc::run(bool cut) {
    history_.beginFrame(cut);
    pending_.clear();
    while (!walk_.finished() || !pending_.empty()) {
        const bool ready = !pending_.empty() && walk_.ready(pending_.front().ticket);
        if (!ready && !walk_.finished()) {
            visit(walk_.next());
        } else {
            const Pending oldest = pending_.front();
            pending_.pop_front();
            if (walk_.passed(oldest.ticket, ready)) {
                history_.markVisible(oldest.node);
                if (!oldest.drawn) {
                    walk_.enter(oldest.node);
                }
            }
        }
        walk_.flush();
    }
}

} // namespace vitrine::culling
