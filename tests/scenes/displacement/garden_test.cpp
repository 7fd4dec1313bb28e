// The built-in content against its ray-traced meshes. It is one test, because they take a while to make.

#include "scenes/displacement/mesh_topology.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "displacement: the garden's methods against ray tracing") {
    SceneFixture fixture("displacement");
    const auto wrongWith = [&fixture](const std::vector<std::string>& settings, Size size) {
        return meanOf(fixture.set(settings).buffer("wrong-hits", size));
    };
    {
        INFO("the searches find most of the hits that a flat polygon misses");
        constexpr Size size{480, 270};
        const double flat = wrongWith({"method=normal-map"}, size);
        const double relief = wrongWith({"method=relief"}, size);
        const double distance = wrongWith({"method=distance"}, size);
        CHECK(relief < 0.5 * flat);
        CHECK(distance < 0.5 * flat);
        CHECK(distance < 0.025);
    }
    {
        INFO("only a distance map sees under the grille's bars");
        fixture.instance().camera = {{{1.0F, 1.1F, 0.9F}, {0.55F, 0.92F, 0.0F}}, 24.0F};
        CHECK(wrongWith({"method=distance"}, {160, 160}) < 0.05);
        CHECK(wrongWith({"method=relief", "steps=128"}, {160, 160}) > 0.25);
    }
    {
        INFO("rays through the shell find the surface that the tessellator makes of the same flat triangles");
        fixture.instance().camera = {{{0.3F, 0.5F, 2.4F}, {0.7F, 0.4F, 1.2F}}, 24.0F};
        constexpr Size size{240, 160};
        const FloatImage meshed = fixture.set({"steps=32", "base=flat", "pixel-error=0.25"}).buffer("depth", size);
        const auto fractionApart = [&](const std::string& method) {
            const FloatImage traced = fixture.set({"figure=traced", "method=" + method}).buffer("depth", size);
            int apart = 0;
            // The middle of the picture is all tortoise. Its relief is 7 cm deep.
            for (int i = 0; i < 100 * 70; ++i) {
                const glm::ivec2 pixel(70 + (i % 100), 30 + (i / 100));
                apart += std::abs(traced.at(pixel.x, pixel.y) - meshed.at(pixel.x, pixel.y)) > 0.007F ? 1 : 0;
            }
            return apart / 7000.0;
        };
        CHECK(fractionApart("relief") < 0.05);
        CHECK(fractionApart("distance") < 0.05);
        CHECK(fixture.counter("triangles") == 0.0);
        CHECK(fractionApart("normal-map") > 0.5);
        fixture.set({"figure=tessellated", "base=catmull-clark"});
    }
    {
        INFO("the tortoise has its true outline, and no cracks");
        fixture.instance().camera = {{{0.3F, 0.5F, 2.4F}, {0.7F, 0.4F, 1.2F}}, 24.0F};
        constexpr Size size{240, 160};
        CHECK(wrongWith({"method=normal-map"}, size) > 0.2);
        CHECK(wrongWith({"method=distance", "pixel-error=1"}, size) < 0.02);

        const FloatImage culled = fixture.buffer("depth", size);
        const double fewer = fixture.counter("triangles");
        CHECK(distanceBetween(fixture.set({"culling=false"}).buffer("depth", size), culled) < 1e-4);
        CHECK(fixture.counter("triangles") > 1.2 * fewer);

        fixture.instance().camera = {{{-0.2F, 0.36F, 2.0F}, {0.2F, 0.27F, 1.35F}}, 32.0F};
        CHECK(maxOf(fixture.set({"pixel-error=1"}).buffer("cracks", size)) == 0.0);
        const MeshTopology closed = topologyOf(fixture.instance().scene().exportMesh().value());
        CHECK(closed.unpairedEdges.empty());
        CHECK(closed.eulerCharacteristic == 2);
        CHECK(maxOf(fixture.set({"close-seams=false"}).buffer("cracks", size)) == 1.0);
    }
}

} // namespace vitrine::test
