#include "io/image/png.hpp"
#include "io/model_samples.hpp"
#include "io/read_log.hpp"
#include "io/read_models.hpp"

#include "core/text.hpp"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

namespace vitrine::test {

#ifdef VITRINE_WITHOUT_ASSIMP

TEST_CASE_METHOD(ModelFiles, "a build without Assimp names its package") {
    for (const char* name : {"a.fbx", "a.ply", "a.stl"}) {
        CHECK_THROWS_WITH(asset(name, "ply"), has(name) && has("libassimp-dev"));
    }
}

#else

namespace {

std::string fbxVector(std::string_view name, std::string_view value) {
    return fbxProperty(name, name.starts_with("Lcl") ? name : "Vector3D", value);
}

/// The start of a binary file, and one record that holds an array of doubles.
std::string binaryFbxWithArray(std::uint32_t count, std::uint32_t encoding, std::string_view stored) {
    std::string file("Kaydara FBX Binary  \0\x1A\0", 23);
    const auto length = static_cast<std::uint32_t>(13 + stored.size());
    io::appendLittleEndian(file, 7400U, 27U + 14U + length, 1U, length, std::uint8_t{1}, 'a', 'd', count, encoding,
                           static_cast<std::uint32_t>(stored.size()));
    return file.append(stored).append(13, '\0');
}

} // namespace

TEST_CASE_METHOD(ModelFiles, "FBX: nodes nest and share a mesh, and the up axis becomes Y") {
    FbxText file(fbxVector("Lcl Translation", "5,0,0") + fbxVector("Lcl Scaling", "2,2,2"));
    file.add("Model", 2, "Mesh", fbxVector("Lcl Translation", "0,0,3")).link(2, 1).link(10, 2);
    const Model upright = model("a.fbx", file.text());
    CHECK(upright.warnings.empty());
    CHECK(areaFacingZ(upright) == near(8.0, 1e-5));
    CHECK(verticesAt(upright, {7, 2, 6}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(model("z.fbx", file.text(fbxProperty("UpAxis", "int", "2"))), {7, 6, -2}).size() == 1);
}

TEST_CASE_METHOD(ModelFiles, "FBX: a take turns a node about its pivot, after its pre-rotation, from its own start") {
    const auto turned = [&](const std::string& properties, int start) {
        return model("a.fbx", FbxText(properties).animate(1, "Lcl Rotation", "d|Z", 90.0, start).text(), 1.0 - 1e-6);
    };
    CHECK(verticesAt(turned("", 0), {-1, 1, 0}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(turned("", 3), {-1, 1, 0}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(turned(fbxVector("RotationPivot", "1,0,0"), 0), {0, 0, 0}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(turned(fbxVector("PreRotation", "90,0,0"), 0), {-1, 0, 1}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(turned(fbxVector("PreRotation", "90,0,0") + fbxVector("Lcl Translation", "0,5,0"), 0), {-1, 5, 1})
              .size() == 1);
    CHECK(verticesAt(turned(fbxVector("GeometricTranslation", "2,0,0"), 0), {-1, 3, 0}).at(0).uv == glm::vec2(1.0F));
    CHECK(asset("a.fbx", FbxText().animate(1, "Lcl Rotation", "d|Z", 90.0, 3).text()).period() == near(1.0, 1e-6));
}

TEST_CASE_METHOD(ModelFiles, "FBX: a bone moves its vertices, and the others stay") {
    const Model bent = model("a.fbx", FbxText().skin().animate(2, "Lcl Rotation", "d|Z", 90.0).text(), 1.0 - 1e-6);
    CHECK(verticesAt(bent, {0, 2, 0}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(bent, {1, 0, 0}).at(0).uv == glm::vec2(1.0F, 0.0F));
}

TEST_CASE_METHOD(ModelFiles, "FBX: a skin goes by its bind pose, wherever its node has gone since") {
    FbxText file(fbxVector("Lcl Translation", "0,0,5") + fbxVector("GeometricTranslation", "2,0,0"));
    file.skin().add("Model", 3, "Null", fbxVector("Lcl Translation", "0,0,7")).link(3, 0);
    const Model bound = model("a.fbx", withReplaced(file.text(), "\",1,0\n", "\",1,3\n"));
    CHECK(verticesAt(bound, {3, 1, 0}).at(0).uv == glm::vec2(1.0F));
    CHECK(verticesAt(bound, {2, 0, 12}).at(0).uv == glm::vec2(0.0F));
}

TEST_CASE_METHOD(ModelFiles, "FBX: a blend shape has its weight at rest, or its take's") {
#ifdef __SANITIZE_ADDRESS__
    const __lsan::ScopedDisabler leaky; // Assimp 5.2 never frees its notes on the keys of blend shapes.
#endif
    CHECK(model("a.fbx", FbxText().morph().text()).bounds.max.z == near(1.0, 1e-5));
    const std::string animated = FbxText().morph().animate(31, "DeformPercent", "d|DeformPercent", 100.0).text();
    CHECK(model("a.fbx", animated, 0.5).bounds.max.z == near(2.0, 1e-5));
}

TEST_CASE_METHOD(ModelFiles, "FBX: textures are embedded or found beside it, and one that is not used is named") {
    const std::string png = io::encodePng(ByteImage({3, 5}, 1, 90));
    FbxText file;
    file.add("Material", 40, "", fbxProperty("Opacity", "double", "0.5"), "ShadingModel: \"phong\"\n").link(40, 1);
    file.add("Texture", 41, "", "", "RelativeFilename: \"C:\\maps\\Wall.png\"\n").link(41, 40, "DiffuseColor");
    CHECK_THAT(model("a.fbx", file.text()).warnings.at(0), has("a.fbx") && has("Wall.png") && has("missing"));

    FbxText embedding = file;
    embedding
        .add("Video", 42, "Clip", "", "RelativeFilename: \"C:\\maps\\Wall.png\"\nContent: ,\n\"" + base64(png) + "\"\n")
        .link(42, 41);
    const Material embedded = model("a.fbx", embedding.text()).materials.at(0);
    REQUIRE(embedded.colorMap);
    CHECK(embedded.colorMap->size() == Size{3, 5});
    CHECK((embedded.blended && embedded.opacity == 0.5F));

    const auto beside = folder.write("wall.png", png);
    const io::ReadLog log;
    CHECK(model("a.fbx", file.text()).materials.at(0).colorMap);
    CHECK(log.files().contains(beside));

    file.add("Texture", 43, "", "", "RelativeFilename: \"sky.png\"\n").link(43, 40, "ReflectionColor");
    CHECK_THAT(model("a.fbx", file.text()).warnings.at(0), has("sky.png") && has("not read"));
}

TEST_CASE_METHOD(ModelFiles, "FBX: a camera looks down its node's +X, and a light shines down its -Y") {
    FbxText file;
    file.add("Model", 2, "Camera", fbxVector("Lcl Translation", "-9,0,0")).link(2, 0);
    file.add("NodeAttribute", 50, "Camera", fbxProperty("FieldOfView", "FieldOfView", "60")).link(50, 2);
    file.add("Model", 3, "Light")
        .link(3, 0)
        .add("NodeAttribute", 51, "Light", fbxProperty("LightType", "enum", "1"))
        .link(51, 3);
    const Asset read = asset("a.fbx", file.text());
    const Camera camera = read.views.at(0).cameraAt(0.0);
    CHECK(camera.pose.eye == glm::vec3(-9, 0, 0));
    CHECK(glm::normalize(camera.pose.target - camera.pose.eye).x == near(1.0, 1e-6));
    CHECK(camera.fovDegrees == near(60.0, 1e-3));
    CHECK(read.sun.value().toward.y == near(1.0, 1e-6));
}

TEST_CASE_METHOD(ModelFiles, "FBX: a broken file is refused with its name and the cause") {
    const std::string good = FbxText().text();
    CHECK_THROWS_WITH(asset("a.fbx", "v 0 0 0\n"), has("a.fbx") && has("no FBX file"));
    CHECK_THROWS_WITH(asset("a.fbx", good.substr(0, good.size() - 4)), has("a.fbx") && has("cut short"));
    CHECK_THROWS_WITH(asset("a.fbx", withReplaced(good, ": 7400", ": 6100")), has("a.fbx") && has("FBX 6.1"));
    CHECK_THROWS_WITH(asset("a.fbx", withReplaced(good, "*12", "*4000000000")), has("a.fbx") && has("holds 12"));
    CHECK_THROWS_WITH(asset("a.fbx", withReplaced(good, "2,-4", "2,-9")), has("a.fbx") && has("out of range"));
    CHECK_THROWS_WITH(asset("a.fbx", withReplaced(good, "a: 0,0,0", "a: 1e30,0,0")), has("a.fbx") && has("limit"));
    CHECK_THROWS_WITH(asset("a.fbx", good + std::string(40, '{')), has("a.fbx") && has("nested"));
    CHECK_THROWS_WITH(asset("a.fbx", FbxText().add("Model", 2, "Null").link(2, 1).link(1, 2).text()),
                      has("a.fbx") && has("cycle"));

    const std::string partly =
        FbxText()
            .add("Geometry", 11, "Mesh", "", "Vertices: *3 {\na: 0,0,0\n}\nPolygonVertexIndex: *3 {\na: 0,1,-3\n}\n")
            .link(11, 1)
            .text();
    CHECK_THAT(model("a.fbx", partly).warnings.at(0), has("left out") && has("out of range"));

    const std::string emptyZlib("\x78\x9C\x03\0\0\0\0\1", 8);
    CHECK_THROWS_WITH(asset("a.fbx", binaryFbxWithArray(1, 0, "12345678")), has("a.fbx") && has("Assimp cannot read"));
    CHECK_THROWS_WITH(asset("a.fbx", binaryFbxWithArray(2, 0, "12345678")), has("a.fbx") && has("does not fit"));
    CHECK_THROWS_WITH(asset("a.fbx", binaryFbxWithArray(1000, 1, emptyZlib)), has("a.fbx") && has("does not fit"));
    CHECK_THROWS_WITH(asset("a.fbx", binaryFbxWithArray(4'000'000'000, 1, emptyZlib)), has("a.fbx") && has("4096 MiB"));
}

#endif

} // namespace vitrine::test
