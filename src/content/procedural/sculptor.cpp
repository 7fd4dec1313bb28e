#include "content/procedural/sculptor.hpp"

#include "core/sampling.hpp"
#include "geometry/normals.hpp"
#include "geometry/polygon.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>
#include <utility>

namespace vitrine::procedural {
namespace {

/// The normal of a profile's segment at one end: shared with the next segment unless they meet at a crease.
glm::vec2 profileNormal(std::span<const glm::vec2> profile, std::size_t segment, bool atEnd) {
    const auto normalOf = [&](std::size_t i) {
        const glm::vec2 along = glm::normalize(profile[i + 1] - profile[i]);
        return glm::vec2(along.y, -along.x);
    };
    const glm::vec2 own = normalOf(segment);
    if (atEnd ? segment + 2 == profile.size() : segment == 0) {
        return own;
    }
    const glm::vec2 other = normalOf(atEnd ? segment + 1 : segment - 1);
    return glm::dot(own, other) > 0.6F ? glm::normalize(own + other) : own;
}

} // namespace

Sculptor Sculptor::at(glm::vec3 offset) const {
    Sculptor moved = *this;
    moved.toWorld_ = glm::translate(toWorld_, offset);
    return moved;
}

Sculptor Sculptor::turned(float degrees, glm::vec3 axis) const {
    Sculptor moved = *this;
    moved.toWorld_ = glm::rotate(toWorld_, glm::radians(degrees), axis);
    return moved;
}

Sculptor Sculptor::scaled(float factor) const {
    Sculptor moved = *this;
    moved.toWorld_ = glm::scale(toWorld_, glm::vec3(factor));
    return moved;
}

void Sculptor::face(const Paint& paint, std::initializer_list<glm::vec3> corners) const {
    const std::span<const glm::vec3> outline(corners);
    for (std::size_t i = 2; i < outline.size(); ++i) {
        projectedTriangle(paint, outline[0], outline[i - 1], outline[i]);
    }
}

void Sculptor::box(const Paint& paint, glm::vec3 low, glm::vec3 high) const {
    const Bounds bounds{glm::min(low, high), glm::max(low, high)};
    for (unsigned axis = 0; axis < 3; ++axis) {
        const unsigned far = 1U << axis;
        const unsigned u = 1U << ((axis + 1) % 3);
        const unsigned v = 1U << ((axis + 2) % 3);
        face(paint, {bounds.corner(0), bounds.corner(v), bounds.corner(u | v), bounds.corner(u)});
        face(paint, {bounds.corner(far), bounds.corner(far | u), bounds.corner(7), bounds.corner(far | v)});
    }
}

void Sculptor::prism(const Paint& paint, std::span<const glm::vec2> outline, float back, float front) const {
    std::vector<glm::vec3> cap;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const glm::vec2 from = outline[i];
        const glm::vec2 to = outline[(i + 1) % outline.size()];
        face(paint, {{from, back}, {to, back}, {to, front}, {from, front}});
        cap.emplace_back(from, front);
    }
    const std::vector<std::size_t> corners = geometry::triangulate(cap);
    for (std::size_t i = 0; i < corners.size(); i += 3) {
        const glm::vec2 a = outline[corners[i]];
        const glm::vec2 b = outline[corners[i + 1]];
        const glm::vec2 c = outline[corners[i + 2]];
        projectedTriangle(paint, {a, front}, {b, front}, {c, front});
        projectedTriangle(paint, {c, back}, {b, back}, {a, back});
    }
}

void Sculptor::lathe(const Paint& paint, std::span<const glm::vec2> points, const LatheOptions& options) const {
    const float tileSize = paint.finish->tileSize;
    const float widest = std::ranges::max(points, {}, [](glm::vec2 point) { return point.x; }).x;
    const float repeats = std::max(std::round(tau * widest / tileSize), 1.0F);
    const auto segments = static_cast<float>(options.segments);
    float travelled = points[0].y;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const float length = glm::distance(points[i], points[i + 1]);
        const auto corner = [&](int segment, bool atEnd) {
            const float angle = tau * (static_cast<float>(segment % options.segments) + 0.5F) / segments;
            const glm::vec3 outward(std::sin(angle), 0.0F, std::cos(angle));
            const float lobe = static_cast<float>(options.lobes) * angle;
            const glm::vec2 point = points[atEnd ? i + 1 : i];
            const glm::vec2 normal = profileNormal(points, i, atEnd);
            const glm::vec3 lobeTilt = glm::vec3(outward.z, 0.0F, -outward.x) * normal.x * options.lobeDepth *
                                       static_cast<float>(options.lobes) * std::sin(lobe);
            const glm::vec3 smooth = glm::normalize(outward * normal.x + glm::vec3(0.0F, normal.y, 0.0F) + lobeTilt);
            return Vertex{.position = outward * point.x * (1.0F + options.lobeDepth * std::cos(lobe)) +
                                      glm::vec3(0.0F, point.y, 0.0F),
                          .normal = options.faceted ? glm::vec3(0.0F) : smooth,
                          .uv = {repeats * static_cast<float>(segment) / segments,
                                 (travelled + (atEnd ? length : 0.0F)) / tileSize}};
        };
        for (int segment = 0; segment < options.segments; ++segment) {
            quad(paint, corner(segment, false), corner(segment + 1, false), corner(segment + 1, true),
                 corner(segment, true));
        }
        travelled += length;
    }
}

void Sculptor::sheet(const Paint& paint, glm::ivec2 cells, glm::vec2 extent,
                     const std::function<glm::vec3(glm::vec2)>& positionAt) const {
    const glm::vec2 step = 1.0F / glm::vec2(cells);
    std::vector<Vertex> below;
    std::vector<Vertex> above;
    for (int y = 0; y <= cells.y; ++y) {
        above.clear();
        for (int x = 0; x <= cells.x; ++x) {
            const glm::vec2 uv = glm::vec2(x, y) * step;
            const auto slope = [&](glm::vec2 reach) {
                return positionAt(glm::min(uv + reach, 1.0F)) - positionAt(glm::max(uv - reach, 0.0F));
            };
            above.push_back({.position = positionAt(uv),
                             .normal = geometry::faceNormal(glm::vec3(0.0F), slope({0.3F * step.x, 0.0F}),
                                                            slope({0.0F, 0.3F * step.y})),
                             .uv = uv * extent / paint.finish->tileSize});
        }
        for (std::size_t x = 1; x < below.size(); ++x) {
            quad(paint, below[x - 1], below[x], above[x], above[x - 1]);
        }
        std::swap(below, above);
    }
}

void Sculptor::tube(const Paint& paint, int segments, glm::vec2 radii, const std::function<glm::vec3(float)>& curve,
                    int sides) const {
    // One reference direction for the whole rod keeps it from twisting.
    const glm::vec3 chord = curve(1.0F) - curve(0.0F);
    const glm::vec3 reference = basisAround(glm::normalize(chord))[0];
    sheet(paint, {sides, segments}, {paint.finish->tileSize, glm::length(chord)}, [&](glm::vec2 uv) {
        const glm::vec3 along = glm::normalize(curve(uv.y + 0.01F) - curve(uv.y - 0.01F));
        const glm::vec3 side = glm::normalize(glm::cross(along, reference));
        const glm::vec3 ring = side * std::cos(tau * uv.x) + glm::cross(along, side) * std::sin(tau * uv.x);
        return curve(uv.y) + ring * glm::mix(radii.x, radii.y, uv.y);
    });
}

void Sculptor::card(const Paint& paint, glm::vec3 foot, glm::vec3 halfWidth, glm::vec3 height) const {
    const glm::vec3 normal = glm::normalize(glm::cross(halfWidth, height));
    quad(paint, {foot - halfWidth, normal, {0.0F, 0.0F}}, {foot + halfWidth, normal, {1.0F, 0.0F}},
         {foot + halfWidth + height, normal, {1.0F, 1.0F}}, {foot - halfWidth + height, normal, {0.0F, 1.0F}});
}

Model Sculptor::finish() const {
    work_->finishes.clear();
    return geometry::buildModel(std::exchange(work_->surfaces, {}));
}

void Sculptor::triangle(const Paint& paint, const Vertex& a, const Vertex& b, const Vertex& c) const {
    const auto index =
        static_cast<std::size_t>(std::ranges::find(work_->finishes, paint.finish) - work_->finishes.begin());
    if (index == work_->finishes.size()) {
        work_->finishes.push_back(paint.finish);
        work_->surfaces.push_back({.material = paint.finish->material});
    }
    const float scale = glm::length(glm::vec3(toWorld_[0]));
    for (const Vertex& corner : {a, b, c}) {
        work_->surfaces[index].corners.push_back(
            {.position = toWorld_ * glm::vec4(corner.position, 1.0F),
             .normal = glm::mat3(toWorld_) * corner.normal / scale,
             .uv = corner.uv,
             .color = {toByte(paint.tint.r), toByte(paint.tint.g), toByte(paint.tint.b), 255}});
    }
}

void Sculptor::quad(const Paint& paint, const Vertex& a, const Vertex& b, const Vertex& c, const Vertex& d) const {
    triangle(paint, a, b, c);
    triangle(paint, a, c, d);
}

void Sculptor::projectedTriangle(const Paint& paint, glm::vec3 a, glm::vec3 b, glm::vec3 c) const {
    // Along the shape's own axes but from the world's origin: neighbouring shapes then continue one pattern.
    const glm::mat3 axes(toWorld_);
    const glm::vec3 origin = glm::inverse(axes) * glm::vec3(toWorld_[3]);
    const float toUv = glm::length(axes[0]) / paint.finish->tileSize;
    const glm::vec3 facing = glm::abs(geometry::faceNormal(a, b, c));
    const bool level = facing.y > std::max(facing.x, facing.z);
    const int across = !level && facing.x > facing.z ? 2 : 0;
    const auto corner = [&](glm::vec3 position) {
        const glm::vec3 point = origin + position;
        return Vertex{.position = position, .uv = glm::vec2(point[across], level ? -point.z : point.y) * toUv};
    };
    triangle(paint, corner(a), corner(b), corner(c));
}

} // namespace vitrine::procedural
