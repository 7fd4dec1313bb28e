#include "techniques/displacement/patch_surface.hpp"

#include "core/parallel.hpp"

#include <map>

namespace vitrine::displacement {
namespace {

constexpr int finestLevel = 64;

glm::vec4 bernstein(float t) {
    const float s = 1.0F - t;
    return {s * s * s, 3.0F * s * s * t, 3.0F * s * t * t, t * t * t};
}

glm::vec3 flatPointOf(const Patch& patch, glm::vec2 at) {
    const std::array corners{patch[0].bezier, patch[1].bezier, patch[2].bezier, patch[3].bezier};
    return acrossPatch(corners, &geometry::BezierCorner::point, at);
}

/// The most by which a grid of heights differs from the bilinear one through every `stride`th of them.
float lostAtStride(const FloatImage& heights, int stride) {
    const int side = heights.width() - 1;
    const float perSample = 1.0F / static_cast<float>(stride);
    float lost = 0.0F;
    for (int y = 0; y <= side; ++y) {
        const int low = std::min(y - (y % stride), side - stride);
        const float up = perSample * static_cast<float>(y - low);
        const std::span<const float> row = heights.row(y);
        for (int left = 0; left < side; left += stride) {
            const float first = glm::mix(heights.at(left, low), heights.at(left, low + stride), up);
            const float last = glm::mix(heights.at(left + stride, low), heights.at(left + stride, low + stride), up);
            for (int x = 0; x <= stride; ++x) {
                const float between = first + ((last - first) * perSample * static_cast<float>(x));
                lost = std::max(lost, std::abs(row.begin()[left + x] - between));
            }
        }
    }
    return lost;
}

PatchError errorOf(const PatchSurface& surface, const Patch& patch) {
    const Relief& relief = *surface.relief;
    const glm::vec2 texels = glm::abs(patch[2].uv - patch[0].uv) * relief.maps.heights.size().vec();
    const int side = std::max(texels.x, texels.y) > 32.0F ? finestLevel : finestLevel / 2;
    FloatImage heights({side + 1, side + 1}, 1);
    for (int y = 0; y <= side; ++y) {
        for (int x = 0; x <= side; ++x) {
            const glm::vec2 at = glm::vec2(x, y) / static_cast<float>(side);
            heights.at(x, y) = relief.depth * heightAt(relief, acrossPatch(patch, &PatchCorner::uv, at));
        }
    }
    PatchError error;
    for (std::size_t level = 0; level < error.heights.size(); ++level) {
        // Vertices seldom fall on the samples, so a level that has as many still loses something.
        const int stride = side >> level;
        error.heights.at(level) = stride > 1 ? lostAtStride(heights, stride) : 0.3F * error.heights.at(level - 1);
    }
    for (int i = 0; i < 25 && surface.curved; ++i) {
        const glm::vec2 at = 0.25F * glm::vec2(i % 5, i / 5);
        error.sag = std::max(error.sag, glm::distance(smoothPointOf(patch, at), flatPointOf(patch, at)));
    }
    return error;
}

PatchError greaterOf(PatchError a, const PatchError& b) {
    std::ranges::transform(a.heights, b.heights, a.heights.begin(), [](float x, float y) { return std::max(x, y); });
    a.sag = std::max(a.sag, b.sag);
    return a;
}

} // namespace

Bounds baseBoundsOf(std::span<const Patch> patches) {
    Bounds bounds;
    for (const Patch& patch : patches) {
        for (const PatchCorner& corner : patch) {
            const geometry::BezierCorner& bezier = corner.bezier;
            for (const glm::vec3 point : {bezier.point, bezier.ahead, bezier.behind, bezier.inner}) {
                bounds.include(point);
            }
        }
    }
    return bounds;
}

glm::vec3 smoothPointOf(const Patch& patch, glm::vec2 at) {
    const geometry::BezierCorner& a = patch[0].bezier;
    const geometry::BezierCorner& b = patch[1].bezier;
    const geometry::BezierCorner& c = patch[2].bezier;
    const geometry::BezierCorner& d = patch[3].bezier;
    const glm::vec4 across = bernstein(at.x);
    return glm::mat4x3(glm::mat4x3(a.point, a.ahead, b.behind, b.point) * across,
                       glm::mat4x3(a.behind, a.inner, b.inner, b.ahead) * across,
                       glm::mat4x3(d.ahead, d.inner, c.inner, c.behind) * across,
                       glm::mat4x3(d.point, d.behind, c.ahead, c.point) * across) *
           bernstein(at.y);
}

glm::vec3 displacedPointOf(const PatchSurface& surface, const Patch& patch, glm::vec2 at, float heightScale) {
    glm::vec2 uv = acrossPatch(patch, &PatchCorner::uv, at);
    const std::array onEdge{at.y == 0.0F, at.x == 1.0F, at.y == 1.0F, at.x == 0.0F};
    const std::array along{at.x, at.y, 1.0F - at.x, 1.0F - at.y};
    for (std::size_t side = 0; side < 4; ++side) {
        if (const PatchCorner& corner = patch.at(side); onEdge.at(side) && along.at(side) < 1.0F) {
            const glm::vec4 ends = corner.ownersEdgeUvs;
            uv = along.at(side) == 0.0F ? corner.ownersUv
                                        : glm::mix(glm::vec2(ends), glm::vec2(ends.z, ends.w), along.at(side));
        }
    }
    const Relief& relief = *surface.relief;
    const float offset = (heightAt(relief, uv) - relief.datum) * relief.depth * heightScale;
    return (surface.curved ? smoothPointOf(patch, at) : flatPointOf(patch, at)) +
           offset * glm::normalize(acrossPatch(patch, &PatchCorner::normal, at));
}

void stitch(PatchSurface& surface, std::span<const geometry::Quad> quads) {
    parallelFor(static_cast<int>(surface.patches.size()), [&surface](int index) {
        Patch& patch = surface.patches[static_cast<std::size_t>(index)];
        const PatchError error = errorOf(surface, patch);
        for (PatchCorner& corner : patch) {
            corner.ownError = error;
            corner.edgeError = error;
        }
    });
    // The first patch to reach a corner or an edge owns it.
    std::map<std::uint32_t, glm::vec2> cornerUvs;
    std::map<std::pair<std::uint32_t, std::uint32_t>, PatchCorner*> edgeOwners;
    for (std::size_t index = 0; index < 4 * quads.size(); ++index) {
        Patch& patch = surface.patches[index / 4];
        PatchCorner& corner = patch.at(index % 4);
        const std::uint32_t from = quads[index / 4].at(index % 4);
        const std::uint32_t to = quads[index / 4].at((index + 1) % 4);
        corner.ownersUv = cornerUvs.try_emplace(from, corner.uv).first->second;
        corner.ownersEdgeUvs = {corner.uv, patch.at((index + 1) % 4).uv};
        if (const auto [known, isNew] = edgeOwners.try_emplace(std::minmax(from, to), &corner); !isNew) {
            PatchCorner& owner = *known->second;
            const glm::vec4 ends = owner.ownersEdgeUvs; // The owner runs along the edge the other way.
            corner.ownersEdgeUvs = {ends.z, ends.w, ends.x, ends.y};
            corner.edgeError = greaterOf(corner.edgeError, owner.edgeError);
            owner.edgeError = corner.edgeError;
        }
    }
}

PatchSurface patchesOf(const Panel& panel) {
    const glm::vec2 texels = panel.tiles() * panel.relief->maps.heights.size().vec();
    const glm::uvec2 count(glm::max(glm::ceil(texels / float{finestLevel}), 1.0F));
    PatchSurface surface{.relief = panel.relief};
    std::vector<geometry::Quad> quads;
    const auto addPatch = [&](glm::uvec2 first) {
        Patch& patch = surface.patches.emplace_back();
        geometry::Quad& quad = quads.emplace_back();
        const std::array<glm::uvec2, 4> offsets{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
        for (std::size_t corner = 0; corner < 4; ++corner) {
            const glm::uvec2 node = first + offsets.at(corner);
            const glm::vec2 fraction = glm::vec2(node) / glm::vec2(count);
            const glm::vec3 point = panel.placement * glm::vec4(fraction * panel.size, 0.0F, 1.0F);
            quad.at(corner) = (node.y * (count.x + 1)) + node.x;
            patch.at(corner) = {.bezier = {point, point, point, point},
                                .normal = panel.placement[2],
                                .tangent = panel.placement[0],
                                .uv = fraction * panel.tiles()};
        }
    };
    // In bands two patches high, so that those drawn together lie together.
    for (unsigned band = 0; band < count.y; band += 2) {
        for (unsigned x = 0; x < count.x; ++x) {
            for (unsigned y = band; y < std::min(band + 2, count.y); ++y) {
                addPatch({x, y});
            }
        }
    }
    stitch(surface, quads);
    return surface;
}

} // namespace vitrine::displacement
