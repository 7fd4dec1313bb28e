#include "gpu/frame_host.hpp"
#include "gpu/surface_importer.hpp"
#include "support/frame_rig.hpp"
#include "techniques/ao/gtao.hpp"
#include "techniques/camera/bloom.hpp"
#include "techniques/isosurface/extractor.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::test {
namespace {

const View hostView{.size = {128, 64}};

/// A wall at a distance of 3 whose right half stands half a unit proud, under a strip of sky.
float wallDistance(int x, int y) {
    return y < 4 ? 0.0F : 3.0F - (x < 64 ? 0.0F : 0.5F);
}

gl::Texture wallDepth(const glm::mat4& viewToClip, ClipDepth clipDepth, float cleared) {
    return textureOf(hostView.size, [&](int x, int y) {
        const glm::vec4 clip = viewToClip * glm::vec4(0.0F, 0.0F, -wallDistance(x, y), 1.0F);
        const float stored = clipDepth == ClipDepth::ZeroToOne ? clip.z / clip.w : 0.5F + (0.5F * clip.z / clip.w);
        return glm::vec3(wallDistance(x, y) > 0.0F ? stored : cleared);
    });
}

std::vector<double> glState() {
    std::vector<double> values;
    for (const GLenum state : {GL_BLEND,
                               GL_BLEND_DST_RGB,
                               GL_CLIP_DEPTH_MODE,
                               GL_CLIP_ORIGIN,
                               GL_COLOR_WRITEMASK,
                               GL_CULL_FACE,
                               GL_CURRENT_PROGRAM,
                               GL_DEPTH_FUNC,
                               GL_DEPTH_RANGE,
                               GL_DEPTH_TEST,
                               GL_DEPTH_WRITEMASK,
                               GL_DRAW_FRAMEBUFFER_BINDING,
                               GL_FRAMEBUFFER_SRGB,
                               GL_FRONT_FACE,
                               GL_PIXEL_UNPACK_BUFFER_BINDING,
                               GL_POLYGON_MODE,
                               GL_RASTERIZER_DISCARD,
                               GL_SCISSOR_BOX,
                               GL_SCISSOR_TEST,
                               GL_UNPACK_ALIGNMENT,
                               GL_UNPACK_ROW_LENGTH,
                               GL_VERTEX_ARRAY_BINDING,
                               GL_VIEWPORT}) {
        values.resize(values.size() + 4);
        glGetDoublev(state, &values[values.size() - 4]);
    }
    return values;
}

} // namespace

TEST_CASE_METHOD(Gl, "library: a hosted frame ignores the caller's GL state, and restores it") {
    const gl::Texture theirs = wallDepth(hostView.viewToClip(), ClipDepth::ZeroToOne, 0.0F);
    const gl::Texture theirNormals = textureOf(hostView.size, [](int, int) { return glm::vec3(0.5F, 0.5F, 1.0F); });
    const GBuffer surfaces{.faceNormal = gl::Texture::borrow(theirNormals.name()),
                           .depth = gl::Texture::borrow(theirs.name())};
    FrameHost host(eglGetProcAddress);
    ssao::Gtao gtao;
    const auto occlusion = [&] {
        auto frame = host.beginFrame(hostView);
        return gtao.compute(frame, surfaces, 1.0F, {}).read();
    };
    const FloatImage clean = occlusion();
    CHECK(meanOf(cropOf(clean, {58, 24}, {4, 16})) < 0.85);
    CHECK(meanOf(cropOf(clean, {16, 24}, {4, 16})) > 0.97);

    const gl::StateGuard restoreForOtherTests;
    const gl::Buffer unpack(16);
    for (const GLenum capability : {GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_RASTERIZER_DISCARD, GL_SCISSOR_TEST}) {
        glEnable(capability);
    }
    glBlendFunc(GL_ZERO, GL_SRC_COLOR);
    glClipControl(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_TRUE);
    glDepthFunc(GL_NEVER);
    glDepthMask(GL_FALSE);
    glDepthRange(0.25, 0.5);
    glFrontFace(GL_CW);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 7);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpack.name());
    glScissor(1, 2, 3, 4);
    glViewport(5, 6, 7, 8);
    const std::vector<double> before = glState();
    gtao = {};
    CHECK(distanceBetween(occlusion(), clean) == 0.0);
    CHECK(glState() == before);

    GLint filter = 0;
    glGetTextureParameteriv(theirs.name(), GL_TEXTURE_MIN_FILTER, &filter);
    CHECK(filter == GL_LINEAR);
}

TEST_CASE_METHOD(Gl, "library: the importer reads each convention of depth, and derives normals") {
    FrameHost host(eglGetProcAddress);
    SurfaceImporter importer;
    const float fov = glm::radians(hostView.camera.fovDegrees);
    for (const auto& [viewToClip, clipDepth, cleared] :
         {std::tuple(glm::perspectiveRH_NO(fov, 2.0F, 0.5F, 50.0F), ClipDepth::MinusOneToOne, 1.0F),
          std::tuple(glm::perspectiveRH_ZO(fov, 2.0F, 0.5F, 50.0F), ClipDepth::ZeroToOne, 1.0F),
          std::tuple(glm::perspectiveRH_ZO(fov, 2.0F, 50.0F, 0.5F), ClipDepth::ZeroToOne, 0.0F),
          std::tuple(hostView.camera.viewToClip(2.0F, 0.3F), ClipDepth::ZeroToOne, 0.0F)}) {
        const gl::Texture depth = wallDepth(viewToClip, clipDepth, cleared);
        auto frame = host.beginFrame(hostView);
        const GBuffer& surfaces = importer.convert(frame, {depth, viewToClip, clipDepth, cleared});
        const FloatImage stored = surfaces.depth.read();
        CHECK(hostView.nearPlane / stored.at(10, 30) == near(3.0, 1e-4));
        CHECK(hostView.nearPlane / stored.at(100, 30) == near(2.5, 1e-4));
        CHECK(stored.at(10, 1) == 0.0F);
        // Beside the step, the sky and the edge of the screen too.
        const FloatImage normals = surfaces.faceNormal.read();
        for (const glm::ivec2 pixel : {glm::ivec2(63, 30), {64, 30}, {20, 4}, {0, 63}}) {
            CHECK(glm::distance(colorAt(normals, pixel), {0.5F, 0.5F, 1.0F}) < 0.01F);
        }
    }
    const gl::Texture small = textureOf({4, 4}, [](int, int) { return glm::vec3(0.5F); });
    auto frame = host.beginFrame(hostView);
    CHECK_THROWS_WITH(importer.convert(frame, {small}), has("128x64"));
}

TEST_CASE_METHOD(Gl, "library: a picture is filtered in the caller's own texture") {
    const gl::Texture picture = textureOf(hostView.size, [](int x, int) { return glm::vec3(x == 64 ? 50.0F : 0.0F); });
    FrameHost host(eglGetProcAddress);
    optics::Bloom bloom;
    const auto apply = [&](GLuint target) {
        auto frame = host.beginFrame(hostView, 0.0, target);
        bloom.apply(frame, {});
    };
    CHECK_THROWS_WITH(apply(0), has("FrameHost::beginFrame"));
    CHECK_THROWS_WITH(apply(9999), has("9999"));
    CHECK(picture.read().at(60, 30) == 0.0F);
    apply(picture.name());
    CHECK(picture.read().at(60, 30) > 0.01F);
}

TEST_CASE_METHOD(Gl, "library: a mesh that outgrows the caller's buffers is refused, with the size that it needs") {
    FrameHost host(eglGetProcAddress);
    const gl::Buffer vertices(1024);
    const gl::Buffer indices(1024);
    iso::Extractor extractor;
    extractor.writeTo(gl::Buffer::borrow(vertices.name()), gl::Buffer::borrow(indices.name()));
    iso::Field field;
    auto frame = host.beginFrame({});
    field.generate(frame, iso::Shape::Sphere, 16);
    CHECK_THROWS_WITH(extractor.update(frame, field, {}), has("has 1024 bytes, and"));
    CHECK_THROWS_WITH(field.use(frame, textureOf({4, 4}, [](int, int) { return glm::vec3(0.0F); }), glm::mat4(1.0F)),
                      has("3D"));
}

TEST_CASE("library: a camera keeps another renderer's view matrix, rolled or straight down") {
    for (const auto& [forward, up] : {std::pair(glm::vec3(1, -2, 3), glm::vec3(0, 1, 0)),
                                      {{1, -2, 3}, {1, 0.3F, 0}},
                                      {{0, -1, 0}, {0.6F, 0, 0.8F}}}) {
        const glm::vec3 eye(40.0F, 5.0F, -7.0F);
        const glm::mat4 theirs = glm::lookAt(eye, eye + forward, up);
        const glm::mat4 ours = Camera::fromViewMatrix(theirs, 50.0F).worldToView();
        for (int column = 0; column < 4; ++column) {
            CHECK(glm::distance(ours[column], theirs[column]) < 1e-4F);
        }
    }
}

} // namespace vitrine::test
