#include "content/garden/tortoise.hpp"
#include "core/sampling.hpp"

namespace vitrine::displacement::garden {
namespace {

/// The body is rings of this many points between two caps of 5 by 3 faces. Face 1 of a band looks forward.
constexpr std::uint32_t ringPoints = 16;
constexpr glm::uvec2 capFaces(5, 3);
constexpr float plainTexels = 360.0F;
constexpr float hiddenTexels = 110.0F;

struct Ring {
    float radius; ///< As a fraction of the shell's.
    float level;
    float arch; ///< How much higher it is at the front and the back, where the limbs come out.
    float shell;
};

/// From the crown down, over the rim, back in under it, and down the flanks to the belly.
constexpr std::array<Ring, 8> rings{{{0.6F, 0.55F, 0.0F, 1.0F},
                                     {0.87F, 0.43F, 0.02F, 1.0F},
                                     {0.98F, 0.29F, 0.06F, 1.0F},
                                     {1.1F, 0.185F, 0.115F, 1.0F},
                                     {0.99F, 0.165F, 0.11F, 1.0F},
                                     {0.8F, 0.19F, 0.1F, 0.0F},
                                     {0.82F, 0.1F, 0.02F, 0.0F},
                                     {0.6F, 0.08F, 0.0F, 0.0F}}};
constexpr std::uint32_t limbBand = 5;

/// A cut across a limb.
struct Section {
    glm::vec3 center;
    glm::vec2 radii; ///< Sideways, and up or forward.
    glm::vec3 traits{0.0F};
};

class CageBuilder {
public:
    Cage cage;

    void addBody() {
        for (const Ring& ring : rings) {
            for (std::uint32_t i = 0; i < ringPoints; ++i) {
                const glm::vec2 way = unitCircle(tau * (static_cast<float>(i) - 1.5F) / ringPoints);
                const glm::vec2 place = ring.radius * shellRadii * way;
                const float level = ring.level + (ring.arch * glm::smoothstep(0.2F, 0.8F, std::abs(way.x)));
                addPoint({place.x, level, place.y}, {ring.shell, 0.0F, 0.0F});
            }
        }
        for (std::uint32_t band = 0; band + 1 < rings.size(); ++band) {
            for (std::uint32_t i = 0; i < ringPoints; ++i) {
                const std::uint32_t top = band * ringPoints;
                const std::uint32_t next = (i + 1) % ringPoints;
                addFace({top + ringPoints + next, top + ringPoints + i, top + i, top + next},
                        band < 4 ? plainTexels : hiddenTexels * (band == limbBand ? 2.0F : 1.0F));
            }
        }
        addCap(true);
        addCap(false);
    }

    /// Draws a face of the flanks out through the sections. The face itself becomes the limb's end.
    void addLimb(std::uint32_t place, std::initializer_list<Section> sections, float texelsPerUnit) {
        const std::size_t face = (limbBand * ringPoints) + place;
        geometry::Quad ring = cage.mesh.quads[face];
        glm::vec3 side = cage.mesh.points[ring[1]] - cage.mesh.points[ring[0]];
        glm::vec3 before = 0.5F * (cage.mesh.points[ring[0]] + cage.mesh.points[ring[2]]);
        for (const Section* section = sections.begin(); section != sections.end(); ++section) {
            const glm::vec3 axis = glm::normalize(std::min(section + 1, sections.end() - 1)->center - before);
            side = glm::normalize(side - axis * glm::dot(side, axis));
            const glm::vec3 right = section->radii.x * side;
            const glm::vec3 up = section->radii.y * glm::cross(axis, side);
            geometry::Quad next{};
            std::ranges::transform(
                std::array{-right - up, right - up, right + up, up - right}, next.begin(),
                [&](glm::vec3 offset) { return addPoint(section->center + offset, section->traits); });
            for (std::size_t i = 0; i < 4; ++i) {
                addFace({ring.at(i), ring.at((i + 1) % 4), next.at((i + 1) % 4), next.at(i)}, texelsPerUnit);
            }
            ring = next;
            before = section->center;
        }
        cage.mesh.quads[face] = ring;
        cage.texelsPerUnit[face] = texelsPerUnit;
    }

private:
    std::uint32_t addPoint(glm::vec3 point, glm::vec3 traits) {
        cage.mesh.points.push_back(point);
        cage.traits.push_back(traits);
        return static_cast<std::uint32_t>(cage.traits.size() - 1);
    }

    void addFace(const geometry::Quad& quad, float texelsPerUnit) {
        cage.mesh.quads.push_back(quad);
        cage.texelsPerUnit.push_back(texelsPerUnit);
    }

    /// A ring starts at the cap's corner of most X and least Z, and runs along the front first.
    static std::optional<std::uint32_t> placeOnRing(glm::uvec2 node) {
        if (node.x == capFaces.x || node.y == capFaces.y) {
            return node.y + capFaces.x - node.x;
        }
        if (node.x == 0 || node.y == 0) {
            return (ringPoints / 2) + capFaces.y - node.y + node.x;
        }
        return std::nullopt;
    }

    void addCap(bool crown) {
        const auto firstOfRing = static_cast<std::uint32_t>(crown ? 0 : (rings.size() - 1) * ringPoints);
        std::vector<std::uint32_t> nodes;
        for (unsigned i = 0; i < (capFaces.x + 1) * (capFaces.y + 1); ++i) {
            const glm::uvec2 node(i % (capFaces.x + 1), i / (capFaces.x + 1));
            const glm::vec2 fraction = 0.58F * (2.0F * glm::vec2(node) / glm::vec2(capFaces) - 1.0F);
            const float level = crown ? 0.615F - (0.17F * glm::dot(fraction, fraction)) : 0.075F;
            const std::optional<std::uint32_t> onRing = placeOnRing(node);
            nodes.push_back(onRing ? firstOfRing + *onRing
                                   : addPoint({fraction.x * shellRadii.x, level, fraction.y * shellRadii.y},
                                              {crown ? 1.0F : 0.0F, 0.0F, 0.0F}));
        }
        for (unsigned i = 0; i < capFaces.x * capFaces.y; ++i) {
            const unsigned low = i + (i / capFaces.x);
            const unsigned high = low + capFaces.x + 1;
            addFace(crown ? geometry::Quad{nodes[low], nodes[high], nodes[high + 1], nodes[low + 1]}
                          : geometry::Quad{nodes[low], nodes[low + 1], nodes[high + 1], nodes[high]},
                    crown ? plainTexels : hiddenTexels);
        }
    }
};

} // namespace

Cage tortoiseCage() {
    CageBuilder builder;
    builder.addBody();
    const glm::vec3 head(0.0F, 1.0F, 0.0F);
    builder.addLimb(1,
                    {{{0.49F, 0.225F, 0.0F}, {0.078F, 0.066F}},
                     {{0.59F, 0.29F, 0.0F}, {0.064F, 0.062F}},
                     {{0.645F, 0.385F, 0.0F}, {0.058F, 0.058F}},
                     {{0.7F, 0.445F, 0.0F}, {0.076F, 0.07F}, head},
                     {{0.785F, 0.46F, 0.0F}, {0.07F, 0.066F}, head},
                     {{0.865F, 0.45F, 0.0F}, {0.036F, 0.044F}, head}},
                    1.4F * plainTexels);
    builder.addLimb(9, {{{-0.47F, 0.19F, 0.0F}, {0.04F, 0.04F}}, {{-0.6F, 0.12F, 0.03F}, {0.012F, 0.012F}}},
                    plainTexels);
    const glm::vec3 leg(0.0F, 0.0F, 1.0F);
    const std::array<std::uint32_t, 4> hips{3, 15, 7, 11};
    for (std::size_t i = 0; i < hips.size(); ++i) {
        const glm::vec2 foot = footprints.at(i);
        const glm::vec2 hip = 0.68F * shellRadii * glm::sign(foot);
        const auto over = [&](float fraction, float level) {
            const glm::vec2 place = glm::mix(hip, foot, fraction);
            return glm::vec3(place.x, level, place.y);
        };
        builder.addLimb(hips.at(i),
                        {{over(0.15F, 0.205F), {0.066F, 0.062F}},
                         {over(0.8F, 0.165F), {0.08F, 0.072F}, leg},
                         {over(0.92F, 0.07F), {0.066F, 0.06F}, leg},
                         {over(1.0F, 0.01F), {0.084F, 0.08F}, leg},
                         {over(1.0F, -0.015F), {0.078F, 0.074F}, leg}},
                        plainTexels);
    }
    return std::move(builder.cage);
}

} // namespace vitrine::displacement::garden
