#pragma once

#include "techniques/culling/visibility/query_walk.hpp"

namespace vitrine::culling {

/// The baseline of Wimmer and Bittner (2005): query a node, wait for the answer, and only then go on.
inline void stopAndWait(QueryWalk& walk) {
    while (!walk.finished()) {
        const std::uint32_t node = walk.next();
        if (walk.holdsEye(node) || walk.passed(walk.query(node), false)) {
            walk.enter(node);
        }
    }
}

} // namespace vitrine::culling
