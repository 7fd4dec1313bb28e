#include "fixtures.hpp"
#include "io/byte_order.hpp"

namespace vitrine::test {
namespace {

/// Two boxes of different labels that do not touch.
ByteVolume twoLabelledBoxes() {
    return {{24, 12, 12}, [](glm::ivec3 p) {
                const bool within = std::min(p.y, p.z) >= 2 && std::max(p.y, p.z) < 10;
                return (within && p.x >= 2 && p.x < 12 ? 1 : 0) + (within && p.x >= 16 && p.x < 22 ? 90 : 0);
            }};
}

Bounds boundsOfMesh(const Mesh& mesh) {
    Bounds bounds;
    std::ranges::for_each(mesh.vertices, [&bounds](const Vertex& vertex) { bounds.include(vertex.position); });
    return bounds;
}

} // namespace

TEST_CASE_METHOD(Gl, "isosurface: open-edges counts the mesh's own, and caps close them within the volume") {
    const ByteVolume field = ByteVolume::noise({14, 17, 12}, 5);
    SceneFixture fixture("isosurface", field.preset());
    const std::string method = GENERATE("marching-cubes", "surface-nets", "tetrahedra");
    INFO(method);
    const Census open(meshOf(fixture, {"method=" + method}));
    CHECK(fixture.counter("open-edges") == open.unpairedEdges);
    CHECK(open.openEdges.size() > 500);

    const Mesh capped = meshOf(fixture, {"border=capped"});
    CHECK((Census(capped).openEdges.empty() && fixture.counter("open-edges") == 0.0));
    CHECK((boundsOfMesh(capped).min == glm::vec3(0.0F) && boundsOfMesh(capped).max == glm::vec3(13, 16, 11)));
    const Census coarse(meshOf(fixture, {"border=open", "octree=0"}));
    CHECK(fixture.counter("open-edges") == coarse.unpairedEdges);
}

TEST_CASE_METHOD(Gl, "isosurface: a capped slab has its volume, and looks the same when it is ray marched") {
    const ByteVolume slab({9, 11, 8}, [](glm::ivec3 p) { return 255 - (24 * p.y); });
    SceneFixture fixture("isosurface", slab.preset("spacings: 2 1 3\n"));
    const Census census(meshOf(fixture, {"border=capped"}));
    CHECK(census.volume == near(16.0 * 21.0 * 127.5 / 24.0, 0.01));
    CHECK(fixture.counter("volume") == near(census.volume, 0.01));

    const FloatImage meshed = fixture.buffer("color", {96, 72});
    CHECK(distanceBetween(fixture.set({"method=reference"}).buffer("color", {96, 72}), meshed) < 0.003);
    CHECK(distanceBetween(fixture.set({"border=open"}).buffer("color", {96, 72}), meshed) > 0.02);
}

TEST_CASE_METHOD(Gl, "isosurface: every label shows at first, midway between samples and in its own colour") {
    const ByteVolume boxes = twoLabelledBoxes();
    Preset view = boxes.preset("Segment0_Color:=0 0 1\nSegment0_LabelValue:=90\n");
    view.settings.clear();
    view.pose = FilePose({11.5, 5.5, 60.0}, {11.5, 5.5, 0.0});
    SceneFixture fixture("isosurface", view);
    const Bounds both = boundsOfMesh(meshOf(fixture, {}));
    CHECK(glm::distance(both.min, glm::vec3(1.5F)) + glm::distance(both.max, {21.5F, 9.5F, 9.5F}) < 1e-3F);
    for (const std::string method : {"marching-cubes", "reference"}) {
        const FloatImage picture = fixture.set({"method=" + method}).buffer("color", {64, 64});
        CHECK(colorAt(picture, {27, 32}).r > 3.0F * colorAt(picture, {27, 32}).b);
        CHECK(colorAt(picture, {39, 32}).b > 3.0F * colorAt(picture, {39, 32}).r);
    }
    CHECK(boundsOfMesh(meshOf(fixture, {"method=marching-cubes", "parts=largest"})).max.x == near(11.5, 1e-3));
    CHECK(boundsOfMesh(meshOf(fixture, {"iso=2"})).min.x == near(15.5, 1e-3));

    view.settings = {{"labels", std::string("off")}, {"iso", 0.5F}};
    SceneFixture plain("isosurface", view);
    CHECK(boundsOfMesh(meshOf(plain, {})).max.x == near(22.0 - (0.5 / 90.0), 0.002));
}

TEST_CASE_METHOD(Gl, "isosurface: an upright scan is turned in the scene, and not in its export") {
    const ByteVolume boxes = twoLabelledBoxes();
    Preset view = boxes.preset("space: RAS\nspace directions: (1,0,0) (0,2,0) (0,0,3)\nspace origin: (5,6,7)\n");
    view.settings.clear();
    SceneFixture lying("isosurface", view);
    view.settings = {{"upright", true}};
    SceneFixture upright("isosurface", view);
    CHECK(upright.instance().contentInfo().bounds.min == glm::vec3(-28, 7, 6));
    CHECK(lying.instance().contentInfo().bounds.min == glm::vec3(5, 6, 7));
    CHECK(boundsOfMesh(meshOf(upright, {})).min == boundsOfMesh(meshOf(lying, {})).min);
}

TEST_CASE_METHOD(Gl, "isosurface: values of any size give the same surface") {
    const TempFolder folder;
    const auto areaAt = [&folder](float scale) {
        std::string bytes;
        for (int i = 0; i < 1000; ++i) {
            io::appendLittleEndian(
                bytes, scale * (1.0F - (0.25F * glm::length(glm::vec3(i % 10, i / 10 % 10, i / 100) - 4.5F))));
        }
        SceneFixture fixture("isosurface", {.input = folder.write("a_10x10x10_float32.raw", bytes),
                                            .settings = {{"iso", 0.1F * scale}}});
        return Census(meshOf(fixture, {})).area;
    };
    CHECK(areaAt(1.0F) == near(4.0 * glm::pi<double>() * 3.6 * 3.6, 5.0));
    CHECK(areaAt(3e38F) == near(areaAt(1.0F), 1e-3));
    CHECK(areaAt(1e-33F) == near(areaAt(1.0F), 1e-3));
}

} // namespace vitrine::test
