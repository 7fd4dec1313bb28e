#pragma once

#include "geometry/flattening.hpp"
#include "io/model/models.hpp"
#include "support/catch.hpp"
#include "support/gltf_file.hpp"
#include "support/temp_folder.hpp"

namespace vitrine::test {

/// A file to build, and to read back.
struct Gltf : GltfFile {
    [[nodiscard]] Asset read(const geometry::AssemblyOptions& options = {}) const {
        return io::readModel(folder.write("model.gltf", text()), options);
    }
    [[nodiscard]] Model posed(double seconds = 0.0, const std::string& clip = {}) const {
        return *geometry::flattened(read({.clip = clip}), seconds);
    }
    void become(GltfFile file) { static_cast<GltfFile&>(*this) = std::move(file); }

    /// Half the sum of the triangles' cross products.
    static glm::vec3 facingOf(const Mesh& mesh) {
        glm::vec3 sum(0.0F);
        for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
            const auto corner = [&](std::size_t which) { return mesh.vertices[mesh.indices[first + which]].position; };
            sum += 0.5F * glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        }
        return sum;
    }

    static bool spans(const Bounds& bounds, glm::vec3 min, glm::vec3 max) {
        return glm::distance(bounds.min, min) + glm::distance(bounds.max, max) < 1e-4F;
    }

    TempFolder folder;
};

} // namespace vitrine::test
