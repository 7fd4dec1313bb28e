#include "techniques/lights/rgb_lighting.hpp"

#include "gl/draw_state.hpp"

namespace vitrine::light_prepass {
namespace {

/// The slopes of the two tangents from the eye to a circle at (across, depth). One that would point behind the eye
/// is replaced by `limit`.
glm::vec2 tangentSlopes(float across, float depth, float radius, float limit) {
    const float tangentSquared = (across * across) + (depth * depth) - (radius * radius);
    if (tangentSquared <= 0.0F) {
        return {-limit, limit};
    }
    const float tangent = std::sqrt(tangentSquared);
    const auto slope = [&](float side) {
        const float forward = (depth * tangent) - (side * across * radius);
        const float sideways = (across * tangent) + (side * depth * radius);
        return forward > 0.0F ? std::clamp(sideways / forward, -limit, limit) : side * limit;
    };
    return {slope(-1.0F), slope(1.0F)};
}

/// The pixels that a sphere in view space may cover, with one to spare for jitter.
gl::Viewport rectangleAround(const Sphere& sphere, const View& view) {
    const glm::vec2 halfExtent = view.camera.halfExtent(view.size.aspect());
    gl::Viewport rectangle;
    glm::ivec2 end{0};
    for (int axis = 0; axis < 2; ++axis) {
        const glm::vec2 slopes = tangentSlopes(sphere.center[axis], -sphere.center.z, sphere.radius, halfExtent[axis]);
        const glm::vec2 pixels = (0.5F + 0.5F * slopes / halfExtent[axis]) * view.size.vec()[axis];
        rectangle.corner[axis] = std::max(static_cast<int>(pixels.x) - 1, 0);
        end[axis] = std::max(static_cast<int>(pixels.y) + 2, rectangle.corner[axis]);
    }
    rectangle.size = {end.x - rectangle.corner.x, end.y - rectangle.corner.y};
    return rectangle;
}

} // namespace

const LightBuffer& RgbLighting::accumulate(Frame& frame, const Surfaces& surfaces, const LightTable& lights,
                                           const LightBufferLayout& layout, Culling culling) {
    prepare(frame, layout);
    const bool bytes = layout.precision == Precision::Bytes;
    const std::initializer_list<gl::Define> defines{
        {"SPECULAR", layout.specular}, {"EIGHT_BITS", bytes}, {"NORMALS", surfaces.encoding}};
    if (culling == Culling::Tiles) {
        grid_.buildTiles(frame, lights, surfaces.depth);
        frame.count("list-bytes-per-pixel", grid_.bytesPerPixel(frame.size()));
        const auto pass = frame.pass({"lighting/tiles", "Sums each tile's list of lights into the light buffer"});
        surfaces.bind(pass);
        lights.bind(pass);
        grid_.bind(pass);
        gl::bindImage(pass, 0, buffer_.light);
        gl::bindImage(pass, 1, buffer_.extra ? buffer_.extra : buffer_.light);
        pass.program(tilesProgram_, defines)
            .uniforms(buffer_.uniforms)
            .dispatch({frame.size().dividedBy(32).width, frame.size().dividedBy(8).height, 1},
                      gl::Loops(64 * (lights.count() + 2)));
        return buffer_;
    }
    {
        const auto pass = frame.pass({"lighting/sky-and-moon", "Starts the light buffer with the sky and the moon"},
                                     {.color = targets(),
                                      .depth = surfaces.depth,
                                      .depthTest = gl::DepthTest::Farther,
                                      .writeDepth = false,
                                      .clearColor = glm::vec4(0.0F)});
        surfaces.bind(pass);
        lights.bind(pass);
        pass.program(screenProgram_, defines).uniforms(buffer_.uniforms).drawFullscreen();
    }
    addEachLight(frame, surfaces, lights, bytes, culling);
    return buffer_;
}

void RgbLighting::prepare(Frame& frame, const LightBufferLayout& layout) {
    buffer_.specular = layout.specular;
    buffer_.uniforms.range = layout.storedRange();
    buffer_.light.ensure({.format = layout.format(), .size = frame.size()});
    if (layout.specular == SpecularRecovery::OwnBuffer) {
        buffer_.extra.ensure(buffer_.light.spec());
    } else if (layout.specular == SpecularRecovery::FifthChannel) {
        constexpr std::array formats{gl::Format::R8, gl::Format::R16F, gl::Format::R32F};
        buffer_.extra.ensure({.format = formats.at(static_cast<std::size_t>(layout.precision)), .size = frame.size()});
    } else {
        buffer_.extra = {};
    }
}

gl::ColorTargets RgbLighting::targets() const {
    return buffer_.extra ? gl::ColorTargets(buffer_.light, buffer_.extra) : gl::ColorTargets(buffer_.light);
}

void RgbLighting::addEachLight(Frame& frame, const Surfaces& surfaces, const LightTable& lights, bool bytes,
                               Culling culling) {
    const bool flat = culling == Culling::FullScreen || culling == Culling::Scissor;
    const gl::Texture& depth =
        culling == Culling::Stencil ? volumes_.withStencil(frame, surfaces.depth) : surfaces.depth;
    if (culling == Culling::Stencil) {
        countStorage(frame, depth);
    }
    const auto pass = frame.pass({"lighting/lights", "Adds each light to the pixels that its volume covers"},
                                 {.color = targets(),
                                  .depth = depth,
                                  .depthTest = gl::DepthTest::Farther,
                                  .writeDepth = false,
                                  .blend = gl::Blend::Add});
    volumes_.arrange(lights, [&](std::size_t light) {
        return culling == Culling::Volumes && LightVolumes::mayHoldEye(lights.entries()[light], frame.view()) ? 1 : 0;
    });
    surfaces.bind(pass);
    lights.bind(pass);
    const auto useLightProgram = [&] {
        pass.program(volumeProgram_, {{"FULL_SCREEN", flat},
                                      {"DEPTH_BOUNDS", culling == Culling::Scissor},
                                      {"SPECULAR", buffer_.specular},
                                      {"EIGHT_BITS", bytes},
                                      {"NORMALS", surfaces.encoding}});
    };
    useLightProgram();
    pass.uniforms(buffer_.uniforms);
    if (culling == Culling::FullScreen) {
        volumes_.drawFullscreen(pass, volumes_.all());
    } else if (culling == Culling::Scissor) {
        drawScissored(pass, lights, frame.view());
    } else if (culling == Culling::Stencil) {
        drawStencilled(pass, useLightProgram);
    } else {
        // From inside, the back faces that lie behind the surface; from outside, the front faces before it.
        gl::setFaces(pass, gl::DrawnFaces::Back);
        volumes_.draw(pass, volumes_.groups(1, 2));
        gl::setFaces(pass, gl::DrawnFaces::Front);
        gl::setDepthTest(pass, gl::DepthTest::NearerOrSame);
        volumes_.draw(pass, volumes_.groups(0, 1));
    }
}

void RgbLighting::drawScissored(const gl::Pass& pass, const LightTable& lights, const View& view) const {
    int instance = 0;
    for (const LightTable::Entry& light : lights.entries()) {
        gl::setScissor(pass, rectangleAround(light.bounds, view));
        volumes_.drawFullscreen(pass, {instance++, 1});
    }
}

void RgbLighting::drawStencilled(const gl::Pass& pass, const std::function<void()>& useLightProgram) const {
    for (int instance = 0; instance < volumes_.all().count; ++instance) {
        // A surface is inside where it hides a back face and no front face. That holds wherever the eye is.
        gl::setColorWrites(pass, false);
        gl::setFaces(pass, gl::DrawnFaces::Both);
        gl::setDepthTest(pass, gl::DepthTest::NearerOrSame);
        gl::setStencil(pass, {.onFrontDepthFail = GL_DECR_WRAP, .onBackDepthFail = GL_INCR_WRAP});
        volumes_.draw(pass.program(markProgram_), {instance, 1});

        // Lighting the marked pixels clears them for the next light.
        gl::setColorWrites(pass, true);
        gl::setFaces(pass, gl::DrawnFaces::Back);
        gl::setDepthTest(pass, gl::DepthTest::Always);
        gl::setStencil(pass, {.test = GL_NOTEQUAL, .onPass = GL_ZERO});
        useLightProgram();
        volumes_.draw(pass, {instance, 1});
    }
}

} // namespace vitrine::light_prepass
