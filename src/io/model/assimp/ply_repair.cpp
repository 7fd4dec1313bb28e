#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/encoding.hpp"
#include "io/model/assimp/ply_layout.hpp"
#include "io/model/assimp/repaired_mesh.hpp"
#include "io/model/assimp/triangles.hpp"
#include "io/model/local_origin.hpp"

#include <cmath>
#include <utility>

namespace vitrine::io::assimp {
namespace {

/// Which of an element's properties hold one quantity. Empty if it has none.
using Columns = std::vector<std::size_t>;

enum class Arity { Scalar, List };

/// By the first of the spellings that is there in whole.
Columns columnsOf(const PlyElement& element, std::initializer_list<std::initializer_list<std::string_view>> spellings,
                  Arity arity = Arity::Scalar) {
    for (const auto& names : spellings) {
        Columns columns;
        for (const std::string_view name : names) {
            const auto found = std::ranges::find(element.properties, name, &PlyProperty::name);
            if (found != element.properties.end() && found->countType.has_value() == (arity == Arity::List)) {
                columns.push_back(static_cast<std::size_t>(found - element.properties.begin()));
            }
        }
        if (columns.size() == names.size()) {
            return columns;
        }
    }
    return {};
}

glm::dvec3 tripleOf(const PlyRecord& record, const Columns& columns) {
    return {record[columns[0]][0], record[columns[1]][0], record[columns[2]][0]};
}

float floatOrZero(double value) {
    return std::abs(value) <= limits::coordinate ? static_cast<float>(value) : 0.0F;
}

/// The colours of an element. Their range is known only when all have been seen.
class PlyColors {
public:
    explicit PlyColors(const PlyElement& element)
        : columns_(columnsOf(
              element, {{"red", "green", "blue"}, {"diffuse_red", "diffuse_green", "diffuse_blue"}, {"r", "g", "b"}})),
          alpha_(columnsOf(element, {{"alpha"}, {"diffuse_alpha"}})),
          whole_(!columns_.empty() && element.properties[columns_[0]].type < PlyType::Float32) {}

    void add(const PlyRecord& record) {
        if (!columns_.empty()) {
            const glm::vec3 color = colors_.emplace_back(glm::clamp(tripleOf(record, columns_), 0.0, 65535.0));
            brightest_ = std::max({brightest_, color.r, color.g, color.b});
        }
        // An alpha of zero is what writers leave who have none.
        if (const double alpha = alpha_.empty() ? 0.0 : record[alpha_[0]][0]; alpha > 0.0) {
            translucent_ = translucent_ || alpha < (whole_ ? 255.0 : 1.0);
        }
    }

    [[nodiscard]] std::vector<glm::u8vec4> finish() const {
        const float wholeRange = brightest_ > 255.0F ? 65535.0F : 255.0F;
        const float range = whole_ || brightest_ > 2.0F ? wholeRange : 1.0F;
        std::vector<glm::u8vec4> colors(colors_.size());
        std::ranges::transform(colors_, colors.begin(), [range](glm::vec3 one) { return vertexColorOf(one / range); });
        return colors;
    }

    void warn(std::vector<std::string>& warnings) const {
        if (translucent_) {
            warnings.emplace_back("the alpha of its colours is not read, so it is drawn opaque");
        }
        if (std::ranges::any_of(colors_, [](glm::vec3 one) { return glm::any(glm::isnan(one)); })) {
            warnings.emplace_back("some colours are not numbers, and are drawn white");
        }
    }

private:
    Columns columns_;
    Columns alpha_;
    bool whole_ = false;
    std::vector<glm::vec3> colors_;
    float brightest_ = 0.0F;
    bool translucent_ = false;
};

/// Editors write colours for both vertices and faces, with one default throughout in those that were not set.
void keepOneSetOfColors(RepairedMesh& file) {
    const auto varies = [](const std::vector<glm::u8vec4>& colors) {
        return std::ranges::adjacent_find(colors, std::not_equal_to()) != colors.end();
    };
    if (!file.vertexColors.empty() && !file.faceColors.empty()) {
        if (varies(file.vertexColors) && varies(file.faceColors)) {
            file.warnings.emplace_back(
                "it has colours for both vertices and faces, and those of the faces are not read");
        }
        (varies(file.faceColors) && !varies(file.vertexColors) ? file.vertexColors : file.faceColors).clear();
    }
}

const PlyElement& requireVertices(const PlyHeader& header) {
    const auto found = std::ranges::find(header.elements, "vertex", &PlyElement::name);
    if (found == header.elements.end() || found->count == 0 || columnsOf(*found, {{"x", "y", "z"}}).empty()) {
        throw InputError("it holds no vertices with x, y and z; give a model with faces");
    }
    if (found->count > 3 * limits::triangles) {
        throw InputError("it has more than the limit of {} vertices; simplify it", 3 * limits::triangles);
    }
    return *found;
}

Columns indexColumnOf(const PlyElement& element) {
    return columnsOf(element, {{"vertex_indices"}, {"vertex_index"}}, Arity::List);
}

const PlyElement& requireFaces(const PlyHeader& header, const PlyElement& vertices) {
    const auto found = std::ranges::find_if(header.elements, [](const PlyElement& element) {
        return (element.name == "face" || element.name == "tristrips") && element.count > 0;
    });
    if (found == header.elements.end()) {
        throw InputError(
            "it is a cloud of {} points, with no faces; make a mesh of it first, as by Poisson reconstruction",
            vertices.count);
    }
    if (indexColumnOf(*found).empty()) {
        throw InputError("its faces have no list 'vertex_indices'; export it again");
    }
    if (found->count > limits::triangles) {
        throw InputError("it has more than the limit of {} triangles; simplify it", limits::triangles);
    }
    return *found;
}

class PlyRepairer {
public:
    PlyRepairer(const PlyHeader& header, glm::dvec3 origin)
        : header_(header),
          vertices_(requireVertices(header)),
          faces_(requireFaces(header, vertices_)),
          result_{.origin = origin, .textures = header.textures} {}

    RepairedMesh run(std::string_view file) {
        PlyBody body(header_, file);
        for (const PlyElement& element : header_.elements) {
            readElement(body, element);
        }
        if (faceCount_ == 0) {
            throw InputError("none of its faces has three corners; give a model with faces");
        }
        if (stubs_ > 0) {
            result_.warnings.push_back(fmt::format("{} faces with fewer than three corners left out", stubs_));
        }
        if (body.hasMore()) {
            result_.warnings.emplace_back("it holds more than its header declares, and the rest is not read");
        }
        result_.vertexColors = vertexColors_.finish();
        result_.faceColors = faceColors_.finish();
        keepOneSetOfColors(result_);
        (result_.faceColors.empty() ? vertexColors_ : faceColors_).warn(result_.warnings);
        // Assimp takes a first byte that looks like a line's end for part of the header, so each vertex starts with a
        // 0.
        result_.bytes = fmt::format("ply\nformat binary_little_endian 1.0\nelement vertex {}\nproperty uchar padding\n"
                                    "property float x\nproperty float y\nproperty float z\n{}{}"
                                    "element face {}\nproperty list uint uint vertex_indices\nend_header\n",
                                    vertices_.count,
                                    normal_.empty() ? "" : "property float nx\nproperty float ny\nproperty float nz\n",
                                    uv_.empty() ? "" : "property float s\nproperty float t\n", faceCount_);
        result_.bytes.append(std::exchange(vertexBytes_, {})).append(std::exchange(faceBytes_, {}));
        return std::move(result_);
    }

    [[nodiscard]] glm::dvec3 bestOrigin() const { return localOriginOf(least_, greatest_); }

private:
    void readElement(PlyBody& body, const PlyElement& element) {
        if (element.count > 0 && &element != &faces_ &&
            (element.name == "edge" || element.name == "material" || !indexColumnOf(element).empty())) {
            result_.warnings.push_back(fmt::format("the element '{}' is not read", element.name));
        }
        for (std::size_t i = 0; i < element.count && !element.properties.empty(); ++i) {
            if (i % 200'000 == 0) {
                reportLoading("checking", i, element.count);
            }
            try {
                const PlyRecord& record = body.next(element);
                if (&element == &vertices_) {
                    addVertex(record);
                } else if (&element == &faces_) {
                    element.name == "face" ? addFace(record, record[indices_[0]]) : addStrips(record);
                }
            } catch (const InputError& error) {
                throw InputError("{} {} of {}: {}", element.name, i + 1, element.count, error.what());
            }
        }
    }

    void addVertex(const PlyRecord& record) {
        const glm::dvec3 position = tripleOf(record, position_);
        if (!glm::all(glm::lessThanEqual(glm::abs(position), glm::dvec3(limits::coordinate)))) {
            throw InputError("({}, {}, {}) is no usable position; export it again", position.x, position.y, position.z);
        }
        least_ = glm::min(least_, position);
        greatest_ = glm::max(greatest_, position);
        const glm::vec3 moved = position - result_.origin;
        appendLittleEndian(vertexBytes_, std::uint8_t{0}, moved.x, moved.y, moved.z);
        for (const Columns* columns : {&normal_, &uv_}) {
            for (const std::size_t column : *columns) {
                appendLittleEndian(vertexBytes_, floatOrZero(record[column][0]));
            }
        }
        vertexColors_.add(record);
    }

    void addFace(const PlyRecord& record, std::span<const double> corners) {
        if (corners.size() < 3) {
            ++stubs_;
            return;
        }
        triangles_ += corners.size() - 2;
        if (corners.size() > limits::polygonCorners || triangles_ > limits::triangles) {
            throw InputError("it passes the limit of {} corners in a face, or of {} triangles; simplify it",
                             limits::polygonCorners, limits::triangles);
        }
        appendLittleEndian(faceBytes_, static_cast<std::uint32_t>(corners.size()));
        for (const double index : corners) {
            if (!(index >= 0.0) || index >= static_cast<double>(vertices_.count) || index != std::floor(index)) {
                throw InputError("it uses vertex {}, but there are {}, counted from 0", index, vertices_.count);
            }
            appendLittleEndian(faceBytes_, static_cast<std::uint32_t>(index));
        }
        ++faceCount_;
        faceColors_.add(record);
        addTexturing(record, corners.size());
    }

    void addTexturing(const PlyRecord& record, std::size_t corners) {
        const double number = texture_.empty() ? 0.0 : record[texture_[0]][0];
        bool textured = number >= 0.0 && number < static_cast<double>(header_.textures.size());
        if (!cornerUvs_.empty()) {
            const std::vector<double>& uvs = record[cornerUvs_[0]];
            if (!uvs.empty() && uvs.size() != 2 * corners) {
                throw InputError("it has {} texture coordinates for {} corners; export it again", uvs.size(), corners);
            }
            for (std::size_t i = 0; i < 2 * corners; i += 2) {
                result_.cornerUvs.push_back(uvs.empty() ? glm::vec2(0.0F)
                                                        : glm::vec2(floatOrZero(uvs[i]), floatOrZero(uvs[i + 1])));
            }
            textured = textured && !uvs.empty();
        }
        if (!texture_.empty() || !cornerUvs_.empty()) {
            result_.faceTextures.push_back(textured ? static_cast<std::uint32_t>(number) : UINT32_MAX);
        }
    }

    /// An index of -1 starts the next strip. Triangles with a vertex twice only join strips.
    void addStrips(const PlyRecord& record) {
        const std::vector<double>& strips = record[indices_[0]];
        for (std::size_t i = 0, length = 0; i < strips.size(); ++i) {
            length = strips[i] == -1.0 ? 0 : length + 1;
            if (length >= 3 && strips[i] != strips[i - 1] && strips[i] != strips[i - 2] &&
                strips[i - 1] != strips[i - 2]) {
                addFace(record, std::array{strips[i - 1 - (length % 2)], strips[i - 2 + (length % 2)], strips[i]});
            }
        }
    }

    const PlyHeader& header_;
    const PlyElement& vertices_;
    const PlyElement& faces_;
    RepairedMesh result_;
    Columns position_ = columnsOf(vertices_, {{"x", "y", "z"}});
    Columns normal_ = columnsOf(vertices_, {{"nx", "ny", "nz"}, {"normal_x", "normal_y", "normal_z"}});
    Columns uv_ =
        columnsOf(vertices_, {{"s", "t"}, {"u", "v"}, {"texture_u", "texture_v"}, {"texture_s", "texture_t"}});
    Columns indices_ = indexColumnOf(faces_);
    Columns cornerUvs_ = columnsOf(faces_, {{"texcoord"}}, Arity::List);
    Columns texture_ = columnsOf(faces_, {{"texnumber"}});
    PlyColors vertexColors_{vertices_};
    PlyColors faceColors_{faces_};
    std::string vertexBytes_;
    std::string faceBytes_;
    std::size_t faceCount_ = 0;
    std::size_t triangles_ = 0;
    std::size_t stubs_ = 0;
    glm::dvec3 least_{1e300};
    glm::dvec3 greatest_{-1e300};
};

/// Known before the header is parsed, since text may need decoding first.
bool isBinaryPly(std::string_view bytes) {
    const std::string start = toLower(bytes.substr(0, 65'536));
    const std::size_t end = start.find("end_header");
    return start.find("binary_little_endian") < std::min(end, start.find("format ascii")) ||
           start.find("binary_big_endian") < std::min(end, start.find("format ascii"));
}

} // namespace

RepairedMesh repairPly(std::string bytes) {
    if (!isBinaryPly(bytes)) {
        bytes = decodeText(std::move(bytes));
    }
    const PlyHeader header = parsePlyHeader(bytes);
    PlyRepairer first(header, glm::dvec3(0.0));
    RepairedMesh result = first.run(bytes);
    if (first.bestOrigin() != glm::dvec3(0.0)) {
        result = {};
        return PlyRepairer(header, first.bestOrigin()).run(bytes);
    }
    return result;
}

} // namespace vitrine::io::assimp
