#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// Counts triangles that only the GPU knows of, such as a tessellator's.
class TriangleCounter {
public:
    /// Counts what `draw` makes. Call it once a frame.
    void around(const std::function<void()>& draw);

    /// A still waits for its own count. A running frame gets the newest that has arrived.
    [[nodiscard]] double latest(const Frame& frame);

private:
    struct Count {
        gl::Object query;
        bool pending = false;
    };

    std::array<Count, 4> counts_;
    std::size_t oldest_ = 0;
    GLuint triangles_ = 0;
};

} // namespace vitrine
