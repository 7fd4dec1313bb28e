#pragma once

#include "geometry/flattening.hpp"
#include "io/model/models.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

namespace vitrine::test {

/// A fixture that reads model files from a folder of its own.
class ModelFiles {
public:
    [[nodiscard]] Asset asset(const std::string& name, std::string_view bytes) const {
        return io::readModel(folder.write(name, bytes));
    }

    /// In world space, as posed at a time.
    [[nodiscard]] Model model(const std::string& name, std::string_view bytes, double seconds = 0.0) const {
        return *geometry::flattened(asset(name, bytes), seconds);
    }

    TempFolder folder;
};

/// All that lie there.
inline std::vector<Vertex> verticesAt(const Model& model, glm::vec3 position) {
    std::vector<Vertex> found;
    std::ranges::copy_if(model.mesh.vertices, std::back_inserter(found),
                         [&](const Vertex& vertex) { return glm::distance(vertex.position, position) < 1e-4F; });
    return found;
}

/// The area of its shadow along Z, which is negative where triangles face away.
inline double areaFacingZ(const Model& model) {
    double area = 0.0;
    for (std::size_t i = 0; i < model.mesh.indices.size(); i += 3) {
        const auto corner = [&](std::size_t k) { return model.mesh.vertices[model.mesh.indices[i + k]].position; };
        area += 0.5 * glm::cross(corner(1) - corner(0), corner(2) - corner(0)).z;
    }
    return area;
}

inline std::string withReplaced(std::string text, std::string_view part, std::string_view replacement) {
    return text.replace(text.find(part), part.size(), replacement);
}

} // namespace vitrine::test
