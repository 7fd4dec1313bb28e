// Ambient occlusion by GTAO, from the depth and normals of an ordinary OpenGL renderer.

#include "renderer/blocks.hpp"

#include <gpu/frame_host.hpp>
#include <gpu/surface_importer.hpp>
#include <techniques/ao/gtao.hpp>

#include <glm/gtc/matrix_transform.hpp>

namespace {

using example::height;
using example::width;

void drawOcclusion(std::span<char*> arguments) {
    // The renderer's own pass: a usual projection, 24-bit depth, and normals in world space.
    constexpr float fovDegrees = 50.0F;
    const glm::mat4 worldToView = glm::lookAt(glm::vec3(7.0F, 3.5F, 8.0F), {-1.0F, 1.5F, -3.0F}, {0.0F, 1.0F, 0.0F});
    const glm::mat4 viewToClip = glm::perspective(glm::radians(fovDegrees), float{width} / height, 0.5F, 200.0F);
    const example::Blocks blocks;
    const example::Target gbuffer(GL_RGBA16F);
    blocks.draw(gbuffer, viewToClip * worldToView);

    // Once. The host comes first, as it loads OpenGL for the library.
    vitrine::FrameHost host(glfwGetProcAddress);
    const auto depth = vitrine::gl::Texture::borrow(gbuffer.depth);
    const auto normals = vitrine::gl::Texture::borrow(gbuffer.color);
    vitrine::SurfaceImporter importer;
    vitrine::ssao::Gtao gtao;

    // In each frame. At the end of the scope, the renderer's GL state is back.
    GLuint visibility = 0;
    {
        auto frame = host.beginFrame({vitrine::Camera::fromViewMatrix(worldToView, fovDegrees), {width, height}});
        const vitrine::GBuffer& surfaces = importer.convert(frame, {.depth = depth,
                                                                    .viewToClip = viewToClip,
                                                                    .normals = &normals,
                                                                    .normalSpace = vitrine::NormalSpace::World});
        constexpr float radius = 1.5F;
        visibility = gtao.compute(frame, surfaces, radius, {.slices = 3}).name();
    }

    // A renderer would multiply its ambient light by this texture.
    example::writePng(arguments[0], visibility, 1);
    if (arguments.size() > 1) {
        blocks.writeObj(arguments[1]);
    }
}

} // namespace

int main(int argc, char** argv) {
    return example::runInContext({argv, argv + argc}, "ambient_occlusion PICTURE.png [GEOMETRY.obj]", drawOcclusion);
}
