#include "scene/inside_view.hpp"

#include "core/sampling.hpp"
#include "geometry/coarse_shell.hpp"
#include "reference/ray_scene.hpp"

#include <algorithm>

namespace vitrine {
namespace {

constexpr glm::vec3 skyward(0.0F, 1.0F, 0.0F);
constexpr int headings = 16;
constexpr float insideFov = 60.0F;

glm::vec3 headingOf(int index) {
    const glm::vec2 level = unitCircle(tau * static_cast<float>(index) / headings);
    return {level.x, 0.0F, level.y};
}

/// Whether there is enough level and upright area for a floor and walls. It spares most objects the rays.
bool mayEnclose(const Model& shell) {
    const glm::vec3 extent = shell.bounds.extent();
    double level = 0.0;
    double upright = 0.0;
    for (std::size_t first = 0; first < shell.mesh.indices.size(); first += 3) {
        const auto corner = [&](std::size_t which) {
            return glm::dvec3(shell.mesh.vertices[shell.mesh.indices[first + which]].position);
        };
        const glm::dvec3 across = 0.5 * glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        const double area = glm::length(across);
        level += std::abs(across.y) > 0.99 * area ? area : 0.0;
        upright += std::abs(across.y) < 0.3 * area ? area : 0.0;
    }
    return extent.y > 0.0F && level > 0.2 * extent.x * extent.z && upright > 0.5 * (extent.x + extent.z) * extent.y;
}

/// What a camera sees, in a very small picture.
struct Glance {
    Camera camera;
    std::vector<reference::Hit> hits;
    float edges = 0.0F;    ///< The fraction of neighbouring pixels that lie on different planes.
    float backs = 0.0F;    ///< The fraction of hits that are on the back of a face.
    float openness = 0.0F; ///< The geometric mean of the distances.

    [[nodiscard]] float appeal() const { return (edges + 0.05F) * openness * openness * (1.2F - backs); }
};

class Surveyor {
public:
    explicit Surveyor(Model shell) : bounds_(shell.bounds), rays_(std::make_shared<const Model>(std::move(shell))) {}

    [[nodiscard]] Glance glance(const Camera& camera, Size size) const {
        Glance seen{camera};
        std::vector<std::optional<reference::Hit>> pixels;
        double logSum = 0.0;
        int pairs = 0;
        for (int pixel = 0; pixel < size.width * size.height; ++pixel) {
            const glm::ivec2 place(pixel % size.width, pixel / size.width);
            const std::optional<reference::Hit> hit =
                rays_.intersect({camera.pose.eye, camera.rayThrough(glm::vec2(place) + 0.5F, size)});
            pixels.push_back(hit);
            if (!hit) {
                continue;
            }
            seen.hits.push_back(*hit);
            seen.backs += hit->front ? 0.0F : 1.0F;
            logSum += std::log(std::clamp(hit->distance / bounds_.diagonal(), 1e-4F, 1.0F));
            for (const int before : {place.x > 0 ? pixel - 1 : -1, pixel - size.width}) {
                if (before >= 0 && pixels[static_cast<std::size_t>(before)]) {
                    seen.edges += onOnePlane(*hit, *pixels[static_cast<std::size_t>(before)]) ? 0.0F : 1.0F;
                    ++pairs;
                }
            }
        }
        const auto count = static_cast<float>(std::max<std::size_t>(seen.hits.size(), 1));
        seen.edges /= static_cast<float>(std::max(pairs, 1));
        seen.backs /= count;
        seen.openness = seen.hits.empty() ? 0.0F : static_cast<float>(std::exp(logSum / count));
        return seen;
    }

    /// At the height of an eye over each floor, wherever walls stand all round. The roomiest come first.
    /// None if most of the plan is open to a side, as in a doll's house.
    [[nodiscard]] std::vector<glm::vec3> standpoints() const {
        constexpr int spots = 11;
        int covered = 0;
        int enclosed = 0;
        std::vector<std::pair<float, glm::vec3>> found;
        for (int spot = 0; spot < spots * spots; ++spot) {
            const glm::vec2 across = (glm::vec2(spot % spots, spot / spots) + 0.503F) / float{spots};
            const glm::vec3 top = glm::mix(bounds_.min, bounds_.max, glm::vec3(across.x, 1.0F, across.y));
            const std::size_t before = found.size();
            addStandpointsUnder(top, found);
            enclosed += found.size() > before ? 1 : 0;
            covered += rays_.occluded({top + gap() * skyward, -skyward}) ? 1 : 0;
        }
        if (enclosed < 2 * covered / 5) {
            return {};
        }
        std::ranges::stable_sort(found, std::greater(), &std::pair<float, glm::vec3>::first);
        std::vector<glm::vec3> eyes;
        std::ranges::transform(found, std::back_inserter(eyes), &std::pair<float, glm::vec3>::second);
        return eyes;
    }

    [[nodiscard]] bool isRoofed(glm::vec3 eye) const { return rays_.occluded({eye, skyward}); }

    /// The sun that lights nearest to a third of what is seen, and the fraction that it lights.
    [[nodiscard]] std::pair<glm::vec3, float> sunFor(const Glance& seen) const {
        constexpr std::uint32_t tries = 192;
        constexpr float wanted = 0.33F;
        std::pair best(skyward, 0.0F);
        for (std::uint32_t attempt = 0; attempt < tries; ++attempt) {
            const glm::vec2 unit = sobol(attempt) + 0.5F / tries;
            const float elevation = glm::radians(glm::mix(15.0F, 72.0F, unit.x));
            const glm::vec2 level = std::cos(elevation) * unitCircle(tau * unit.y);
            const glm::vec3 sun = glm::round(100.0F * glm::vec3(level.x, std::sin(elevation), level.y)) / 100.0F;
            const auto isLit = [this, toSun = glm::normalize(sun)](const reference::Hit& hit) {
                return glm::dot(hit.normal, toSun) > 0.25F &&
                       !rays_.occluded({hit.position + gap() * hit.normal, toSun});
            };
            const float lit =
                static_cast<float>(std::ranges::count_if(seen.hits, isLit)) / static_cast<float>(seen.hits.size());
            best = std::abs(lit - wanted) < std::abs(best.second - wanted) ? std::pair(sun, lit) : best;
        }
        return best;
    }

private:
    [[nodiscard]] float gap() const { return 1e-4F * bounds_.diagonal(); }

    [[nodiscard]] bool onOnePlane(const reference::Hit& one, const reference::Hit& other) const {
        return glm::dot(one.normal, other.normal) > 0.9F &&
               std::abs(glm::dot(one.position - other.position, one.normal + other.normal)) <
                   4e-3F * bounds_.diagonal();
    }

    /// The distances to the walls in every heading; nothing if more than one is open.
    [[nodiscard]] std::optional<std::array<float, headings>> wallsAround(glm::vec3 eye) const {
        std::array<float, headings> distances{};
        int open = 0;
        for (int index = 0; float& distance : distances) {
            const auto wall = rays_.intersect({eye, headingOf(index++), {bounds_.diagonal()}});
            distance = wall ? wall->distance : 0.5F * bounds_.diagonal();
            open += wall ? 0 : 1;
        }
        return open <= 1 ? std::optional(distances) : std::nullopt;
    }

    void addStandpointsUnder(glm::vec3 top, std::vector<std::pair<float, glm::vec3>>& found) const {
        constexpr int mostLayers = 16;
        const float size = bounds_.diagonal();
        glm::vec3 above = top + gap() * skyward;
        for (int layer = 0; layer < mostLayers; ++layer) {
            const std::optional<reference::Hit> floor = rays_.intersect({above, -skyward});
            if (!floor) {
                return;
            }
            above = floor->position - gap() * skyward;
            const float headroom = floor->distance;
            if (floor->normal.y < 0.95F || headroom < 0.02F * size) {
                continue;
            }
            const glm::vec3 eye = floor->position + std::min(0.5F * headroom, 0.2F * size) * skyward;
            if (const auto walls = wallsAround(eye)) {
                // In a tall hall the eye stays low, by a share of the hall's width.
                float width = size;
                float room = 0.0F;
                for (std::size_t index = 0; index < headings; ++index) {
                    width = std::min(width, walls->at(index) + walls->at((index + (headings / 2)) % headings));
                    room += walls->at(index);
                }
                const glm::vec3 lowered(eye.x, std::min(eye.y, floor->position.y + (0.35F * width)), eye.z);
                if (wallsAround(lowered) && std::ranges::min(*walls) > 0.1F * width && room > 0.06F * size * headings) {
                    const float storey = (floor->position.y - bounds_.min.y) / bounds_.extent().y;
                    // The back of a face is more often the bottom of a solid than a floor.
                    found.emplace_back(room / size * headroom / size * (1.5F - storey) * (floor->front ? 1.0F : 0.1F),
                                       lowered);
                }
            }
        }
    }

    Bounds bounds_;
    reference::RayScene rays_;
};

/// The best from each standpoint, and the best of those first.
std::vector<Glance> glancesFrom(std::span<const glm::vec3> eyes, const Surveyor& surveyor, float size) {
    std::vector<Glance> best;
    for (const glm::vec3 eye : eyes) {
        std::vector<Glance> all;
        all.reserve(headings);
        for (int index = 0; index < headings; ++index) {
            all.push_back(surveyor.glance({{eye, eye + 0.25F * size * (headingOf(index) + 0.08F * skyward)}, insideFov},
                                          {16, 9}));
        }
        best.push_back(*std::ranges::max_element(all, {}, &Glance::appeal));
    }
    std::ranges::stable_sort(best, std::greater(), &Glance::appeal);
    return best;
}

/// From within, a solid shows only the backs of its faces. A room shows fronts: of its walls, or of what it holds.
/// A bare one is told from a cup or a crate by its roof, or by having no outside.
bool showsMoreInside(const Glance& inside, const Glance& outside, bool roofed) {
    const bool bareRoom = inside.backs < 0.5F && (outside.backs > 0.5F || (roofed && outside.edges < 0.15F));
    return bareRoom || (inside.backs < 0.97F && inside.edges > 1.3F * outside.edges);
}

} // namespace

std::optional<InsideView> findInsideView(const Asset& asset, const Bounds& detail) {
    Model shell = geometry::coarseShell(asset, detail);
    if (!mayEnclose(shell)) {
        return std::nullopt;
    }
    const Surveyor surveyor(std::move(shell));
    std::vector<glm::vec3> eyes = surveyor.standpoints();
    eyes.resize(std::min<std::size_t>(eyes.size(), 48));
    std::vector<Glance> glances = glancesFrom(eyes, surveyor, detail.diagonal());
    constexpr Size finer{48, 27};
    if (glances.empty() || glances.front().hits.empty() ||
        !showsMoreInside(surveyor.glance(glances.front().camera, finer),
                         surveyor.glance(Camera::framing(detail), finer),
                         surveyor.isRoofed(glances.front().camera.pose.eye))) {
        return std::nullopt;
    }
    InsideView view;
    float bestAppeal = -1.0F;
    for (const Glance& seen : std::span(glances).first(std::min<std::size_t>(glances.size(), 4))) {
        const auto [sun, lit] = seen.hits.empty() ? std::pair(skyward, 0.0F) : surveyor.sunFor(seen);
        if (const float appeal = seen.appeal() * (0.3F + std::min(lit, 0.15F)); appeal > bestAppeal) {
            bestAppeal = appeal;
            view = {seen.camera, lit > 0.0F ? std::optional(sun) : std::nullopt};
        }
    }
    return view;
}

} // namespace vitrine
