// Released calls whose adapters in src/compat do more than rename.

#include "render/set_drawing.hpp"
#include "render/stage.hpp"
#include "scenes/light-prepass/subject.hpp"
#include "scenes/ssao/depth_pyramid.hpp"
#include "support/frame_rig.hpp"

namespace vitrine::test {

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
