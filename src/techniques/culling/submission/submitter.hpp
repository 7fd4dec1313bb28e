#pragma once

#include "techniques/culling/gpu_objects.hpp"
#include "techniques/culling/work.hpp"

namespace vitrine::culling {

/// Where the vertex shader finds its object: the variant SOURCE of shaders/culling/placement.glsl.
enum class Source {
    Instance,  ///< In attributes that advance once for each instance.
    Baked,     ///< Nowhere: the vertex is in world space already.
    Constants, ///< In an array of uniforms, at an index that the vertex holds.
};

/// A way to get a list of objects drawn.
class Submitter {
public:
    Submitter() = default;
    virtual ~Submitter() = default;
    Submitter(const Submitter&) = delete;
    Submitter& operator=(const Submitter&) = delete;

    [[nodiscard]] virtual Source source() const { return Source::Instance; }
    /// Besides the catalogue's.
    [[nodiscard]] virtual std::size_t storedVertices() const { return 0; }

    /// Draws with the pass's program. All the draws have one style; they come nearest first, and may be reordered
    /// or given a finer level. Adds the calls and the uploads to `work`.
    virtual void submit(const gl::Pass& pass, std::span<Draw> draws, Work& work) = 0;
};

/// Calls `visit(run)` for each longest run of draws for which `keyOf` gives the same.
template <class KeyOf, class Visit>
void forEachRun(std::span<Draw> draws, const KeyOf& keyOf, const Visit& visit) {
    while (!draws.empty()) {
        const auto key = std::invoke(keyOf, draws.front());
        const auto end = std::ranges::find_if(draws, [&](const Draw& draw) { return std::invoke(keyOf, draw) != key; });
        const auto length = static_cast<std::size_t>(end - draws.begin());
        visit(draws.first(length));
        draws = draws.subspan(length);
    }
}

/// Groups draws by a small key and keeps their order within each group: a counting sort.
class DrawSorter {
public:
    template <class KeyOf>
    void sort(std::span<Draw> draws, std::size_t keys, const KeyOf& keyOf) {
        starts_.assign(keys + 1, 0);
        unsorted_.assign(draws.begin(), draws.end());
        for (const Draw& draw : draws) {
            ++starts_[std::invoke(keyOf, draw) + 1];
        }
        for (std::size_t key = 1; key < keys; ++key) {
            starts_[key] += starts_[key - 1];
        }
        for (const Draw& draw : unsorted_) {
            draws[starts_[std::invoke(keyOf, draw)]++] = draw;
        }
    }

private:
    std::vector<std::uint32_t> starts_;
    std::vector<Draw> unsorted_;
};

} // namespace vitrine::culling
