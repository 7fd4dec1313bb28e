#pragma once

#include "core/model.hpp"
#include "core/panorama.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::test {

inline Material withLayers(Material material, const MaterialLayers& layers) {
    material.layers = std::make_shared<const MaterialLayers>(layers);
    return material;
}

/// Builds a model part by part.
class Parts {
public:
    /// Faces along `right` x `up`, which reach from its centre to its edges. The second UV set is the first, turned.
    Parts& sheet(const Material& material, glm::vec3 center, glm::vec3 right = {1, 0, 0}, glm::vec3 up = {0, 1, 0}) {
        return grid(material, 1, [&](glm::vec2 uv) {
            const glm::vec2 place = 2.0F * uv - 1.0F;
            return Vertex{center + place.x * right + place.y * up, glm::normalize(glm::cross(right, up)), uv};
        });
    }

    /// A square that faces up.
    Parts& level(const Material& material, float height, float half) {
        return sheet(material, {0, height, 0}, {half, 0, 0}, {0, 0, -half});
    }

    /// Of unit radius, about the origin.
    Parts& ball(const Material& material) {
        return grid(material, 24, [](glm::vec2 uv) {
            const glm::vec3 direction = Panorama::directionAt(uv);
            return Vertex{direction, direction, uv};
        });
    }

    [[nodiscard]] std::shared_ptr<const Model> shared() const { return std::make_shared<const Model>(model); }

    Model model;

private:
    template <class VertexAt>
    Parts& grid(const Material& material, std::uint32_t cells, const VertexAt& vertexAt) {
        Mesh& mesh = model.mesh;
        Submesh part{static_cast<std::uint32_t>(mesh.indices.size()), 6 * cells * cells,
                     static_cast<std::uint32_t>(model.materials.size())};
        for (std::uint32_t y = 0; y <= cells; ++y) {
            for (std::uint32_t x = 0; x <= cells; ++x) {
                const auto last = static_cast<std::uint32_t>(mesh.vertices.size());
                const glm::vec2 uv = glm::vec2(x, y) / static_cast<float>(cells);
                part.bounds.include(mesh.vertices.emplace_back(vertexAt(uv)).position);
                mesh.secondUvs.emplace_back(uv.y, 1.0F - uv.x);
                if (x > 0 && y > 0) {
                    const std::uint32_t first = last - cells - 2;
                    mesh.indices.insert(mesh.indices.end(), {first, first + 1, last, first, last, last - 1});
                }
            }
        }
        model.materials.push_back(material);
        model.parts.push_back(part);
        model.bounds.merge(part.bounds);
        return *this;
    }
};

inline std::shared_ptr<const Panorama> evenSurround() {
    return std::make_shared<const Panorama>(FloatImage({8, 4}, 3, 1.0F));
}

} // namespace vitrine::test
