#pragma once

#include "core/sampling.hpp"
#include "support/scene_fixture.hpp"

#include <map>

namespace vitrine::test {

/// What a mesh's triangles add up to, counted on the CPU.
struct Census {
    explicit Census(const Mesh& mesh) {
        std::map<std::pair<std::uint32_t, std::uint32_t>, int> uses;
        for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
            const auto corner = [&](std::size_t k) { return glm::dvec3(mesh.vertices[mesh.indices[i + k]].position); };
            area += 0.5 * glm::length(glm::cross(corner(1) - corner(0), corner(2) - corner(0)));
            volume += glm::dot(corner(0), glm::cross(corner(1), corner(2))) / 6.0;
            for (std::size_t k = 0; k < 3; ++k) {
                ++uses[{mesh.indices[i + k], mesh.indices[i + ((k + 1) % 3)]}];
            }
        }
        for (const auto& [edge, count] : uses) {
            const auto opposite = uses.find({edge.second, edge.first});
            if (opposite == uses.end() || opposite->second != count) {
                openEdges.push_back(0.5F * (mesh.vertices[edge.first].position + mesh.vertices[edge.second].position));
            }
            const int back = opposite != uses.end() ? opposite->second : 0;
            unpairedEdges += std::max(count - back, 0);
            pinchedEdges += count > 1 ? 1 : 0;
        }
        euler = std::ssize(mesh.vertices) - (std::ssize(uses) / 2) + (std::ssize(mesh.indices) / 3);
    }

    double area = 0.0;
    double volume = 0.0;              ///< Positive if it is wound outwards.
    std::vector<glm::vec3> openEdges; ///< The middles of those that no triangle runs back along.
    int unpairedEdges = 0;            ///< Their number, with those where the surface is pinched counted once.
    int pinchedEdges = 0;             ///< Those with more than two triangles.
    std::ptrdiff_t euler = 0;
};

inline Mesh meshOf(SceneFixture& fixture, const std::vector<std::string>& settings) {
    fixture.set(settings).runner().drawStill({.size = {8, 8}});
    return fixture.instance().exportMesh();
}

/// A volume of bytes as a file.
struct ByteVolume {
    template <class ValueAt>
    ByteVolume(glm::ivec3 sides, ValueAt valueAt) : size(sides) {
        for (int i = 0; i < size.x * size.y * size.z; ++i) {
            samples += static_cast<char>(valueAt(glm::ivec3(i % size.x, i / size.x % size.y, i / (size.x * size.y))));
        }
    }

    static ByteVolume noise(glm::ivec3 sides, std::uint32_t seed) {
        return {sides, [&](glm::ivec3 p) { return hashBits(p.x + (1000 * p.z), p.y, seed) >> 24U; }};
    }

    [[nodiscard]] bool inside(glm::ivec3 p) const {
        const int index = p.x + (size.x * (p.y + (size.y * p.z)));
        return static_cast<unsigned char>(samples[static_cast<std::size_t>(index)]) > 127;
    }

    /// Of all the boxes of this extent, how many have corners on both sides of 127.5.
    [[nodiscard]] int countMixed(glm::ivec3 extent) const {
        const glm::ivec3 end = size - extent;
        int count = 0;
        for (int i = 0; i < end.x * end.y * end.z; ++i) {
            const glm::ivec3 p(i % end.x, i / end.x % end.y, i / (end.x * end.y));
            bool mixed = false;
            for (int corner = 1; corner < 8; ++corner) {
                mixed |= inside(p + extent * (glm::ivec3(corner, corner >> 1, corner >> 2) & 1)) != inside(p);
            }
            count += mixed ? 1 : 0;
        }
        return count;
    }

    /// `fields` are further lines of an NRRD header.
    [[nodiscard]] Preset preset(std::string_view fields = {}) const {
        const std::string header =
            fmt::format("NRRD0004\ntype: uchar\ndimension: 3\nsizes: {} {} {}\nencoding: raw\n{}\n", size.x, size.y,
                        size.z, fields);
        return {.input = folder.write("volume.nrrd", header + samples), .settings = {{"iso", 127.5F}}};
    }

    glm::ivec3 size;
    std::string samples;
    TempFolder folder;
};

} // namespace vitrine::test
