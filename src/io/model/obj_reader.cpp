#include "io/model/obj_reader.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "geometry/model_builder.hpp"
#include "geometry/normals.hpp"
#include "geometry/polygon.hpp"
#include "io/files.hpp"
#include "io/model/obj_materials.hpp"
#include "io/model/obj_text.hpp"

#include <tiny_obj_loader.h>

#include <cmath>
#include <istream>
#include <utility>

namespace vitrine::io {
namespace {

/// Hands out text a piece at a time, to tell how far its reader has come.
class ReportingBuffer : public std::streambuf {
public:
    explicit ReportingBuffer(std::string text) : text_(std::move(text)) {}

protected:
    int_type underflow() override {
        if (next_ == text_.size()) {
            return traits_type::eof();
        }
        reportLoading("parsing", next_, text_.size());
        char* first = &text_[next_];
        next_ = std::min(next_ + (4 * limits::mebibyte), text_.size());
        setg(first, first, &text_[next_]);
        return traits_type::to_int_type(*first);
    }

private:
    std::string text_;
    std::size_t next_ = 0;
};

struct ObjGeometry {
    tinyobj::attrib_t attributes;
    std::vector<tinyobj::index_t> corners;

    void paint(std::span<const glm::u8vec3> colors) {
        attributes.colors.resize(attributes.vertices.size(), 1.0F);
        for (std::size_t i = 0; i < std::min(3 * colors.size(), attributes.colors.size()); ++i) {
            attributes.colors[i] = static_cast<float>(colors[i / 3][static_cast<int>(i % 3)]) / 255.0F;
        }
    }
};

ObjGeometry parseGeometry(std::string text) {
    ReportingBuffer buffer(std::move(text));
    std::istream stream(&buffer);
    stream.exceptions(std::ios::badbit); // So that an abandoned load is not taken for the end of the text.
    ObjGeometry geometry;
    std::vector<tinyobj::shape_t> shapes;
    std::vector<tinyobj::material_t> noMaterials;
    std::string chatter;
    std::string error;
    // The library's own triangulation loses triangles of concave polygons.
    if (!tinyobj::LoadObj(&geometry.attributes, &shapes, &noMaterials, &chatter, &error, &stream, nullptr, false)) {
        throw InputError("cannot parse it: {}", trim(error.substr(0, error.find('\n'))));
    }
    geometry.corners = std::move(shapes.at(0).mesh.indices);
    return geometry;
}

template <int Length>
std::optional<glm::vec<Length, float>> elementOf(const std::vector<float>& values, int index) {
    if (index < 0 || (static_cast<std::size_t>(index) + 1) * Length > values.size()) {
        return std::nullopt;
    }
    glm::vec<Length, float> element;
    std::copy_n(&values[static_cast<std::size_t>(index) * Length], Length, &element.x);
    return element;
}

/// Triangles in the file's order.
struct Soup {
    std::vector<Vertex> corners;
    std::vector<std::uint32_t> smoothing;
    std::vector<std::uint32_t> surfaces;
};

Vertex cornerOf(const tinyobj::attrib_t& attributes, tinyobj::index_t index, const glm::mat3& turn) {
    Vertex corner{.position =
                      turn * elementOf<3>(attributes.vertices, index.vertex_index).value_or(glm::vec3(0.0F)) + 0.0F};
    const glm::vec3 normal = elementOf<3>(attributes.normals, index.normal_index).value_or(glm::vec3(0.0F));
    if (std::isnormal(glm::dot(normal, normal))) {
        corner.normal = turn * glm::normalize(normal);
    }
    if (const auto srgb = elementOf<3>(attributes.colors, index.vertex_index); srgb && *srgb != glm::vec3(1.0F)) {
        const glm::vec3 linear = glm::pow(glm::max(*srgb, 0.0F), glm::vec3(2.2F));
        corner.color = {toByte(linear.r), toByte(linear.g), toByte(linear.b), 255};
    }
    return corner;
}

Soup triangulateFaces(const ObjGeometry& geometry, std::span<const ObjFace> faces, ObjMaterials& materials,
                      const glm::mat3& turn) {
    Soup soup;
    soup.corners.reserve(3 * (geometry.corners.size() - (2 * faces.size())));
    std::vector<Vertex> polygon;
    std::vector<glm::vec3> outline;
    std::vector<glm::vec2> uvs;
    std::size_t next = 0;
    for (const ObjFace& face : faces) {
        polygon.clear();
        outline.clear();
        uvs.clear();
        while (polygon.size() < face.corners) {
            const tinyobj::index_t index = geometry.corners.at(next++);
            Vertex& corner = polygon.emplace_back(cornerOf(geometry.attributes, index, turn));
            outline.push_back(corner.position);
            if (const std::optional<glm::vec2> uv = elementOf<2>(geometry.attributes.texcoords, index.texcoord_index)) {
                corner.uv = uvs.emplace_back(*uv);
            }
        }
        uvs.resize(uvs.size() == polygon.size() ? uvs.size() : 0);
        const std::vector<std::size_t> order = geometry::triangulate(outline);
        const std::size_t before = soup.smoothing.size();
        for (std::size_t i = 0; i < order.size(); i += 3) {
            if (geometry::faceNormal(outline[order[i]], outline[order[i + 1]], outline[order[i + 2]]) !=
                glm::vec3(0.0F)) {
                soup.corners.insert(soup.corners.end(),
                                    {polygon[order[i]], polygon[order[i + 1]], polygon[order[i + 2]]});
                soup.smoothing.push_back(face.smoothing);
            }
        }
        if (soup.smoothing.size() > before) {
            soup.surfaces.resize(soup.smoothing.size(), materials.surfaceOf(face.material, uvs));
        }
    }
    return soup;
}

std::vector<geometry::Surface> sortIntoSurfaces(const Soup& soup, std::span<const ObjSurface> sources) {
    std::vector<geometry::Surface> surfaces(sources.size());
    for (const ObjSurface& source : sources) {
        surfaces[source.rank].material = source.material;
    }
    for (std::size_t i = 0; i < soup.corners.size(); ++i) {
        const ObjSurface& source = sources[soup.surfaces[i / 3]];
        Vertex& corner = surfaces[source.rank].corners.emplace_back(soup.corners[i]);
        corner.uv = source.uvTransform * glm::vec3(corner.uv, 1.0F);
    }
    return surfaces;
}

/// Some exporters write d the wrong way round, so a model that would vanish whole is drawn opaque.
void leaveOutWhatIsClear(std::vector<geometry::Surface>& surfaces, std::vector<std::string>& warnings) {
    const auto isClear = [](const geometry::Surface& surface) { return surface.material.opacity <= 0.0F; };
    const bool anyShows = !std::ranges::all_of(surfaces, isClear);
    std::set<std::string> named;
    for (geometry::Surface& surface : surfaces) {
        if (isClear(surface) && named.insert(surface.material.name).second) {
            warnings.push_back(fmt::format("material '{}' has an opacity of 0, and is {}", surface.material.name,
                                           anyShows ? "left out" : "drawn opaque"));
        }
        if (!anyShows) {
            surface.material.opacity = 1.0F;
            surface.material.blended = false;
        }
    }
    std::erase_if(surfaces, isClear);
}

Soup soupOf(RepairedObj& obj, ObjMaterials& materials, const glm::mat3& turn) {
    ObjGeometry geometry = parseGeometry(std::move(obj.geometry));
    geometry.paint(obj.polypaint);
    return triangulateFaces(geometry, obj.faces, materials, turn);
}

Model modelFrom(RepairedObj obj, const std::filesystem::path& folder, UpAxis up) {
    ObjMaterials materials(folder, obj.libraries, obj.materialNames, obj.warnings);
    const glm::mat3 turn = uprightFrom(up);
    Soup soup = soupOf(obj, materials, turn);
    if (soup.corners.empty()) {
        throw InputError("none of its faces has any area; give a model with faces");
    }
    geometry::generateMissingNormals(soup.corners, soup.smoothing);
    std::vector<geometry::Surface> surfaces = sortIntoSurfaces(std::exchange(soup, {}), materials.build());
    leaveOutWhatIsClear(surfaces, obj.warnings);

    Model model = geometry::buildModel(std::move(surfaces));
    if (model.bounds.diagonal() < 1e-9F) {
        throw InputError("it is under 1e-9 units across; export it in smaller units");
    }
    model.origin = glm::dmat3(turn) * obj.origin;
    model.warnings = std::move(obj.warnings);
    return model;
}

} // namespace

Model readObj(const std::filesystem::path& file, UpAxis up) {
    std::error_code ignored;
    if (extensionOf(file) != ".obj" && std::filesystem::is_regular_file(file, ignored)) {
        throw FileError(file, "not a model format that can be read; give a Wavefront .obj file");
    }
    return blamingFile(file, [&] {
        RepairedObj obj = repairObj(readText(file, limits::modelBytes));
        Model model = modelFrom(std::move(obj), file.parent_path(), up);
        nameFileIn(model.warnings, file);
        return model;
    });
}

} // namespace vitrine::io
