#include "io/gltf_fixture.hpp"
#include "io/read_log.hpp"
#include "support/gltf_packing.hpp"

namespace vitrine::test {

#ifdef VITRINE_WITHOUT_GLTF

TEST_CASE_METHOD(Gltf, "gltf: a build without the library names its package") {
    show(square());
    CHECK_THROWS_WITH(read(), has("model.gltf") && has("libtinygltf-dev"));
}

#else

TEST_CASE_METHOD(Gltf, "gltf: a data URI, a GLB and a file beside it hold the same model") {
    show(square());
    const std::filesystem::path data = folder.write("my data.bin", bytes);
    const io::ReadLog log;
    for (const auto& [name, content] : {std::pair("a.gltf", text()), std::pair("b.GLB", glb()),
                                        std::pair("c.gltf", "\xEF\xBB\xBF" + text("my%20data.bin"))}) {
        const Asset asset = io::readModel(folder.write(name, content));
        CHECK(facingOf(asset.still->mesh) == glm::vec3(0, 0, 4));
        CHECK(asset.still->warnings.empty());
        CHECK_FALSE(asset.still->materials.at(0).twoSided);
    }
    CHECK(log.files().contains(data));
}

TEST_CASE_METHOD(Gltf, "gltf: a child is scaled, turned and moved, and then placed by its parent") {
    const float half = std::sqrt(0.5F);
    show(square(), {{"scale", {2, 1, 1}}, {"rotation", {0, 0, half, half}}, {"translation", {10, 0, 0}}});
    add("nodes", {{"matrix", {1, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1}}, {"children", {0}}});
    CHECK(spans(posed().bounds, {9, -6, 5}, {11, 6, 5}));
    CHECK(spans(read({.up = UpAxis::Z}).still->bounds, {9, 5, -6}, {11, 5, 6}));
}

TEST_CASE_METHOD(Gltf, "gltf: a mirrored node keeps its front, its normals and its handedness") {
    Json primitive = square();
    primitive["attributes"]["NORMAL"] = floats({0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1}, 3);
    show(primitive, {{"scale", {-1, 1, 1}}});
    CHECK(facingOf(posed().mesh) == glm::vec3(0, 0, 4));
    CHECK(posed().mesh.vertices[0].normal == glm::vec3(0, 0, 1));
}

TEST_CASE_METHOD(Gltf, "gltf: strips and fans face one way, and points and lines give one warning") {
    show({{"attributes", {{"POSITION", floats({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0}, 3)}}}, {"mode", 5}});
    CHECK(facingOf(posed().mesh).z == 1.5F);
    show({{"attributes", {{"POSITION", floats({0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0}, 3)}}}, {"mode", 6}});
    show({{"attributes", {{"POSITION", 0}}}, {"mode", 0}});
    show({{"attributes", {{"POSITION", 0}}}, {"mode", 3}});
    const Model model = posed();
    CHECK(facingOf(model.mesh).z == 17.5F);
    REQUIRE(model.warnings.size() == 1);
    CHECK_THAT(model.warnings[0], has("model.gltf: points and lines"));
}

TEST_CASE_METHOD(Gltf, "gltf: accessors may be interleaved, quantised and sparse") {
    const int both =
        view(bytesOf<std::int16_t>({0, 0, 0, 0, -1, 0, 32767, 0, 0, 0, 0xFF, -256, 0, -32768, 0, 0, -256, 0}),
             {{"byteStride", 12}});
    const int positions =
        add("accessors",
            {{"bufferView", both}, {"componentType", 5122}, {"normalized", true}, {"count", 3}, {"type", "VEC3"}});
    const int colors = add("accessors", {{"bufferView", both},
                                         {"byteOffset", 8},
                                         {"componentType", 5121},
                                         {"normalized", true},
                                         {"count", 3},
                                         {"type", "VEC4"}});
    show({{"attributes", {{"POSITION", positions}, {"COLOR_0", colors}}}});
    CHECK(spans(posed().bounds, {0, -1, 0}, {1, 0, 0}));
    CHECK(posed().mesh.vertices[1].color == glm::u8vec4(255, 0, 0, 255));

    json["accessors"][0]["sparse"] = {{"count", 1},
                                      {"indices", {{"bufferView", view("\2")}, {"componentType", 5121}}},
                                      {"values", {{"bufferView", view(bytesOf<std::int16_t>({0, 32767, 32767}))}}}};
    CHECK(spans(posed().bounds, {0, 0, 0}, {1, 1, 1}));
    json["accessors"][0].erase("bufferView");
    CHECK(spans(posed().bounds, {0, 0, 0}, {0, 1, 1}));
}

TEST_CASE_METHOD(Gltf, "gltf: primitives that share a long list of vertices take only their own") {
    std::vector<float> positions(3000, 7.0F);
    std::ranges::copy(std::array{0.0F, 0.0F, 0.0F, 1.0F, 0.0F, 0.0F, 0.0F, 1.0F, 0.0F}, &positions[1500]);
    show({{"attributes", {{"POSITION", floats(positions, 3)}}},
          {"indices", accessor<std::uint32_t>({502, 500, 501}, 1)}});
    CHECK(posed().mesh.vertices.size() == 3);
    CHECK(facingOf(posed().mesh) == glm::vec3(0, 0, 0.5F));
}

TEST_CASE_METHOD(Gltf, "gltf: instances share one mesh") {
    const int places = floats({0, 0, 0, 10, 0, 0, 20, 0, 0}, 3);
    const int scales = floats({1, 1, 1, 0, 0, 0, 1, 2, 1}, 3);
    const Json instancing{{"attributes", {{"TRANSLATION", places}, {"SCALE", scales}}}};
    show(square(), {{"translation", {0, 0, 3}}, {"extensions", {{"EXT_mesh_gpu_instancing", instancing}}}});
    CHECK(read().still->mesh.indices.empty());
    CHECK(read().triangleCount() == 4);
    CHECK(spans(posed().bounds, {-1, -2, 3}, {21, 2, 3}));

    json["nodes"] = Json::array();
    for (int node = 0; node < 12'000; ++node) {
        add("nodes", {{"mesh", 0}, {"translation", {node, 0, 0}}});
    }
    const Asset asset = read();
    REQUIRE(asset.bodies.size() == 1);
    CHECK(asset.bodies[0].model->mesh.vertices.size() == 4);
    CHECK(asset.triangleCount() == 24'000);
}

TEST_CASE_METHOD(Gltf, "gltf: a large mesh is split into compact parts that hold every triangle") {
    std::vector<float> positions;
    for (int cell = 0; cell < 4096; ++cell) {
        const int scattered = cell * 2731 % 4096;
        const glm::vec2 corner(scattered % 64, scattered / 64);
        positions.insert(positions.end(),
                         {corner.x, corner.y, 0, corner.x + 1, corner.y, 0, corner.x, corner.y + 1, 0});
    }
    show({{"attributes", {{"POSITION", floats(positions, 3)}}}});
    const Model model = posed();
    CHECK(facingOf(model.mesh).z == 2048.0F);
    float covered = 0.0F;
    for (const Submesh& part : model.parts) {
        CHECK(part.indexCount <= 3 * 512);
        covered += part.bounds.extent().x * part.bounds.extent().y;
    }
    CHECK(covered < 1.2F * 4096);
}

TEST_CASE_METHOD(Gltf, "gltf: a model in survey coordinates keeps its millimetres") {
    show(square(), {{"translation", {5'400'000.001, 0, 0}}});
    const Model model = posed();
    CHECK(model.origin.x + model.bounds.max.x == near(5'400'001.001, 1e-6));
}

TEST_CASE_METHOD(Gltf, "gltf: only the default scene is shown, and the rest is mentioned") {
    show(square());
    show(square(), {{"translation", {0, 0, 9}}});
    json["scenes"] = {{{"nodes", {0}}}, {{"nodes", {1}}}};
    json["scene"] = 1;
    CHECK(spans(posed().bounds, {-1, -1, 9}, {1, 1, 9}));
    CHECK_THAT(posed().warnings.at(0), has("outside scene 1"));
}

TEST_CASE_METHOD(Gltf, "gltf: meshopt unpacks, and its sizes are checked first") {
    become(meshoptSquare());
    CHECK(facingOf(posed().mesh) == glm::vec3(0, 0, 4));
    Json& packed = json["bufferViews"][0]["extensions"]["EXT_meshopt_compression"];
    packed["count"] = 100'000'000;
    CHECK_THROWS_WITH(read(), has("unpacks to 1200000000 bytes"));
    json["bufferViews"][0]["byteLength"] = 1'200'000'000;
    CHECK_THROWS_WITH(read(), has("cannot unpack to 1200000000"));
    packed.update({{"count", 8}, {"byteStride", 6}});
    json["bufferViews"][0]["byteLength"] = 48;
    CHECK_THROWS_WITH(read(), has("items of 6 bytes"));
}

#ifdef VITRINE_WITHOUT_DRACO
TEST_CASE_METHOD(Gltf, "gltf: a build without Draco names its package") {
    Json primitive = square();
    json["accessors"][0].erase("bufferView");
    primitive["extensions"]["KHR_draco_mesh_compression"] = {{"bufferView", 0}};
    show(primitive);
    CHECK_THROWS_WITH(read(), has("model.gltf") && has("libdraco-dev"));
}
#else
TEST_CASE_METHOD(Gltf, "gltf: Draco unpacks, and its counts are checked first") {
    become(dracoSquare());
    CHECK(facingOf(posed().mesh) == glm::vec3(0, 0, 4));
    json["accessors"][1]["count"] = 3;
    CHECK_THROWS_WITH(read(), has("claims 2 triangles"));
    json["accessors"][1]["count"] = 6;
    json["bufferViews"][0]["byteLength"] = 20;
    CHECK_THROWS_WITH(read(), has("model.gltf") && has("Draco data is damaged"));
}
#endif

TEST_CASE_METHOD(Gltf, "gltf: a damaged file is refused with its cause") {
    become(swaying());
    const Json sound = json;
    const std::vector<std::tuple<std::string, Json, std::string>> faults{
        {"/asset/version", "1.0", "glTF 1.0"},
        {"/extensionsRequired", {"ACME_warp"}, "requires ACME_warp"},
        {"/nodes/0/mesh", "0", "nodes[0].mesh must be a whole number"},
        {"/nodes/0/mesh", 7, "mesh 7 is named, but there are 1"},
        {"/nodes/0/translation", {1, 2}, "3 numbers"},
        {"/nodes/2/children", {1}, "cycle"},
        {"/nodes/0/children", {2}, "child twice"},
        {"/nodes/1/scale", {1e20, 1, 1}, "beyond the limit"},
        {"/accessors/0/count", 5, "ends at byte 60 of a buffer view of 48"},
        {"/accessors/0/count", 3, "uses vertex 3, but there are 3"},
        {"/accessors/0/byteOffset", -4, "byteOffset must be"},
        {"/accessors/0/type", "VEC2", "does not suit"},
        {"/accessors/2/count", 2'000'000'000, "30000000 triangles"},
        {"/accessors/2/componentType", 5122, "not unsigned"},
        {"/bufferViews/0/byteOffset", 4000, "of a buffer of"},
        {"/bufferViews/0/byteStride", 4, "lie 4 apart"},
        {"/meshes/0/primitives/0/material", 3, "material 3 is named"},
        {"/meshes/0/primitives/0", Json::object(), "has no 'attributes'"},
        {"/skins/0/joints", {1}, "uses joint 1, but its skin has 1"},
        {"/animations/0/samplers/0/interpolation", "CUBICSPLINE", "need 27"},
        {"/animations/0/channels/0/target/node", 9, "node 9 is named"},
        {"/nodes", Json::array({Json::object(), Json::object(), Json::object()}), "shows no triangles"}};
    for (const auto& [place, value, cause] : faults) {
        json = sound;
        json[Json::json_pointer(place)] = value;
        CHECK_THROWS_WITH(read(), has("model.gltf: ") && has(cause));
    }
    json = sound;
    const auto readAs = [this](const std::string& content) {
        return io::readModel(folder.write("other.glb", content));
    };
    CHECK_THROWS_WITH(readAs(glb().substr(0, glb().size() - 4)), has("other.glb") && has("cut short"));
    CHECK_THROWS_WITH(readAs(text().substr(0, 200)), has("not valid JSON"));
    CHECK_THROWS_WITH(readAs("{\"a\":" + std::string(100'000, '[')), has("nested more than 64"));
    CHECK_THROWS_WITH(readAs(text("gone.bin")), has("'gone.bin' is missing"));
    CHECK_THROWS_WITH(readAs(text("https://example.invalid/a.bin")), has("no local file"));
    folder.write("short.bin", bytes.substr(1));
    CHECK_THROWS_WITH(readAs(text("short.bin")), has("cut short"));
}

#endif

} // namespace vitrine::test
