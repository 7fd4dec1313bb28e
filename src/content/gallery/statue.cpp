#include "content/gallery/statue.hpp"

#include "core/parallel.hpp"
#include "core/sampling.hpp"
#include "geometry/simplifier.hpp"

#include <glm/gtc/matrix_integer.hpp>

namespace vitrine::environment {
namespace {

// Signed distances, or near enough.

float egg(glm::vec3 point, glm::vec3 center, glm::vec3 radii) {
    const glm::vec3 scaled = (point - center) / radii;
    const float reach = glm::length(scaled);
    return reach * (reach - 1.0F) / std::max(glm::length(scaled / radii), 1e-6F);
}

/// Between two balls, each a centre and a radius.
float limb(glm::vec3 point, glm::vec4 from, glm::vec4 to) {
    const glm::vec3 axis(to - from);
    const glm::vec4 ball =
        glm::mix(from, to, std::clamp(glm::dot(point - glm::vec3(from), axis) / glm::dot(axis, axis), 0.0F, 1.0F));
    return glm::distance(point, glm::vec3(ball)) - ball.w;
}

/// A union with a fillet of that width.
float join(float a, float b, float width) {
    const float overlap = std::max(width - std::abs(a - b), 0.0F);
    return std::min(a, b) - (0.25F * overlap * overlap / width);
}

float carve(float solid, float hollow, float width) {
    return -join(-solid, hollow, width);
}

/// `p` is on the side of +X.
float catHead(glm::vec3 p) {
    float head = egg(p, {0.0F, 0.805F, 0.1F}, {0.082F, 0.072F, 0.086F});
    head = join(head, egg(p, {0.04F, 0.782F, 0.112F}, {0.046F, 0.04F, 0.048F}), 0.02F);
    head = join(head, limb(p, {0.0F, 0.815F, 0.15F, 0.03F}, {0.0F, 0.788F, 0.203F, 0.014F}), 0.025F);
    head = join(head, egg(p, {0.016F, 0.768F, 0.188F}, {0.022F, 0.018F, 0.023F}), 0.012F);
    head = join(head, egg(p, {0.0F, 0.75F, 0.172F}, {0.021F, 0.014F, 0.026F}), 0.01F);
    const glm::vec3 slanted(p.x, p.y - (0.3F * (p.x - 0.04F)), p.z + (0.55F * (p.x - 0.04F)));
    head = carve(head, egg(slanted, {0.04F, 0.818F, 0.18F}, {0.024F, 0.013F, 0.018F}), 0.008F);
    head = join(head, egg(slanted, {0.04F, 0.817F, 0.158F}, {0.021F, 0.013F, 0.014F}), 0.003F);

    const glm::vec3 flat(p.x, p.y, 0.09F + (1.45F * (p.z - 0.09F + (0.3F * (p.x - 0.06F)))));
    const float ear = carve(limb(flat, {0.05F, 0.85F, 0.09F, 0.043F}, {0.078F, 0.985F, 0.1F, 0.008F}),
                            limb(flat, {0.055F, 0.875F, 0.125F, 0.028F}, {0.077F, 0.968F, 0.114F, 0.006F}), 0.008F);
    return join(head, ear / 1.3F, 0.014F);
}

float catBody(glm::vec3 p) {
    float body = limb(p, {0.0F, 0.17F, -0.11F, 0.135F}, {0.0F, 0.49F, 0.03F, 0.096F});
    body = join(body, egg(p, {0.0F, 0.5F, 0.078F}, {0.088F, 0.125F, 0.092F}), 0.04F);
    body = join(body, limb(p, {0.0F, 0.56F, 0.045F, 0.074F}, {0.0F, 0.76F, 0.075F, 0.056F}), 0.04F);
    body = join(body, egg(p, {0.0F, 0.08F, -0.13F}, {0.13F, 0.1F, 0.135F}), 0.04F);

    float foreleg = limb(p, {0.066F, 0.49F, 0.06F, 0.047F}, {0.052F, 0.27F, 0.112F, 0.034F});
    foreleg = join(foreleg, limb(p, {0.052F, 0.27F, 0.112F, 0.032F}, {0.042F, 0.04F, 0.14F, 0.024F}), 0.01F);
    foreleg = join(foreleg, egg(p, {0.043F, 0.02F, 0.165F}, {0.034F, 0.027F, 0.046F}), 0.025F);
    body = join(body, foreleg, 0.022F);

    const glm::vec3 raised(p.x, p.y - (0.35F * (p.z + 0.06F)), p.z);
    body = join(body, egg(raised, {0.1F, 0.135F, -0.06F}, {0.062F, 0.125F, 0.135F}), 0.018F);
    body = join(body, limb(p, {0.115F, 0.02F, -0.07F, 0.03F}, {0.112F, 0.02F, 0.085F, 0.028F}), 0.012F);

    const glm::vec3 neck(p.x, p.y - 0.648F + (0.3F * (p.z - 0.058F)), p.z - 0.058F);
    const float collar = glm::length(glm::vec2(glm::length(glm::vec2(neck.x, neck.z)) - 0.071F, 0.7F * neck.y)) - 0.01F;
    const float pendant = egg(p, {0.0F, 0.585F, 0.156F}, {0.022F, 0.026F, 0.013F});
    return join(body, std::min(collar, pendant), 0.004F);
}

float cat(glm::vec3 point) {
    // A rounded fold, or the halves would meet in a crease.
    const glm::vec3 mirrored(std::sqrt((point.x * point.x) + 1e-5F), point.y, point.z);
    const float figure = join(catBody(mirrored), point.y > 0.6F ? catHead(mirrored) : 0.1F, 0.025F);
    // The tail lies on the ground, in an arc around one side.
    const glm::vec2 middle(0.0F, -0.04F);
    const float angle = std::clamp(std::atan2(point.x, middle.y - point.z), 0.0F, 2.6F);
    const glm::vec2 along = middle + glm::vec2(0.195F * std::sin(angle), -0.235F * std::cos(angle));
    const float tail = glm::distance(point, {along.x, 0.02F, along.y}) - (0.027F - (0.003F * angle));
    return join(figure, tail, 0.012F);
}

/// Over a few thousandths, which rounds the creases that the mesh is too coarse to follow.
glm::vec3 catNormal(glm::vec3 point) {
    glm::vec3 gradient(0.0F);
    for (const glm::vec3 corner :
         {glm::vec3(1, 1, 1), glm::vec3(1, -1, -1), glm::vec3(-1, 1, -1), glm::vec3(-1, -1, 1)}) {
        gradient += corner * cat(point + 0.003F * corner);
    }
    return glm::normalize(gradient);
}

/// Surface nets (Gibson 1998): a vertex in each cell that the surface crosses, and a quad across each such edge.
class CatMesher {
public:
    CatMesher() {
        parallelFor(count.z * count.y, [this](int row) {
            for (glm::ivec3 at(0, row % count.y, row / count.y); at.x < count.x;) {
                // Far from the surface only the sign matters.
                const float distance = cat(positionOf(at));
                const int run =
                    std::min(std::max(static_cast<int>(0.5F * std::abs(distance) / step), 1), count.x - at.x);
                std::fill_n(&distances_[indexOf(at)], run, distance);
                at.x += run;
            }
        });
        for (int z = 1; z + 1 < count.z; ++z) {
            for (int y = 1; y + 1 < count.y; ++y) {
                for (int x = 1; x + 1 < count.x; ++x) {
                    addQuads({x, y, z});
                }
            }
        }
    }

    Mesh mesh;

private:
    static constexpr float step = 0.0065F;
    static constexpr glm::ivec3 count{68, 163, 88};

    static glm::vec3 positionOf(glm::vec3 at) { return glm::vec3(-0.19F, -0.04F, -0.325F) + step * at; }
    static std::size_t indexOf(glm::ivec3 at) { return (((at.z * count.y) + at.y) * count.x) + at.x; }

    void addQuads(glm::ivec3 at) {
        const glm::imat3x3 unit(1);
        const bool inside = distances_[indexOf(at)] < 0.0F;
        for (int axis = 0; axis < 3; ++axis) {
            if (inside != (distances_[indexOf(at + unit[axis])] < 0.0F)) {
                const glm::ivec3 u = unit[(axis + (inside ? 1 : 2)) % 3];
                const glm::ivec3 v = unit[(axis + (inside ? 2 : 1)) % 3];
                for (const glm::ivec3 cell : {at - u - v, at - v, at, at - u - v, at, at - u}) {
                    mesh.indices.push_back(vertexIn(cell));
                }
            }
        }
    }

    std::uint32_t vertexIn(glm::ivec3 cell) {
        std::uint32_t& number = numbers_[indexOf(cell)];
        if (number == 0) {
            const glm::vec3 middle = positionOf(glm::vec3(cell) + 0.5F);
            mesh.vertices.push_back({.position = middle - catNormal(middle) * cat(middle)});
            number = static_cast<std::uint32_t>(mesh.vertices.size());
        }
        return number - 1;
    }

    std::vector<float> distances_ = std::vector<float>(indexOf({0, 0, count.z}));
    std::vector<std::uint32_t> numbers_ = std::vector<std::uint32_t>(distances_.size()); ///< From 1.
};

} // namespace

std::vector<Vertex> sculptCat() {
    const Mesh dense = CatMesher().mesh;
    std::vector<Vertex> corners;
    for (const std::uint32_t index : geometry::simplified(dense.vertices, dense.indices, 0.0013F)) {
        corners.push_back({dense.vertices[index].position, catNormal(dense.vertices[index].position)});
    }
    return corners;
}

} // namespace vitrine::environment
