#include "core/sampling.hpp"
#include "io/model/mesh_writer.hpp"
#include "io/model/obj_reader.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

#include <fmt/format.h>

namespace vitrine::test {
namespace {

const std::string unitSquare = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n";

Model parsedModel(std::string_view text) {
    return io::readObj(TempFolder().write("model.obj", text));
}

/// Positive where triangles face +Z.
double signedArea(const Mesh& mesh) {
    double area = 0.0;
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        const auto corner = [&](std::size_t k) { return mesh.vertices[mesh.indices[i + k]].position; };
        area += 0.5 * glm::cross(corner(1) - corner(0), corner(2) - corner(0)).z;
    }
    return area;
}

} // namespace

TEST_CASE("an OBJ's vertices are shared and keep their coordinates") {
    const Model model = parsedModel(unitSquare);
    CHECK(model.mesh.vertices.size() == 4);
    CHECK(signedArea(model.mesh) == 1.0);
    CHECK(model.bounds.max == glm::vec3(1, 1, 0));
    CHECK(model.mesh.vertices[0].normal == glm::vec3(0, 0, 1));
}

TEST_CASE("an OBJ reads the same however it was saved") {
    std::string utf16 = "\xFF\xFE";
    for (const char letter : unitSquare) {
        utf16 += {letter, '\0'};
    }
    for (const std::string& text :
         {"\xEF\xBB\xBF" + unitSquare, utf16, std::string("v 0 0 0\rv 1 0 0\rv 1 1 0\rv 0 1 0\rf 1 2 3 4"),
          std::string("v\t0 0 0\r\nv 1 0 0\r\nv 1 1 0\r\nv 0 1 0\r\nf -4 -3 \\\r\n -2 -1\r\n")}) {
        CHECK(signedArea(parsedModel(text).mesh) == 1.0);
    }
}

TEST_CASE("a concave polygon keeps its area and winding") {
    const Model model = parsedModel("v 3 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\nv 0 0 0\nv 3 0 0\nf 1 2 3 4 5 6\n");
    CHECK(model.mesh.triangleCount() == 4);
    CHECK(signedArea(model.mesh) == 5.0);
}

TEST_CASE("generated normals are smooth over a gentle fold and split at a sharp one") {
    const auto verticesWithRise = [](double rise) {
        return parsedModel(fmt::format("v 0 0 0\nv 0 1 0\nv -1 0 {0}\nv 1 0 {0}\nf 1 2 3\nf 2 1 4\n", rise))
            .mesh.vertices.size();
    };
    CHECK(verticesWithRise(0.1) == 4);
    CHECK(verticesWithRise(1.0) == 6);
}

TEST_CASE("decimal commas, stray indices and degenerate faces change nothing") {
    const Mesh clean = parsedModel("v 0 0 0\nv 1.5 0 0\nv 0 2.5 0\nf 1 2 3\n").mesh;
    const std::string corners = "v 0 0 0\nv 1.5 0 0 1.0\nv 0 2.5 0 # top\n";
    for (const std::string& text :
         {std::string("v 0 0 0\nv 1,5 0 0\nv 0,0 0,25e1 0\nf 1 2 3\n"), corners + "f 1/0/0 2/0/0 3/0/0\n",
          corners + "vn 0 0 1\nf 1//7 2//-9 3//1\n", corners + "vn nan -nan 1.#QNAN\nf 1//1 2//1 3//1\n",
          corners + "f 1 1 2\nf 1 2 3 3\nl 1 2\n\x1A", "f 1 2 3\n" + corners}) {
        INFO(text);
        const Mesh mesh = parsedModel(text).mesh;
        CHECK(mesh.triangleCount() == 1);
        CHECK(signedArea(mesh) == signedArea(clean));
        CHECK(std::ranges::count(mesh.vertices, glm::vec3(0, 0, 1), &Vertex::normal) == 3);
    }
}

TEST_CASE("random star polygons of any size keep their area and winding") {
    Random random(7);
    for (const int corners : {4, 5, 9, 66, 255, 256, 257, 1000}) {
        std::string text;
        std::string face = "f";
        std::vector<glm::vec2> outline;
        const float turn = corners % 2 == 0 ? tau : -tau;
        for (int i = 0; i < corners; ++i) {
            outline.push_back(random.between(0.2F, 1.0F) *
                              unitCircle(turn * static_cast<float>(i) / static_cast<float>(corners)));
            text += fmt::format("v {} {} 0\n", outline.back().x, outline.back().y);
            face += fmt::format(" {}", i + 1);
        }
        double area = 0.0;
        for (std::size_t i = 0; i < outline.size(); ++i) {
            area += 0.5 * glm::determinant(glm::dmat2(outline[i], outline[(i + 1) % outline.size()]));
        }
        const Mesh mesh = parsedModel(text + face).mesh;
        CHECK(std::cmp_equal(mesh.triangleCount(), corners - 2));
        CHECK(signedArea(mesh) == near(area, 1e-5));
        // A triangle that was turned over would face the other way, though the signed areas would still add up.
        CHECK(std::ranges::all_of(mesh.vertices, [&](const Vertex& vertex) { return vertex.normal.z * turn > 0.0F; }));
    }
}

TEST_CASE("a statement that is not understood is named") {
    CHECK_THAT(parsedModel(unitSquare + "F 3 2 1\n").warnings.at(0), has("'F'"));
    CHECK(parsedModel(unitSquare + "o box\nf\xC2\xA0"
                                   "3 2 1\n")
              .mesh.triangleCount() == 3);
}

TEST_CASE("smoothing groups decide which faces share normals") {
    const auto verticesWith = [](double rise, std::string_view first, std::string_view second) {
        return parsedModel(fmt::format("v 0 0 0\nv 0 1 0\nv -1 0 {0}\nv 1 0 {0}\ns {1}\nf 1 2 3\ns {2}\nf 2 1 4\n",
                                       rise, first, second))
            .mesh.vertices.size();
    };
    CHECK(verticesWith(1.0, "3", "3") == 4);
    CHECK(verticesWith(0.1, "3", "4") == 6);
    CHECK(verticesWith(0.1, "off", "0") == 6);
}

TEST_CASE("vertex colours read alike as fractions and as bytes") {
    for (const char* color : {"1 0.4 0", "255 102 0"}) {
        const Model model = parsedModel(fmt::format("v 0 0 0 {0}\nv 1 0 0 {0}\nv 0 1 0 {0}\nf 1 2 3\n", color));
        CHECK(model.mesh.vertices[0].color == glm::u8vec4(255, 34, 0, 255));
    }
}

TEST_CASE("ZBrush's colours go to the vertices of their own object") {
    const Model model =
        parsedModel(unitSquare + "v 0 0 1\nv 1 0 1\nv 0 1 1\n#MRGB ffff660000ff6600\n#MRGB ffff6600\nf 5 6 7\n");
    CHECK(model.warnings.empty());
    for (const Vertex& vertex : model.mesh.vertices) {
        CHECK(vertex.color == (vertex.position.z > 0.0F ? glm::u8vec4(255, 34, 0, 255) : glm::u8vec4(255)));
    }
    CHECK_THAT(parsedModel(unitSquare + "#MRGB ffff0000\n").warnings.at(0), has("1 of 4"));
}

TEST_CASE("a NaN colour and lines are warnings, and a line of zero bytes is nothing") {
    const Model model = parsedModel("v 0 0 0 nan 1.#QNAN -1.#IND\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    CHECK_THAT(model.warnings.at(0), has("not numbers"));
    CHECK(std::ranges::count(model.mesh.vertices, glm::u8vec4(255), &Vertex::color) == 3);
    CHECK_THROWS_WITH(parsedModel("v 0 nan 0\n"), has("'nan'"));
    CHECK_THAT(parsedModel(unitSquare + "l 1 2\n").warnings.at(0), has("lines"));
    CHECK(parsedModel(unitSquare + '\0' + "\r\n").warnings.empty());
}

TEST_CASE("a model far from the origin keeps its shape, and a Z-up one is turned upright") {
    const TempFolder folder;
    const auto file = folder.write(
        "survey.obj", "v 500000 5400000 300\nv 500000.01 5400000 300\nv 500000 5400000.02 300.5\nf 1 2 3\n");
    const Model model = io::readObj(file);
    CHECK(signedArea(model.mesh) == near(1e-4, 1e-8));
    CHECK(model.origin.y + model.bounds.max.y == near(5400000.02, 1e-6));

    const Model upright = io::readObj(file, UpAxis::Z);
    CHECK(upright.origin.y + upright.bounds.max.y == near(300.5, 1e-6));
    CHECK(upright.origin.z + upright.bounds.min.z == near(-5400000.02, 1e-6));
}

TEST_CASE("a broken OBJ is refused with its name and the cause") {
    CHECK_THROWS_WITH(parsedModel(""), has("model.obj") && has("no geometry"));
    CHECK_THROWS_WITH(parsedModel("v 0 0 0\nv 1 0 0\nl 1 2\n"), has("only points, lines"));
    CHECK_THROWS_WITH(parsedModel("v 0.5 0 0\nv 1,500 0 0\n"), has("line 2") && has("comma"));
    CHECK_THROWS_WITH(parsedModel("v 1,2,3\n"), has("comma"));
    CHECK_THROWS_WITH(parsedModel(unitSquare + "f 0 1 2\n"), has("line 6") && has("'0'"));
    CHECK_THROWS_WITH(parsedModel(unitSquare + "f 1 2 -5\n"), has("'-5'"));
    CHECK_THROWS_WITH(parsedModel("v 0 0 0\nv 1 0 0\nf 1 2 2\n"), has("area"));
    CHECK_THROWS_WITH(parsedModel("v 0 0 0\nv 1 0\n"), has("cut short"));
    CHECK_THROWS_WITH(parsedModel(unitSquare + "f 1 2 9\n"), has("vertex 9"));
}

TEST_CASE("an exported mesh reads back the same") {
    const TempFolder folder;
    const Mesh mesh = parsedModel("v 0.1 0 0\nv 1 0 0\nv 1 1e-3 0\nf 1 2 3\n").mesh;
    io::writeMesh(folder / "out.obj", mesh);
    CHECK(signedArea(io::readObj(folder / "out.obj").mesh) == signedArea(mesh));

    io::writeMesh(folder / "out.ply", mesh);
    const std::string ply = io::readFile(folder / "out.ply");
    CHECK_THAT(ply, has("element vertex 3") && has("element face 1"));
    CHECK(ply.size() - ply.find("end_header\n") == 11 + (3 * 24) + 13);
}

} // namespace vitrine::test
