#include "geometry/polygon.hpp"

#include <algorithm>

namespace vitrine::geometry {
namespace {

/// Ear clipping (Meisters 1975), with turns measured about the polygon's own normal.
class EarClipper {
public:
    explicit EarClipper(std::span<const glm::vec3> outline) : outline_(outline), links_(outline.size()) {
        const std::size_t count = outline.size();
        for (std::size_t i = 0; i < count; ++i) {
            links_[i] = {(i + count - 1) % count, (i + 1) % count};
            normal_ += glm::cross(edge(0, i), edge(0, links_[i].next));
        }
        for (std::size_t i = 0; i < count; ++i) {
            if (turn(links_[i].previous, i, links_[i].next) <= 0.0) {
                notConvex_.push_back(i);
            }
        }
    }

    std::vector<std::size_t> run() {
        std::vector<std::size_t> triangles;
        std::size_t corner = 1;
        std::size_t misses = 0;
        for (std::size_t left = outline_.size(); left >= 3;) {
            const Link link = links_[corner];
            // A self-crossing outline may have no ear; after one lap without any, cut the rest as they come.
            if (left == 3 || misses >= left || isEar(corner)) {
                triangles.insert(triangles.end(), {link.previous, corner, link.next});
                links_[link.previous].next = link.next;
                links_[link.next].previous = link.previous;
                std::erase(notConvex_, corner);
                misses = misses >= left ? misses : 0;
                --left;
            } else {
                ++misses;
            }
            corner = link.next;
        }
        return triangles;
    }

private:
    struct Link {
        std::size_t previous = 0;
        std::size_t next = 0;
    };

    [[nodiscard]] glm::dvec3 edge(std::size_t from, std::size_t to) const {
        return glm::dvec3(outline_[to]) - glm::dvec3(outline_[from]);
    }

    [[nodiscard]] double turn(std::size_t a, std::size_t b, std::size_t c) const {
        return glm::dot(glm::cross(edge(a, b), edge(a, c)), normal_);
    }

    [[nodiscard]] bool isEar(std::size_t tip) const {
        const std::size_t a = links_[tip].previous;
        const std::size_t c = links_[tip].next;
        // If any corner is inside the ear then one that is not convex is, so only those need testing.
        return turn(a, tip, c) > 0.0 && std::ranges::none_of(notConvex_, [&](std::size_t other) {
                   const glm::vec3 point = outline_[other];
                   const bool shared = point == outline_[a] || point == outline_[tip] || point == outline_[c];
                   return !shared && turn(a, tip, other) >= 0.0 && turn(tip, c, other) >= 0.0 &&
                          turn(c, a, other) >= 0.0;
               });
    }

    std::span<const glm::vec3> outline_;
    std::vector<Link> links_;
    std::vector<std::size_t> notConvex_;
    glm::dvec3 normal_{0.0};
};

} // namespace

std::vector<std::size_t> triangulate(std::span<const glm::vec3> outline) {
    return outline.size() == 3 ? std::vector<std::size_t>{0, 1, 2} : EarClipper(outline).run();
}

} // namespace vitrine::geometry
