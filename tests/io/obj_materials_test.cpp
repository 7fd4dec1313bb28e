#include "core/map_sampling.hpp"
#include "io/image/images.hpp"
#include "io/model/obj_reader.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

#include <fmt/format.h>

#include <map>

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

    /// Of one colour.
    void swatch(const std::string& name, glm::u8vec4 rgba) const {
        ByteImage pixel({1, 1}, 4);
        std::copy_n(&rgba.x, 4, pixel.values().begin());
        image(name, pixel);
    }

    TempFolder folder;
};

/// A map's level where both UV sets are zero, from 0 to 255.
glm::ivec4 mapLevels(const Material& material, MapSlot slot) {
    REQUIRE(material.map(slot));
    return glm::round(255.0F * sampleMap(*material.map(slot), {}));
}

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

TEST_CASE_METHOD(Exported, "materials: exporters' boilerplate gives no warning and adds nothing") {
    swatch("wall.png", {200, 100, 50, 255});
    for (const char* statements :
         {"Ns 250\nKa 1 1 1\nKs .5 .5 .5\nKe 0 0 0\nNi 1.45\nd 1\nillum 2\nPs 0\nPc 0\nPcr .03\naniso 0\nanisor 0",
          "Ni 1.5\nd 1\nTr 0\nTf 1 1 1\nillum 2\nmap_Ka wall.png\nmap_Kd wall.png", "illum 4\nTf 1 1 1\nNi 1",
          "Tr 1\nillum 2\nNs 0\nsharpness 60\nmap_Kd wall.png\nmap_d wall.png"}) {
        INFO(statements);
        const Material plain = material(statements);
        CHECK((!plain.isFull() && !plain.layers && !plain.cutout && plain.metallic == 0.0F));
    }
}

TEST_CASE_METHOD(Exported, "materials: what changes the look and is not read gives one warning") {
    swatch("a.png", {200, 100, 50, 255});
    swatch("b.png", {20, 100, 50, 255});
    for (const auto& [statements, cause] :
         std::map<std::string, std::string>{{"refl -type sphere a.png", "'refl'"},
                                            {"decal a.png", "'decal'"},
                                            {"map_Kd -t 1 1 a.png", "-t"},
                                            {"Kd spectral a.rfl", "Kd spectral"},
                                            {"aniso 0.5", "anisotropy"},
                                            {"d 0.5\nTf 1 0 0", "Tf"},
                                            {"map_Ka a.png", "ambient"},
                                            {"norm a.png\ndisp b.png", "second"},
                                            {"map_Kd a.png\nmap_d -s 2 b.png", "placement"}}) {
        const Model model = read(fmt::format("newmtl a\n{0}\nnewmtl b\n{0}", statements),
                                 "mtllib m.mtl\nusemtl b\nf 3/1 2/1 1/1\nusemtl a\n");
        REQUIRE(model.warnings.size() == 1);
        CHECK_THAT(model.warnings[0], has(cause) && has("'a' and 1 more"));
    }
    CHECK(read("newmtl a\nNs nan\nKd 1 0 0").materials.at(0).baseColor == glm::vec3(1, 0, 0));
}

TEST_CASE_METHOD(Exported, "materials: maps of one value are packed as glTF has them") {
    swatch("dark.png", {51, 51, 51, 255});
    swatch("packed.png", {10, 20, 30, 40});
    const Material separate = material("Pr 0.5\nmap_Pr dark.png\nmap_Pm -imfchan m packed.png\nmap_Ka dark.png");
    CHECK(mapLevels(separate, MapSlot::MetalRough) == glm::ivec4(255, 51, 40, 255));
    CHECK((separate.roughness == 0.5F && separate.metallic == 1.0F));
    CHECK(mapLevels(separate, MapSlot::Occlusion).r == 51);
    CHECK(mapLevels(material("map_Pr packed.png\nmap_Pm packed.png"), MapSlot::MetalRough) ==
          glm::ivec4(255, 20, 30, 255));
    const Material rma = material("map_RMA packed.png");
    CHECK(mapLevels(rma, MapSlot::MetalRough) == glm::ivec4(255, 10, 20, 255));
    CHECK(mapLevels(rma, MapSlot::Occlusion).r == 30);
    CHECK(mapLevels(material("map_Pr -mm 0.2 2 dark.png"), MapSlot::MetalRough).g == 153);
    // A fifth of the exponent 150 is 30, and (2 / 32)^(1/4) is a half.
    CHECK(mapLevels(material("Ns 150\nmap_Ns dark.png"), MapSlot::MetalRough).g == 128);

    const Material blender = read("# Blender 3.4\nnewmtl a\nmap_Ns dark.png\nmap_refl dark.png").materials.at(0);
    CHECK(mapLevels(blender, MapSlot::MetalRough) == glm::ivec4(255, 51, 51, 255));
}

TEST_CASE_METHOD(Exported, "materials: emission follows its map, and layers and mirrors are kept") {
    swatch("glow.png", {255, 128, 0, 255});
    CHECK(mapLevels(material("Ke 2 2 2\nmap_Ke glow.png"), MapSlot::Emission).g == 128);
    CHECK(material("Ke 0 0 0\nmap_Ke glow.png").emission == glm::vec3(1.0F));
    CHECK(read("newmtl a\nKe 1 1 1\nmap_Ke gone.png").materials.at(0).emission == glm::vec3(0.0F));

    const Material coated = material("Ps 0.25\nPc 1\nPcr 0.5\nmap_Ks glow.png");
    REQUIRE(coated.layers);
    CHECK((coated.layers->sheenColor.r == 0.25F && coated.layers->clearcoatRoughness == 0.5F));
    CHECK(coated.layers->specularColorMap.image);
    const Material glass = read("newmtl a\nillum 7\nNi 1.25\nTf 1 1 1").materials.at(0);
    CHECK((glass.layers && glass.layers->transmission == 1.0F && glass.layers->ior == 1.25F));
    const Material mirror = material("illum 3\nKd 0 0 0\nKs 1 0.5 0");
    CHECK((mirror.metallic == 1.0F && mirror.baseColor.g == 0.5F));
}

TEST_CASE_METHOD(Exported, "materials: each map has its own placement and sampler") {
    swatch("a.png", {128, 128, 255, 255});
    const Model model =
        read("newmtl a\nmap_Kd -s 4 2 -o 1 1 a.png\nmap_Ke -clamp on -s 3 3 -o .5 a.png\nnorm -bm .5 a.png");
    const Material& placed = model.materials.at(0);
    const glm::vec3 uv(model.mesh.vertices[0].uv, 1.0F);
    CHECK(placed.placement(MapSlot::Color).transform * uv == glm::vec2(5.0F, 3.0F));
    CHECK(placed.placement(MapSlot::Emission).transform * uv == glm::vec2(3.5F, 3.0F));
    CHECK(placed.placement(MapSlot::Normal).transform * uv == glm::vec2(1.0F));
    CHECK(placed.sampler(MapSlot::Emission).wrapU == MapWrap::Clamp);
    CHECK(placed.sampler(MapSlot::Color).wrapU == MapWrap::Repeat);
    CHECK(placed.normalScale == 0.5F);
}

TEST_CASE_METHOD(Exported, "materials: wide partial alpha blends, and soft edges still cut out") {
    ByteImage disc({32, 32}, 1);
    for (int i = 0; i < 32 * 32; ++i) {
        disc.at(i % 32, i / 32) = toByte((12.0F - glm::length(glm::vec2(i % 32, i / 32) - 16.0F)) / 4.0F);
    }
    image("disc.png", disc);
    swatch("pane.png", {255, 255, 255, 100});
    CHECK(material("map_d disc.png").alphaMode() == AlphaMode::Masked);
    CHECK(material("d 0\nmap_d disc.png").alphaMode() == AlphaMode::Masked);
    CHECK(material("map_Kd pane.png\nmap_d pane.png").alphaMode() == AlphaMode::Blended);
    CHECK(material("map_Kd pane.png").alphaMode() == AlphaMode::Masked);
    CHECK(material("d 0.1").alphaMode() == AlphaMode::Blended);
    CHECK(material("illum 4\nTf .5 .5 .5").opacity == 0.5F);
}

TEST_CASE_METHOD(Exported, "materials: a name in another letter case is found, after the very name") {
    CHECK(read("newmtl A\nKd 1 0 0").materials.at(0).baseColor.r == 1.0F);
    CHECK(read("newmtl A\nKd 1 0 0\nnewmtl a\nKd 0 1 0").materials.at(0).baseColor.g == 1.0F);
}

TEST_CASE_METHOD(Exported, "materials: each face gets its UDIM tile") {
    for (const char* first : {"s.1001.png", "s.u1_v1.png"}) {
        swatch(first, {1, 0, 0, 255});
    }
    for (const char* other : {"s.1002.png", "s.1013.png", "s.u3_v2.png"}) {
        swatch(other, {2, 0, 0, 255});
    }
    const std::string faces = "mtllib m.mtl\nusemtl a\nvt 2.25 1.5\nf 3/2 2/2 1/2\nvt .5 .5\nf 1/3 2/3 3/3\nusemtl\n";
    for (const char* name : {"s.<UDIM>.png", "s.%(UDIM)d.png", "s.<UVTILE>.png", "s.u<U>_v<V>.png", "s.1001.png"}) {
        INFO(name);
        const Model model = read(fmt::format("newmtl a\nmap_Kd {}", name), faces);
        CHECK(model.warnings.empty());
        CHECK(mapLevels(model.materials.at(1), MapSlot::Color).r == 1);
        CHECK(mapLevels(model.materials.at(2), MapSlot::Color).r == 2);
        CHECK(model.materials.at(2).sampler(MapSlot::Color).wrapU == MapWrap::Clamp);
        CHECK(model.mesh.vertices.back().uv == glm::vec2(0.25F, 0.5F));
    }
    CHECK_THAT(read("newmtl a\nmap_Kd s.<UDIM>.png").warnings.at(0), has("s.1012.png"));
}

} // namespace vitrine::test
