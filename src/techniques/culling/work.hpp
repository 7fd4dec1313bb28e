#pragma once

#include <cstdint>

namespace vitrine::culling {

/// What a frame asked of the GPU.
struct Work {
    std::uint64_t objects = 0;
    std::uint64_t triangles = 0;
    std::uint64_t draws = 0; ///< Calls that draw objects. A multi-draw is one.
    std::uint64_t uploadedBytes = 0;
    std::uint64_t storedVertices = 0;
    std::uint64_t queries = 0;
    std::uint64_t stalls = 0;        ///< Results that were waited for, with nothing else to do.
    std::uint64_t polls = 0;         ///< Times that the driver was asked whether a result had come.
    std::uint64_t stateSwitches = 0; ///< From drawing to querying, and back.
    std::uint64_t lateObjects = 0;   ///< Drawn in the second phase of hierarchical Z.
};

} // namespace vitrine::culling
