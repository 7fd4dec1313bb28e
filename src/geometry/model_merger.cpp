#include "geometry/model_merger.hpp"

#include "core/load_progress.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace vitrine::geometry {
namespace {

template <class T>
void appendStream(std::vector<T>& to, std::size_t toVertices, const std::vector<T>& from, std::size_t fromVertices) {
    if (!to.empty() || !from.empty()) {
        to.resize(toVertices, T{});
        to.insert(to.end(), from.begin(), from.end());
        to.resize(toVertices + fromVertices, T{});
    }
}

Bounds boundsOfCorners(std::span<const Vertex> vertices, std::span<const std::uint32_t> indices) {
    Bounds bounds;
    for (const std::uint32_t index : indices) {
        bounds.include(vertices[index].position);
    }
    return bounds;
}

/// Numbers the cells of a box that is halved again and again across its longest side, so that numbers which share their
/// leading bits lie in one box.
class HalvingGrid {
public:
    HalvingGrid(const Bounds& bounds, unsigned halvings) : corner_(bounds.min) {
        glm::vec3 cell = bounds.extent();
        for (unsigned bit = halvings; bit-- > 0;) {
            const int axis = longestAxisOf(cell);
            cell[axis] *= 0.5F;
            std::vector<std::uint32_t> halved;
            for (const std::uint32_t bits : bits_.at(static_cast<std::size_t>(axis))) {
                halved.insert(halved.end(), {bits, bits | (1U << bit)});
            }
            bits_.at(static_cast<std::size_t>(axis)) = std::move(halved);
        }
        perCell_ = 1.0F / glm::max(cell, 1e-20F);
    }

    [[nodiscard]] std::uint32_t cellOf(glm::vec3 point) const {
        const glm::vec3 place = (point - corner_) * perCell_;
        std::uint32_t cell = 0;
        for (int axis = 0; const std::vector<std::uint32_t>& bits : bits_) {
            cell |= bits[static_cast<std::size_t>(std::min(static_cast<float>(bits.size() - 1), place[axis++]))];
        }
        return cell;
    }

private:
    glm::vec3 corner_;
    glm::vec3 perCell_{0.0F};
    std::array<std::vector<std::uint32_t>, 3> bits_{{{0}, {0}, {0}}}; ///< What each slice along an axis adds.
};

/// Appends triangles of one material to a model. A counting sort by cell keeps the file's order within each, and so
/// most of its use of the vertex cache. A cell that holds too much is sorted again, within its own bounds.
class CellSorter {
public:
    CellSorter(Model& model, std::size_t largestPart) : model_(model), largestPart_(largestPart) {}

    void append(const std::vector<std::uint32_t>& indices) {
        std::vector<std::uint32_t>& all = model_.mesh.indices;
        const std::size_t first = all.size() / 3;
        all.insert(all.end(), indices.begin(), indices.end());
        sort(first, all.size() / 3, 0);
    }

private:
    [[nodiscard]] std::span<std::uint32_t> cornersOf(std::size_t first, std::size_t last) const {
        return std::span(model_.mesh.indices).subspan(3 * first, 3 * (last - first));
    }

    void sort(std::size_t first, std::size_t last, int depth) {
        constexpr int deepest = 3;
        if (last - first <= largestPart_ || depth == deepest) {
            addPart(first, last);
            return;
        }
        const std::span<const Vertex> vertices = model_.mesh.vertices;
        const std::span<std::uint32_t> corners = cornersOf(first, last);
        const unsigned halvings =
            std::min(static_cast<unsigned>(std::bit_width((last - first) / largestPart_)) + 3U, 15U);
        const HalvingGrid grid(boundsOfCorners(vertices, corners), halvings);
        std::vector<std::uint16_t> cells(last - first);
        std::vector<std::size_t> starts((std::size_t{1} << halvings) + 1);
        for (std::size_t triangle = 0; triangle < cells.size(); ++triangle) {
            cells[triangle] = static_cast<std::uint16_t>(grid.cellOf(vertices[corners[3 * triangle]].position));
            ++starts[cells[triangle] + 1U];
        }
        starts[0] = first;
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        {
            const std::vector<std::uint32_t> unsorted(corners.begin(), corners.end());
            std::vector<std::size_t> next = starts;
            for (std::size_t triangle = 0; triangle < cells.size(); ++triangle) {
                std::copy_n(&unsorted[3 * triangle], 3, &model_.mesh.indices[3 * next[cells[triangle]]++]);
            }
        }
        halve(starts, depth);
    }

    /// `starts` has the first triangle of each of a run of cells, and the end of the last.
    void halve(std::span<const std::size_t> starts, int depth) {
        if (starts.size() == 2 || starts.back() - starts.front() <= largestPart_) {
            sort(starts.front(), starts.back(), depth + 1);
        } else {
            halve(starts.first((starts.size() / 2) + 1), depth);
            halve(starts.subspan(starts.size() / 2), depth);
        }
    }

    void addPart(std::size_t first, std::size_t last) {
        if (first < last) {
            const Bounds bounds = boundsOfCorners(model_.mesh.vertices, cornersOf(first, last));
            model_.parts.push_back({.firstIndex = static_cast<std::uint32_t>(3 * first),
                                    .indexCount = static_cast<std::uint32_t>(3 * (last - first)),
                                    .material = static_cast<std::uint32_t>(model_.materials.size()),
                                    .bounds = bounds});
            model_.bounds.merge(bounds);
        }
    }

    Model& model_;
    std::size_t largestPart_;
};

} // namespace

void appendVertices(Mesh& to, const Mesh& from) {
    const std::size_t before = to.vertices.size();
    const std::size_t added = from.vertices.size();
    to.vertices.insert(to.vertices.end(), from.vertices.begin(), from.vertices.end());
    appendStream(to.tangents, before, from.tangents, added);
    appendStream(to.secondUvs, before, from.secondUvs, added);
    appendStream(to.skin, before, from.skin, added);
    to.morphTargets.resize(std::max(to.morphTargets.size(), from.morphTargets.size()));
    for (std::size_t target = 0; target < to.morphTargets.size(); ++target) {
        to.morphTargets[target].resize(before);
        if (target < from.morphTargets.size()) {
            appendStream(to.morphTargets[target], before, from.morphTargets[target], added);
        }
        to.morphTargets[target].resize(before + added);
    }
}

void ModelMerger::add(Mesh mesh, std::uint32_t material) {
    std::vector<std::uint32_t> indices = std::move(mesh.indices);
    mesh.indices.clear();
    for (std::uint32_t& index : indices) {
        index += static_cast<std::uint32_t>(mesh_.vertices.size());
    }
    if (std::vector<std::uint32_t>& all = indicesByMaterial_[material]; all.empty()) {
        all = std::move(indices);
    } else {
        all.insert(all.end(), indices.begin(), indices.end());
    }
    if (mesh_.vertices.empty()) {
        mesh_ = std::move(mesh);
        mesh_.vertices.reserve(vertexRoom_);
    } else {
        appendVertices(mesh_, mesh);
    }
}

Model ModelMerger::finish() && {
    std::size_t indexCount = 0;
    for (const auto& [material, indices] : indicesByMaterial_) {
        indexCount += indices.size();
    }
    Model model{.mesh = std::move(mesh_)};
    model.mesh.indices.reserve(indexCount);
    // Small submeshes cull well, but each is a draw call: a huge scan still gets only a few hundred.
    CellSorter sorter(model, std::max<std::size_t>(512, indexCount / 3 / 192));
    for (auto& [material, indices] : indicesByMaterial_) {
        if (indexCount > 1'000'000) {
            reportLoading("ordering", model.mesh.indices.size(), indexCount);
        }
        sorter.append(std::exchange(indices, {}));
        model.materials.push_back(materials_[material]);
    }
    return model;
}

} // namespace vitrine::geometry
