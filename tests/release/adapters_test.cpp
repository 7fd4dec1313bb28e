// Released calls whose adapters in src/compat do more than rename.

#include "io/height_maps.hpp"
#include "render/set_drawing.hpp"
#include "render/shadow_casters.hpp"
#include "render/stage.hpp"
#include "scenes/culling/renderer.hpp"
#include "scenes/displacement/surfaces.hpp"
#include "scenes/indirect-light/instant_radiosity.hpp"
#include "scenes/isosurface/brick_mesher.hpp"
#include "scenes/light-prepass/subject.hpp"
#include "scenes/soft-particles/simulation.hpp"
#include "scenes/ssao/depth_pyramid.hpp"
#include "support/frame_rig.hpp"

namespace vitrine::test {

static_assert(requires(Frame& frame, Set& set, const GBuffer& surfaces, const indirect::GpuTracer& tracer) {
    indirect::InstantRadiosity().compute(frame, {.set = set, .surfaces = surfaces, .tracer = tracer}, {}, {});
});
static_assert(requires(Frame& frame, const culling::GpuWorld& gpu, const std::shared_ptr<const Model>& model) {
    culling::Blueprint{.model = model, .parts = model->parts};
    culling::World::ofParts(model);
    culling::Renderer(gpu).draw(frame, culling::RendererSettings{}, false);
});
static_assert(requires(const displacement::Surfaces& surfaces) { surfaces.notes(); });
static_assert(Casters::Movers == Casters::Moving);
static_assert(io::mostHeightSamples == 8193UL * 8193 && culling::mostLevels == 8 &&
              particles::mostParticles == 1 << 20);

TEST_CASE_METHOD(Gl, "release: members keep their names") {
    Set set = setOf({{{-9, -9}, {9, 9}, -2.0F, glm::vec3(1.0F)}});
    const Part& part = set.model().parts.at(0);
    CHECK_FALSE(set.isGround(part));
    set.markAsGround(set.model().materials.at(part.material).name);
    CHECK(set.isGround(part));

    CHECK(set.rays().get()->occluded({.reach = 3.0F}));
    CHECK_FALSE(set.rays().get()->occluded({.reach = 1.0F}));

    iso::SurfaceMesh mesh;
    iso::MeshTotals totals{};
    totals.vertices = mesh.vertexRoom() + 1;
    totals.triangles = mesh.triangleRoom() + 1;
    CHECK(iso::BrickMesher().makeRoom(totals, mesh));
    CHECK(mesh.vertexRoom() >= totals.vertices);
    CHECK(mesh.triangleRoom() >= totals.triangles);
}

TEST_CASE_METHOD(Gl, "release: a scene's own pass draws the parts of a set and of its movers") {
    FrameRig rig({16, 16});
    Stage stage;
    Set& set = stage.use(setOf({{{-9, -9}, {0, 9}, -2.0F, glm::vec3(1.0F)}}));
    const auto placement = [](double seconds) { return glm::translate(glm::mat4(1.0F), {0.0, 0.0, -seconds}); };
    // NOLINTNEXTLINE(cppcoreguidelines-slicing): a Set adds only a cache to its World
    set.add(Mover{Set(setOf({{{0, -9}, {9, 9}, 0.0F, glm::vec3(2.0F)}})), placement, {}});
    CHECK(stage.set().movers().size() == 1);

    Frame& frame = rig.next(4.0);
    GBuffer surfaces;
    surfaces.ensure(frame.size(), 1);
    const gl::Program program{"common/surface.vert", "common/surface.frag"};
    float emitted = 0.0F;
    {
        const auto pass = frame.pass("a/surfaces", surfaces.targets());
        pass.program(program);
        forEachVisiblePart(frame, pass, set, [&](GpuModel& model, const Part& part) {
            emitted += model.materialOf(part).emission.r;
            model.draw(pass, part);
        });
    }
    CHECK(emitted == 3.0F);
    const FloatImage distances = ssao::DepthPyramid().build(frame, surfaces.depth, 1).read();
    CHECK(distances.at(2, 8) == near(2.0, 1e-4));
    CHECK(distances.at(13, 8) == near(4.0, 1e-4));

    const light_prepass::LightTable lights;
    const light_prepass::LitGeometry lit = light_prepass::Subject{.model = set.gpu(), .lights = lights};
    CHECK(lit.surfaces.calls.size() == 1);
    CHECK(frame.pace() == Pace::Complete);
}

} // namespace vitrine::test
