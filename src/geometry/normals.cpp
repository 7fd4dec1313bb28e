#include "geometry/normals.hpp"

#include "core/load_progress.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <vector>

namespace vitrine::geometry {
namespace {

constexpr float creaseCosine = 0.76604444F; // Of 40 degrees.

float angleAt(std::span<const Vertex> corners, std::size_t corner) {
    const std::size_t first = corner - (corner % 3);
    const auto edgeTo = [&](std::size_t step) {
        return glm::normalize(glm::dvec3(corners[first + ((corner + step) % 3)].position - corners[corner].position));
    };
    return static_cast<float>(std::acos(std::clamp(glm::dot(edgeTo(1), edgeTo(2)), -1.0, 1.0)));
}

glm::vec3 meanOfFan(std::span<const std::pair<glm::vec3, float>> fan, glm::vec3 own, float leastCosine) {
    glm::vec3 sum(0.0F);
    for (const auto& [normal, angle] : fan) {
        sum += glm::dot(normal, own) >= leastCosine ? normal * angle : glm::vec3(0.0F);
    }
    return glm::dot(sum, sum) > 1e-12F ? glm::normalize(sum) : own;
}

} // namespace

glm::vec3 faceNormal(glm::vec3 a, glm::vec3 b, glm::vec3 c) {
    // In double: the squared area of a small triangle in a small model underflows a float.
    const glm::dvec3 area = glm::cross(glm::dvec3(b - a), glm::dvec3(c - a));
    const double length = glm::length(area);
    return length > 0.0 ? glm::vec3(area / length) : glm::vec3(0.0F);
}

void generateMissingNormals(std::span<Vertex> corners, std::span<const std::uint32_t> groups) {
    const auto lacksNormal = [](const Vertex& corner) { return corner.normal == glm::vec3(0.0F); };
    if (std::ranges::none_of(corners, lacksNormal)) {
        return;
    }
    std::vector<glm::vec3> faces(corners.size() / 3);
    for (std::size_t i = 0; i < faces.size(); ++i) {
        faces[i] = faceNormal(corners[3 * i].position, corners[(3 * i) + 1].position, corners[(3 * i) + 2].position);
    }
    struct Place {
        std::array<float, 3> position;
        std::uint32_t group;
        std::uint32_t corner;
    };
    std::vector<Place> places(corners.size());
    for (std::uint32_t i = 0; i < places.size(); ++i) {
        const glm::vec3 position = corners[i].position;
        places[i] = {{position.x, position.y, position.z}, groups.empty() ? smoothByAngle : groups[i / 3], i};
    }
    reportLoading("making normals", 0, 1);
    const auto key = [](const Place& place) { return std::tie(place.position, place.group); };
    std::ranges::stable_sort(places, {}, key);

    std::vector<std::pair<glm::vec3, float>> fan;
    for (auto first = places.begin(); first != places.end();) {
        const auto last =
            std::find_if(first, places.end(), [&](const Place& place) { return key(place) != key(*first); });
        // Each corner visits the whole fan, so a pole of thousands of triangles is thinned to keep the time linear.
        const std::ptrdiff_t stride = 1 + ((last - first) / 256);
        fan.clear();
        for (std::ptrdiff_t i = 0; i < last - first && first->group != smoothNever; i += stride) {
            fan.emplace_back(faces[first[i].corner / 3], angleAt(corners, first[i].corner));
        }
        const float leastCosine = first->group == smoothByAngle ? creaseCosine : -2.0F;
        for (; first != last; ++first) {
            if (Vertex& corner = corners[first->corner]; lacksNormal(corner)) {
                corner.normal = meanOfFan(fan, faces[first->corner / 3], leastCosine);
            }
        }
    }
}

} // namespace vitrine::geometry
