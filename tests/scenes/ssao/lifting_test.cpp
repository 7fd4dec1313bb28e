#include "support/catch.hpp"
#include "support/frame_rig.hpp"
#include "techniques/ao/gtao.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "ssao: the manual's lifted GTAO runs on another renderer's depth and normals") {
    // A wall at a distance of 3, whose right half stands half a unit proud.
    const View view{.size = {128, 64}};
    GBuffer surfaces;
    surfaces.depth =
        textureOf(view.size, [&](int x, int) { return glm::vec3(view.nearPlane / (x < 64 ? 3.0F : 2.5F)); });
    surfaces.faceNormal = textureOf(view.size, [](int, int) { return glm::vec3(0.5F, 0.5F, 1.0F); });

    gl::PassRecorder recorder;
    FrameOutputs outputs;
    const Buffers buffers{{"ao-raw"}};
    const FrameOptions options{.size = view.size};
    ssao::Gtao gtao;

    recorder.beginFrame();
    Frame frame({.view = view}, options, buffers, recorder, outputs);
    const FloatImage visibility = gtao.compute(frame, surfaces, 1.0F, {}).read();

    CHECK(meanOf(cropOf(visibility, {58, 24}, {4, 16})) < 0.85);
    CHECK(meanOf(cropOf(visibility, {16, 24}, {4, 16})) > 0.97);
}

} // namespace vitrine::test
