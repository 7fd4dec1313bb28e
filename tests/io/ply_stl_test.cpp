#include "io/image/png.hpp"
#include "io/model/mesh_writer.hpp"
#include "io/model_samples.hpp"
#include "io/read_models.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(ModelFiles, "an exported mesh has its facets' normals where its vertices have none") {
    const Mesh fold{.vertices = {{{0, 0, 0}}, {{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}, .indices = {0, 1, 2, 0, 2, 3}};
    io::writeMesh(folder / "a.obj", fold);
    CHECK_THAT(io::readFile(folder / "a.obj"), has("vn 0 0 1") && has("vn 1 0 0") && !has("vn 0 0 0"));
    io::writeMesh(folder / "a.ply", fold);
    CHECK_THAT(io::readFile(folder / "a.ply"), has("element vertex 6"));
    io::writeMesh(folder / "a.STL", fold);
    const std::string stl = io::readFile(folder / "a.STL");
    REQUIRE(stl.size() == 84 + (2 * 50));
    CHECK(io::numberFrom<std::uint32_t>(stl.substr(80)) == 2);
    CHECK(io::numberFrom<float>(stl.substr(84 + 50)) == 1.0F);
}

#ifndef VITRINE_WITHOUT_ASSIMP

namespace {

std::string textPly(std::string_view vertices, std::string_view faces, std::string_view body) {
    return fmt::format(
        "ply\nformat ascii 1.0\nelement vertex {}\nproperty float x\nproperty float y\nproperty float z\n"
        "{}\nend_header\n{}",
        vertices, faces, body);
}

/// One triangle, whose first byte is that of a line's end.
std::string binaryPly(std::endian order) {
    std::string file =
        fmt::format("ply\nformat binary_{}_endian 1.0\nelement vertex 3\nproperty uchar flags\nproperty short x\n"
                    "property float y\nproperty double z\nelement face 1\n"
                    "property list uchar ushort vertex_index\nend_header\n",
                    order == std::endian::big ? "big" : "little");
    const auto put = [&](auto... numbers) {
        const auto one = [&](auto number) {
            io::appendLittleEndian(file, number);
            std::reverse(file.end() - (order == std::endian::big ? sizeof(number) : 0), file.end());
        };
        (one(numbers), ...);
    };
    put('\n', std::int16_t{-2}, 0.0F, 7.0, '\0', std::int16_t{2}, 0.0F, 7.0, '\0', std::int16_t{0}, 1.5F, 7.0);
    put('\3', std::uint16_t{0}, std::uint16_t{1}, std::uint16_t{2});
    return file;
}

std::string binaryStl(std::string_view title, std::initializer_list<std::uint16_t> attributes) {
    std::string file = fmt::format("{:80}", title);
    io::appendLittleEndian(file, static_cast<std::uint32_t>(attributes.size()));
    for (float z = 0.0F; const std::uint16_t attribute : attributes) {
        io::appendLittleEndian(file, 0.0F, 0.0F, 0.0F, 0.0F, 0.0F, z, 2.0F, 0.0F, z, 0.0F, 1.0F, z, attribute);
        z += 1.0F;
    }
    return file;
}

} // namespace

TEST_CASE_METHOD(ModelFiles, "PLY: text keeps its colours and UVs, and gets normals") {
    const Model square = model("a.ply", samplePly);
    CHECK(square.warnings.empty());
    CHECK(square.mesh.vertices.size() == 4);
    CHECK(areaFacingZ(square) == 1.0);
    CHECK(square.materials.at(0).baseColor == glm::vec3(1.0F));
    const Vertex grey = verticesAt(square, {0, 1, 0}).at(0);
    CHECK(grey.color == glm::u8vec4(55, 55, 55, 255));
    CHECK(grey.uv == glm::vec2(0, 1));
    CHECK(grey.normal == glm::vec3(0, 0, 1));
}

TEST_CASE_METHOD(ModelFiles, "PLY: binary reads in either byte order, and is refused wherever it is cut") {
    for (const std::endian order : {std::endian::little, std::endian::big}) {
        const std::string file = binaryPly(order);
        const Model triangle = model("a.ply", file);
        CHECK(areaFacingZ(triangle) == 3.0);
        CHECK(triangle.bounds.min == glm::vec3(-2, 0, 7));
        for (std::size_t length = 0; length < file.size(); ++length) {
            CHECK_THROWS_WITH(asset("a.ply", file.substr(0, length)), has("a.ply"));
        }
    }
}

TEST_CASE_METHOD(ModelFiles, "PLY: faces that share a vertex keep their own colours, UVs and textures") {
    const std::string corners = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n";
    const std::string faces = "element face 2\nproperty list uchar int vertex_indices\n";
    const Model painted =
        model("a.ply", textPly("4", faces + "property float red\nproperty float green\nproperty float blue",
                               corners + "3 0 1 2 1 0 0\n3 0 2 3 0 0 1\n"));
    CHECK(verticesAt(painted, {0, 0, 0}).size() == 2);
    CHECK(verticesAt(painted, {0, 1, 0}).at(0).color == glm::u8vec4(0, 0, 255, 255));

    folder.write("first map.png", io::encodePng(ByteImage({2, 2}, 1, 9)));
    folder.write("second.png", io::encodePng(ByteImage({3, 3}, 1, 9)));
    const Model mapped =
        model("a.ply", textPly("4",
                               faces + "property list uchar float texcoord\nproperty int texnumber\n"
                                       "comment TextureFile  first map.png\ncomment TextureFile second.png",
                               corners + "3 0 1 2 6 0 0 1 0 1 1 0\n3 0 2 3 6 .5 .5 1 1 0 1 1\n"));
    CHECK(mapped.materials.at(0).colorMap->width() == 2);
    CHECK(mapped.materials.at(1).colorMap->width() == 3);
    CHECK(verticesAt(mapped, {0, 0, 0}).at(0).uv == glm::vec2(0.0F));
    CHECK(verticesAt(mapped, {0, 0, 0}).at(1).uv == glm::vec2(0.5F));
}

TEST_CASE_METHOD(ModelFiles, "PLY: concave polygons, strips and triangles with no area all count") {
    const std::string list = "\nproperty list int int vertex_indices";
    const Model bent = model("a.ply", textPly("6", "element face 2" + list,
                                              "3 1 0\n1 1 0\n1 3 0\n0 3 0\n0 0 0\n3 0 0\n6 0 1 2 3 4 5\n3 0 0 1\n"));
    CHECK(bent.mesh.triangleCount() == 5);
    CHECK(areaFacingZ(bent) == 5.0);
    const Model strips =
        model("a.ply", textPly("4", "element tristrips 1" + list, "0 0 0\n1 0 0\n0 1 0\n1 1 0\n8 0 1 2 3 -1 0 1 2\n"));
    CHECK(areaFacingZ(strips) == 1.5);
}

TEST_CASE_METHOD(ModelFiles, "PLY and text STL keep their shape in survey coordinates") {
    const std::array<const char*, 3> corners{"500000 5400000 300", "500000.01 5400000 300", "500000 5400000.02 300"};
    const std::string ply = textPly("3", "element face 1\nproperty list uchar int vertex_indices",
                                    fmt::format("{}\n{}\n{}\n3 0 1 2\n", corners[0], corners[1], corners[2]));
    const std::string stl =
        fmt::format("solid\nvertex {}\nvertex {}\nvertex {}\nendsolid\n", corners[0], corners[1], corners[2]);
    for (const Model& far : {model("a.ply", ply), model("a.stl", stl)}) {
        CHECK(areaFacingZ(far) == near(1e-4, 1e-8));
        CHECK(far.origin.y + far.bounds.max.y == near(5400000.02, 1e-6));
    }
}

TEST_CASE_METHOD(ModelFiles, "PLY: a broken file is refused with its name and the cause") {
    const auto with = [&](const char* part, const char* other) {
        return asset("a.ply", withReplaced(samplePly, part, other));
    };
    CHECK_THROWS_WITH(with("face 1", "face 0"), has("a.ply") && has("cloud of 4 points"));
    CHECK_THROWS_WITH(with("vertex 4", "vertex 4000000000"), has("no room"));
    CHECK_THROWS_WITH(with("4 0 1 2 3", "4 0 1 2 4"), has("face 1 of 1") && has("vertex 4"));
    CHECK_THROWS_WITH(with("4 0 1 2 3", "4 0 1 2 -1"), has("vertex -1"));
    CHECK_THROWS_WITH(with("1 1 0 0", "1 nan 0 0"), has("vertex 3 of 4"));
    CHECK_THROWS_WITH(with("1 1 0 0", "1 1 0"), has("fewer numbers"));
    CHECK_THROWS_WITH(with("double x", "quad x"), has("'quad'"));
    CHECK_THROWS_WITH(with("ply", "OFF"), has("no PLY file"));
    CHECK_THAT(with("1 1 0 0", "1 1 0 0 0").still->warnings.at(0), has("more than its header"));
    CHECK_THAT(model("a.ply", samplePly + "3 0 1 2 0\n").warnings.at(0), has("more than its header"));
}

TEST_CASE_METHOD(ModelFiles, "STL: text may hold several solids, and binary may start with 'solid'") {
    const Model both =
        model("a.stl", sampleStl + withReplaced(withReplaced(sampleStl, "solid", "SOLID"), "2 0 0", "4 0 0"));
    CHECK(areaFacingZ(both) == 4.5);
    CHECK(both.mesh.vertices.size() == 4);
    CHECK(both.mesh.vertices[0].normal == glm::vec3(0.0F));
    CHECK(areaFacingZ(model("a.stl", binaryStl("solid part", {0, 0}))) == 2.0);
    CHECK(areaFacingZ(model("a.stl", binaryStl("solid part", {0, 0}) + "\r\n")) == 2.0);
}

TEST_CASE_METHOD(ModelFiles, "STL: facets have colours by either convention") {
    const auto colorAt = [&](const std::string& file, float z) {
        return verticesAt(model("a.stl", file), {0, 0, z}).at(0).color;
    };
    CHECK(colorAt(binaryStl("", {0x801F, 0}), 0) == glm::u8vec4(0, 0, 255, 255));
    CHECK(colorAt(binaryStl("", {0x001F, 0}), 0) == glm::u8vec4(255));
    const std::string magics = withReplaced(binaryStl("COLOR=rgba", {0x001F, 0x8000}), "rgba", "\1\xFF\1\xFF");
    CHECK(colorAt(magics, 0) == glm::u8vec4(255, 0, 0, 255));
    CHECK(colorAt(magics, 1) == glm::u8vec4(0, 255, 0, 255));
}

TEST_CASE_METHOD(ModelFiles, "STL: a broken file is refused with its name and the cause") {
    CHECK_THROWS_WITH(asset("a.stl", binaryStl("solid", {0, 0}).substr(0, 150)), has("a.stl") && has("cut short"));
    CHECK_THROWS_WITH(asset("a.stl", binaryStl("", {})), has("no triangles"));
    CHECK_THROWS_WITH(asset("a.stl", binaryStl("", {0}).replace(96, 4, 4, '\xFF')), has("nan"));
    CHECK_THROWS_WITH(asset("a.stl", withReplaced(sampleStl, "endsolid a", "")), has("cut short"));
    CHECK_THROWS_WITH(asset("a.stl", withReplaced(sampleStl, "vertex 2 0 0\n", "")),
                      has("line 6") && has("2 vertices"));
}

TEST_CASE_METHOD(ModelFiles, "the PLY and STL that we export read back") {
    Mesh mesh = model("a.ply", samplePly).mesh;
    mesh.vertices[0].position = {-0.1F, 1e-3F, 0.3F};
    mesh.vertices[0].normal = {0.6F, 0.0F, 0.8F};
    for (const char* name : {"out.ply", "out.stl"}) {
        io::writeMesh(folder / name, mesh);
        const Model read = *io::readModel(folder / name).still;
        CHECK(areaFacingZ(read) == near(areaFacingZ({.mesh = mesh}), 1e-6));
        CHECK(verticesAt(read, mesh.vertices[0].position).at(0).normal.x == near(name[4] == 'p' ? 0.6 : 0.0, 1e-6));
    }
}

#endif

} // namespace vitrine::test
