#include "techniques/displacement/figure_baker.hpp"

#include "core/parallel.hpp"

namespace vitrine::displacement {
namespace {

constexpr int atlasWidth = 1024;
/// Texels around a chart, which continue its surface. Charts lie on a grid as wide, so three mip levels keep apart.
constexpr int gutter = 4;
constexpr int atlasLevels = 3;

const std::array<glm::vec2, 4> cornerPlaces{{{0.0F, 0.0F}, {1.0F, 0.0F}, {1.0F, 1.0F}, {0.0F, 1.0F}}};

/// In texels, without the gutter.
struct Chart {
    glm::ivec2 corner{0};
    glm::ivec2 size{0};
};

struct Atlas {
    std::vector<Chart> charts;
    Size size;
    float texelsPerUnit = 0.0F; ///< The most that any chart has.
};

/// Shelves of charts, the tallest first.
Atlas layOut(const Cage& cage, std::span<const Patch> patches) {
    Atlas atlas{.texelsPerUnit = std::ranges::max(cage.texelsPerUnit)};
    for (std::size_t face = 0; face < cage.mesh.quads.size(); ++face) {
        const Patch& first = patches[4 * face];
        const Patch& last = patches[(4 * face) + 3];
        const auto through = [middle = first[2].bezier.point](const PatchCorner& from, const PatchCorner& to) {
            return glm::distance(from.bezier.point, middle) + glm::distance(middle, to.bezier.point);
        };
        const glm::vec2 texels =
            cage.texelsPerUnit[face] * glm::vec2(through(first[3], last[1]), through(first[1], last[3]));
        const glm::ivec2 size = gutter * glm::ivec2(glm::ceil(texels / float{gutter}));
        atlas.charts.push_back({.size = glm::clamp(size, 2 * gutter, atlasWidth - (2 * gutter))});
    }
    std::vector<Chart*> order;
    std::ranges::transform(atlas.charts, std::back_inserter(order), [](Chart& chart) { return &chart; });
    std::ranges::stable_sort(order, std::greater(), [](const Chart* chart) { return chart->size.y; });
    glm::ivec2 next(0);
    atlas.size.width = atlasWidth;
    for (Chart* chart : order) {
        const glm::ivec2 padded = chart->size + 2 * gutter;
        next = next.x + padded.x > atlasWidth ? glm::ivec2(0, atlas.size.height) : next;
        chart->corner = next + gutter;
        next.x += padded.x;
        atlas.size.height = std::max(atlas.size.height, next.y + padded.y);
    }
    return atlas;
}

/// With points, normals and tangents.
std::vector<Patch> smoothPatchesOf(const geometry::QuadMesh& mesh) {
    const auto beziers = geometry::limitPatchesOf(mesh);
    std::vector<glm::vec3> normals(mesh.points.size(), glm::vec3(0.0F));
    for (std::size_t index = 0; index < 4 * beziers.size(); ++index) {
        const geometry::BezierCorner& corner = beziers[index / 4].at(index % 4);
        normals[mesh.quads[index / 4].at(index % 4)] +=
            glm::normalize(glm::cross(corner.ahead - corner.point, corner.behind - corner.point));
    }
    std::vector<Patch> patches(beziers.size());
    for (std::size_t index = 0; index < 4 * beziers.size(); ++index) {
        const std::size_t side = index % 4;
        const geometry::BezierCorner& corner = beziers[index / 4].at(side);
        const glm::vec3 alongU = (side % 2 == 0 ? corner.ahead : corner.behind) - corner.point;
        patches[index / 4].at(side) = {.bezier = corner,
                                       .normal = glm::normalize(normals[mesh.quads[index / 4].at(side)]),
                                       .tangent = glm::normalize(cornerPlaces.at(side).x == 0.0F ? alongU : -alongU)};
    }
    return patches;
}

/// One face of the cage: its four patches, and the traits at their corners.
struct Face {
    std::span<const Patch> patches;
    std::span<const std::array<geometry::BezierCorner, 4>> traits;
};

void bakeChart(Relief& relief, const Chart& chart, const Face& face,
               const std::function<HideSample(const HidePoint&)>& pattern) {
    struct Texel {
        glm::vec3 displaced{0.0F};
        glm::mat3 frame{1.0F};
        float ambientVisibility = 1.0F;
    };
    const glm::ivec2 padded = chart.size + 2 * gutter;
    Image<Texel> texels({padded.x, padded.y}, 1);
    for (int i = 0; i < padded.x * padded.y; ++i) {
        const glm::ivec2 texel(i % padded.x, i / padded.x);
        const glm::vec2 place = 2.0F * (glm::vec2(texel - gutter) + 0.5F) / glm::vec2(chart.size);
        const glm::uvec2 quarter(glm::greaterThanEqual(place, glm::vec2(1.0F)));
        const glm::vec2 at = place - glm::vec2(quarter);
        const Patch& patch = face.patches[quarter.x + (2 * quarter.y)];
        const HidePoint point{
            .position = smoothPointOf(patch, at),
            .normal = glm::normalize(acrossPatch(patch, &PatchCorner::normal, at)),
            .traits = acrossPatch(face.traits[quarter.x + (2 * quarter.y)], &geometry::BezierCorner::point, at)};
        const HideSample sample = pattern(point);
        storeCarving(relief.maps, chart.corner - gutter + texel, sample.carving, relief.depth);
        const glm::vec3 bitangent =
            glm::normalize(glm::cross(point.normal, acrossPatch(patch, &PatchCorner::tangent, at)));
        texels.at(texel.x,
                  texel.y) = {point.position + point.normal * (sample.carving.height - relief.datum * relief.depth),
                              {glm::cross(bitangent, point.normal), bitangent, point.normal},
                              sample.ambientVisibility};
    }
    for (int i = 0; i < padded.x * padded.y; ++i) {
        const glm::ivec2 texel(i % padded.x, i / padded.x);
        const glm::ivec2 low = glm::max(texel - 1, 0);
        const glm::ivec2 high = glm::min(texel + 1, padded - 1);
        const Texel& here = texels.at(texel.x, texel.y);
        const glm::vec3 normal = glm::cross(texels.at(high.x, texel.y).displaced - texels.at(low.x, texel.y).displaced,
                                            texels.at(texel.x, high.y).displaced - texels.at(texel.x, low.y).displaced);
        storeNormal(relief.maps, chart.corner - gutter + texel,
                    glm::normalize(normal * here.frame + glm::vec3(0, 0, 1e-12F)), here.ambientVisibility);
    }
}

void place(PatchCorner& corner, const glm::mat4& placement) {
    for (glm::vec3* point : {&corner.bezier.point, &corner.bezier.ahead, &corner.bezier.behind, &corner.bezier.inner}) {
        *point = placement * glm::vec4(*point, 1.0F);
    }
    corner.normal = glm::mat3(placement) * corner.normal;
    corner.tangent = glm::mat3(placement) * corner.tangent;
}

} // namespace

PatchSurface bakeFigure(const Cage& cage, const FigureOptions& options,
                        const std::function<HideSample(const HidePoint&)>& pattern) {
    const geometry::QuadMesh mesh = geometry::subdivided(cage.mesh);
    const auto traits = geometry::limitPatchesOf(geometry::subdivided({cage.traits, cage.mesh.quads}));
    PatchSurface surface{.patches = smoothPatchesOf(mesh), .curved = true};
    const Atlas atlas = layOut(cage, surface.patches);
    Relief relief{.size = atlas.size.vec() / atlas.texelsPerUnit,
                  .depth = options.depth,
                  .datum = options.datum,
                  .levels = atlasLevels,
                  .maps = blankMaps(atlas.size)};
    parallelFor(static_cast<int>(atlas.charts.size()), [&](int index) {
        const auto face = static_cast<std::size_t>(index);
        bakeChart(relief, atlas.charts[face],
                  {std::span(surface.patches).subspan(4 * face, 4), std::span(traits).subspan(4 * face, 4)}, pattern);
    });
    for (std::size_t index = 0; index < 4 * surface.patches.size(); ++index) {
        const std::size_t patch = index / 4;
        const Chart& chart = atlas.charts[patch / 4];
        const glm::vec2 inFace = 0.5F * (glm::vec2(patch % 2, patch / 2 % 2) + cornerPlaces.at(index % 4));
        PatchCorner& corner = surface.patches[patch].at(index % 4);
        corner.uv = (glm::vec2(chart.corner) + inFace * glm::vec2(chart.size)) / atlas.size.vec();
        place(corner, options.placement);
    }
    surface.relief = std::make_shared<const Relief>(std::move(relief));
    stitch(surface, mesh.quads);
    return surface;
}

} // namespace vitrine::displacement
