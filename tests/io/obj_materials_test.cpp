#include "io/image/images.hpp"
#include "io/model/obj_reader.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

namespace vitrine::test {
namespace {

class Exported {
public:
    /// A textured triangle after `statements`.
    [[nodiscard]] Model read(const std::string& library,
                             const std::string& statements = "mtllib m.mtl\nusemtl a\n") const {
        folder.write("m.mtl", library);
        return io::readObj(
            folder.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 1 1\n" + statements + "f 1/1 2/1 3/1\n"));
    }

    [[nodiscard]] Material material(const std::string& statements) const {
        const Model model = read("newmtl a\n" + statements);
        CHECK(model.warnings.empty());
        return model.materials.at(0);
    }

    void image(const std::string& name, const ByteImage& pixels = ByteImage({3, 5}, 1, 90)) const {
        folder.write(name, io::encodePng(pixels));
    }

    TempFolder folder;
};

} // namespace

TEST_CASE_METHOD(Exported, "materials: a texture is found however its name was written") {
    image("Größe/Old Wall.PNG");
    image("стена.png");
    for (const std::string name :
         {"Größe/Old Wall.PNG", "Größe\\old wall.png ", "C:\\Users\\a b\\Größe\\Old Wall.PNG",
          "/home/else/Größe/Old Wall.PNG", "\"Größe/Old Wall.PNG\"", "-s 1 1 -clamp on Größe/Old Wall.PNG",
          "Größe/Old Wall.PNG -bm 0,5", "Gr\366\337e/Old Wall.PNG", "\xF1\xF2\xE5\xED\xE0.png"}) {
        INFO(name);
        const Material found = material("MAP_KD " + name);
        REQUIRE(found.colorMap);
        CHECK(found.colorMap->size() == Size{3, 5});
        CHECK(found.colorMap->at(2, 4, 1) == 90);
        CHECK(found.baseColor == glm::vec3(1.0F));
    }
}

TEST_CASE_METHOD(Exported, "materials: libraries and materials may have spaces and legacy code pages in their names") {
    folder.write("My Scene.mtl", "  newmtl  Material #25 \nKd 0.25\nnewmtl Material #26\nKd 1 0 0\n");
    CHECK(read("", "mtllib My Scene.mtl\nusemtl Material #25\n").materials.at(0).baseColor == glm::vec3(0.25F));
    CHECK(read("", "mtllib m.mtl My\\ Scene.mtl\nusemtl Material #26\n").materials.at(0).baseColor.r == 1.0F);
    CHECK(read("newmtl caf\xE9\nKd 0,5 0,5 0,5\n", "usemtl café\nmtllib m.mtl\n").materials.at(0).baseColor.r == 0.5F);
}

TEST_CASE_METHOD(Exported, "materials: normal maps and height maps are told apart under any keyword") {
    ByteImage tilted({2, 2}, 3, 150);
    ByteImage ramp({8, 8}, 1);
    for (int i = 0; i < 64; ++i) {
        tilted.at(i % 2, i / 2 % 2, 2) = 250;
        ramp.at(i % 8, i / 8) = static_cast<std::uint8_t>(30 * (i % 8));
    }
    image("normals.png", tilted);
    image("heights.png", ramp);
    for (const std::string keyword : {"map_bump", "map_Bump", "bump", "norm", "map_Disp", "disp"}) {
        INFO(keyword);
        const Material normals = material(keyword + " normals.png");
        const Material heights = material(keyword + " -bm 20 heights.png");
        REQUIRE((normals.normalMap && heights.normalMap));
        CHECK(normals.normalMap->at(0, 0, 0) == 150);
        CHECK(heights.normalMap->at(3, 3, 0) <
              (keyword.find("ump") != std::string::npos ? 110 : 128)); // It leans downhill.
    }
}

TEST_CASE_METHOD(Exported, "materials: alpha cuts holes, UVs are placed, and faces without UVs go untextured") {
    ByteImage leaf({2, 2}, 4, 255);
    leaf.at(0, 0, 3) = 0;
    image("leaf.png", leaf);
    const Model model =
        read("newmtl a\nKd 0.5 0.25 1\nmap_Kd -s 4 2 -o 0.5 leaf.png\n", "mtllib m.mtl\nusemtl a\nf 3 2 1\n");
    REQUIRE(model.materials.size() == 2);
    CHECK(model.materials[0].cutout);
    CHECK(model.mesh.vertices[0].uv == glm::vec2(4.5F, 2.0F));
    CHECK((!model.materials[1].cutout && !model.materials[1].colorMap));
    CHECK(model.materials[1].baseColor == glm::vec3(0.5F, 0.25F, 1.0F));
}

TEST_CASE_METHOD(Exported, "materials: d outranks Tr, and only what is wholly clear is left out") {
    const auto trianglesWith = [&](const std::string& opacity) {
        return read("newmtl a\n" + opacity, "mtllib m.mtl\nf 3 2 1\nusemtl a\n").mesh.triangleCount();
    };
    CHECK(trianglesWith("d 0") == 1);
    CHECK(trianglesWith("Tr 1\nnewmtl b\nTr 0") == 1);
    CHECK(trianglesWith("Tr 1") == 2); // With no Tr 0 beside it, it is an opacity.
    CHECK(trianglesWith("Tr 1\nd 1") == 2);
    CHECK(trianglesWith("d 1\nTr 1") == 2);
    CHECK(material("Tr 0.75").opacity == 0.25F);
    CHECK(material("Tr 0.75\nnewmtl b\nTr 1").opacity == 0.75F);

    const Model vanishing = read("newmtl a\nd 0");
    CHECK_THAT(vanishing.warnings.at(0), has("drawn opaque"));
    CHECK(vanishing.materials.at(0).alphaMode() == AlphaMode::Opaque);
}

TEST_CASE_METHOD(Exported, "materials: what is missing or broken is a warning, and the model still loads") {
    folder.write("bad.png", "\x89PNG");
    CHECK_THAT(read("", "mtllib gone.mtl\nusemtl a\n").warnings.at(0), has("m.obj") && has("gone.mtl"));
    CHECK_THAT(read("newmtl a\nmap_Kd gone.png").warnings.at(0), has("gone.png"));
    CHECK_THAT(read("newmtl a\nmap_Kd bad.png").warnings.at(0), has("bad.png") && has("decode"));
    CHECK_THAT(read("newmtl a\nKd red").warnings.at(0), has("m.mtl: line 2"));
    CHECK_THAT(read("newmtl b").warnings.at(0), has("defines them: a"));
    CHECK(material("").baseColor.r > 0.5F);
}

} // namespace vitrine::test
