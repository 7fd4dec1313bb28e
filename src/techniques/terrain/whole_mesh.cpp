#include "techniques/terrain/whole_mesh.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/parallel.hpp"

#include <array>
#include <bit>

namespace vitrine::terrain {
namespace {

/// It is split from its apex to the middle of its base.
struct RightTriangle {
    glm::ivec2 apex;
    glm::ivec2 left;
    glm::ivec2 right;

    [[nodiscard]] glm::ivec2 middle() const { return (left + right) / 2; }
    [[nodiscard]] bool isHalfCell() const { return glm::abs(right - left) == glm::ivec2(1); }
    [[nodiscard]] std::array<RightTriangle, 2> halves() const {
        return {{{middle(), apex, left}, {middle(), right, apex}}};
    }
    [[nodiscard]] FieldRegion box() const {
        return {glm::min(apex, glm::min(left, right)), glm::max(apex, glm::max(left, right))};
    }
};

/// Decides for each sample whether the two triangles whose base it halves are split. They are if either is too far from
/// the heights, crosses the map's edge or has a half that is split, so neighbours always agree. The hierarchy covers a
/// square whose side is a power of two.
class Splits {
public:
    Splits(const HeightField& field, float tolerance)
        : field_(field),
          tolerance_(tolerance),
          split_(field.samples().size(), 1),
          side_(static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(field.cells().x, field.cells().y))))) {
        for (int reach = 1; reach < side_; reach *= 2) {
            decideLevel(reach, false);
            decideLevel(reach, true);
        }
    }

    /// Calls `visit` with each triangle on the map that is not split.
    template <class Visit>
    void forEachLeaf(const Visit& visit) const {
        std::vector<RightTriangle> pending{{{0, side_}, {side_, side_}, {0, 0}}, {{side_, 0}, {0, 0}, {side_, side_}}};
        while (!pending.empty()) {
            const RightTriangle triangle = pending.back();
            pending.pop_back();
            if (isSplit(triangle)) {
                std::ranges::copy(triangle.halves(), std::back_inserter(pending));
            } else if (touchesMap(triangle)) {
                visit(triangle);
            }
        }
    }

private:
    /// Bases run along an axis, or else along a diagonal of a square whose centre the sample is.
    void decideLevel(int reach, bool diagonal) {
        parallelFor((field_.cells().y / reach) + 1, [&](int row) {
            const bool oddRow = row % 2 == 1;
            for (int column = oddRow == diagonal ? 1 : 0; column * reach <= field_.cells().x && (oddRow || !diagonal);
                 column += 2) {
                const glm::ivec2 middle = reach * glm::ivec2(column, row);
                const glm::ivec2 slanted(1, (column / 2 + row / 2) % 2 == 0 ? 1 : -1);
                const glm::ivec2 along = reach * (diagonal ? slanted : glm::ivec2(!oddRow, oddRow));
                const glm::ivec2 across(-along.y, along.x);
                split_.at(middle.x, middle.y) = needsSplit({middle + across, middle - along, middle + along}) ||
                                                        needsSplit({middle - across, middle + along, middle - along})
                                                    ? 1
                                                    : 0;
            }
        });
    }

    [[nodiscard]] bool touchesMap(const RightTriangle& triangle) const {
        return glm::all(glm::greaterThan(triangle.box().within(field_.whole()).cells(), glm::ivec2(0)));
    }
    [[nodiscard]] bool crossesEdge(const RightTriangle& triangle) const {
        return triangle.box().within(field_.whole()).cells() != triangle.box().cells();
    }
    [[nodiscard]] bool isSplit(const RightTriangle& triangle) const {
        return !triangle.isHalfCell() && touchesMap(triangle) &&
               (crossesEdge(triangle) || split_.at(triangle.middle().x, triangle.middle().y) != 0);
    }
    [[nodiscard]] bool needsSplit(const RightTriangle& triangle) const {
        const auto [first, second] = triangle.halves();
        return touchesMap(triangle) && (crossesEdge(triangle) || isSplit(first) || isSplit(second) || strays(triangle));
    }

    /// At any of the samples that it covers.
    [[nodiscard]] bool strays(const RightTriangle& triangle) const {
        const glm::ivec2 u = triangle.left - triangle.apex;
        const glm::ivec2 v = triangle.right - triangle.apex;
        const int legSquared = (u.x * u.x) + (u.y * u.y);
        const double start = field_.sample(triangle.apex);
        const glm::dvec2 rise = (glm::dvec2(field_.sample(triangle.left), field_.sample(triangle.right)) - start) /
                                static_cast<double>(legSquared);
        const FieldRegion box = triangle.box();
        for (glm::ivec2 place = box.first; place.y <= box.last.y; ++place.y) {
            for (place.x = box.first.x; place.x <= box.last.x; ++place.x) {
                const glm::ivec2 offset = place - triangle.apex;
                const glm::ivec2 weights((offset.x * u.x) + (offset.y * u.y), (offset.x * v.x) + (offset.y * v.y));
                if (std::min(weights.x, weights.y) >= 0 && weights.x + weights.y <= legSquared &&
                    std::abs(start + glm::dot(rise, glm::dvec2(weights)) - field_.sample(place)) > tolerance_) {
                    return true;
                }
            }
        }
        return false;
    }

    const HeightField& field_;
    float tolerance_;
    ByteImage split_;
    int side_;
};

} // namespace

Mesh wholeMeshOf(const Ground& ground, float error) {
    const Splits splits(*ground.field, error / ground.relief);
    std::size_t triangles = 0;
    splits.forEachLeaf([&triangles](const RightTriangle& /*triangle*/) { ++triangles; });
    if (triangles > limits::triangles) {
        throw InputError(
            "the terrain takes {} triangles to stay within {:g}, and the limit is {}; allow a larger error", triangles,
            error, limits::triangles);
    }
    Mesh mesh;
    mesh.indices.reserve(3 * triangles);
    Image<std::uint32_t> numbers(ground.field->samples().size(), 1); // From 1.
    splits.forEachLeaf([&](const RightTriangle& triangle) {
        for (const glm::ivec2 place : {triangle.apex, triangle.left, triangle.right}) {
            std::uint32_t& number = numbers.at(place.x, place.y);
            if (number == 0) {
                const glm::vec2 level = ground.origin() + ground.cell() * glm::vec2(place);
                const glm::vec3 position(level.x, ground.relief * ground.field->sample(place), level.y);
                mesh.vertices.push_back({.position = position, .normal = ground.normalUnder(position)});
                number = static_cast<std::uint32_t>(mesh.vertices.size());
            }
            mesh.indices.push_back(number - 1);
        }
    });
    return mesh;
}

} // namespace vitrine::terrain
