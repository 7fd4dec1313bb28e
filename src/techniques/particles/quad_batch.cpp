#include "techniques/particles/quad_batch.hpp"

namespace vitrine::particles {

void QuadBatch::draw(const gl::Pass& pass, int quads) {
    constexpr int quadsEachDraw = 8192;
    if (!layout_) {
        std::vector<std::uint16_t> indices;
        for (int quad = 0; quad < quadsEachDraw; ++quad) {
            for (const int corner : {0, 1, 2, 2, 1, 3}) {
                indices.push_back(static_cast<std::uint16_t>((4 * quad) + corner));
            }
        }
        indices_ = gl::Buffer(std::as_bytes(std::span(indices)));
        layout_.emplace();
        layout_->setIndices(indices_);
    }
    layout_->bind();
    for (int first = 0; first < quads; first += quadsEachDraw) {
        const int count = std::min(quads - first, quadsEachDraw);
        // Particles shrink as they grow in number, which leaves overdraw rising with its cube root.
        pass.drawInTiles(gl::Loops(24.0 * std::cbrt(count)), [&] {
            glDrawElementsBaseVertex(GL_TRIANGLES, 6 * count, GL_UNSIGNED_SHORT, nullptr, 4 * first);
        });
    }
}

} // namespace vitrine::particles
