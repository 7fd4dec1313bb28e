#include "geometry/coarse_shell.hpp"

#include "core/limits.hpp"
#include "geometry/flattening.hpp"

namespace vitrine::geometry {
namespace {

class ShellBuilder {
public:
    ShellBuilder(const Bounds& region, bool clustered) : region_(region) {
        constexpr float cellsAlong = 160.0F;
        const glm::vec3 extent = region.extent();
        perCell_ = cellsAlong / std::max({extent.x, extent.y, extent.z});
        cells_ = glm::uvec3(extent * perCell_) + 1U;
        vertexOfCell_.assign(clustered ? std::size_t{cells_.x} * cells_.y * cells_.z : 0, none);
    }

    void add(const Model& model, const glm::mat4& toWorld) {
        std::vector<std::uint32_t> renumbered(model.mesh.vertices.size());
        std::ranges::transform(model.mesh.vertices, renumbered.begin(), [&](const Vertex& vertex) {
            return vertexAt(toWorld * glm::vec4(vertex.position, 1.0F));
        });
        const std::size_t second = mirrors(toWorld) ? 2 : 1;
        for (const Submesh& part : model.parts) {
            const Material& material = model.materials[part.material];
            const bool clear = material.blended || (material.layers && material.layers->transmission > 0.5F);
            const auto corners = std::span(model.mesh.indices).subspan(part.firstIndex, clear ? 0 : part.indexCount);
            for (std::size_t first = 0; first < corners.size(); first += 3) {
                const std::uint32_t a = renumbered[corners[first]];
                const std::uint32_t b = renumbered[corners[first + second]];
                const std::uint32_t c = renumbered[corners[first + 3 - second]];
                if (a != b && b != c && c != a) {
                    mesh.indices.insert(mesh.indices.end(), {a, b, c});
                }
            }
        }
    }

    Mesh mesh;

private:
    static constexpr std::uint32_t none = ~0U;

    std::uint32_t vertexAt(glm::vec3 position) {
        std::uint32_t alone = none;
        const bool inGrid = !vertexOfCell_.empty() && glm::clamp(position, region_.min, region_.max) == position;
        const glm::uvec3 cell =
            inGrid ? glm::min(glm::uvec3((position - region_.min) * perCell_), cells_ - 1U) : glm::uvec3(0U);
        std::uint32_t& vertex = inGrid ? vertexOfCell_[cell.x + (cells_.x * (cell.y + (cells_.y * cell.z)))] : alone;
        if (vertex == none) {
            vertex = static_cast<std::uint32_t>(mesh.vertices.size());
            mesh.vertices.push_back({position});
        }
        return vertex;
    }

    Bounds region_;
    float perCell_ = 1.0F;
    glm::uvec3 cells_{1U};
    std::vector<std::uint32_t> vertexOfCell_;
};

} // namespace

Model coarseShell(const Asset& asset, const Bounds& region) {
    ShellBuilder builder(region, asset.triangleCount() > 150'000);
    std::size_t triangles = 0;
    forEachPosed(asset, 0.0, [&](const Model& model, std::span<const glm::mat4> places) {
        for (const glm::mat4& toWorld : places) {
            triangles += model.mesh.triangleCount();
            if (triangles <= limits::triangles) {
                builder.add(model, toWorld);
            }
        }
    });
    Model shell{.mesh = std::move(builder.mesh), .materials = {Material()}, .bounds = region};
    if (!shell.mesh.indices.empty()) {
        shell.parts = {{.indexCount = static_cast<std::uint32_t>(shell.mesh.indices.size()), .bounds = region}};
    }
    return shell;
}

} // namespace vitrine::geometry
