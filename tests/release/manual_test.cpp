// The code that the release's docs/lifting.md and docs/adding-a-scene.md show or name, by its released headers.

#include "core/resolution_controller.hpp"
#include "gl/shader_source.hpp"
#include "gl/std140.hpp"
#include "io/data_paths.hpp"
#include "render/ground_truth.hpp"
#include "render/resampler.hpp"
#include "render/stage.hpp"
#include "render/tone_mapper.hpp"
#include "scene/registry.hpp"
#include "scenes/antialiasing/mlaa.hpp"
#include "scenes/antialiasing/temporal.hpp"
#include "scenes/camera-effects/bokeh.hpp"
#include "scenes/camera-effects/eye.hpp"
#include "scenes/camera-effects/glow.hpp"
#include "scenes/camera-effects/streak_blur.hpp"
#include "scenes/cascaded-shadows/cascaded_shadows.hpp"
#include "scenes/environment-lighting/image_lighting.hpp"
#include "scenes/indirect-light/instant_radiosity.hpp"
#include "scenes/isosurface/extractor.hpp"
#include "scenes/light-prepass/rgb_lighting.hpp"
#include "scenes/soft-particles/particle_system.hpp"
#include "scenes/ssao/gtao.hpp"
#include "scenes/ssao/reference.hpp"
#include "scenes/terrain/tessellation.hpp"
#include "support/frame_rig.hpp"

namespace vitrine::test {
namespace {

/// These need content that the scenes' own tests make. Here it is their calls that are held, by the compiler.
template <class T>
T& some();

static_assert(std::is_same_v<const gl::Texture&,
                             decltype(csm::CascadedShadows().compute(some<Frame>(), some<Set>(), some<const GBuffer>(),
                                                                     glm::vec3(), csm::CascadeSettings{}))>);
static_assert(
    std::is_same_v<const gl::Texture,
                   std::remove_reference_t<decltype((
                       light_prepass::RgbLighting()
                           .accumulate(some<Frame>(), some<const light_prepass::Surfaces>(),
                                       some<const light_prepass::LightTable>(), {}, light_prepass::Culling::Tiles)
                           .light))>>);
static_assert(std::is_void_v<decltype(light_prepass::LightTable().update(
                  some<Frame>(), some<std::vector<light_prepass::Light>>(), light_prepass::Illumination{},
                  light_prepass::MoonMap{}, light_prepass::KeptLights::InView))>);
static_assert(std::is_void_v<decltype(terrain::TessellatedTerrain().prepare(
                  some<Frame>(), some<const terrain::Landscape>(), View{}, terrain::TessellationSettings{}, true))>);
static_assert(std::is_void_v<decltype(terrain::TessellatedTerrain().drawAll(some<const gl::Pass>(), glm::mat4(),
                                                                            terrain::MeshOutput::Depth))>);
static_assert(std::is_void_v<decltype(particles::ParticleSystem().draw(
                  some<Frame>(), some<const particles::Particles>(), some<const gl::Texture>(),
                  some<const particles::Lights>(), std::nullopt, particles::RenderSettings{}))>);
static_assert(
    std::is_void_v<decltype(environment::ImageLighting().draw(
        some<Frame>(),
        {.set = some<Set>(), .casters = some<environment::Casters>(), .looks = some<const environment::Looks>()},
        std::shared_ptr<const Panorama>(), environment::LightingSettings{}))>);
static_assert(
    std::is_same_v<indirect::GatheredLight, decltype(indirect::InstantRadiosity().compute(
                                                some<Frame>(), some<const indirect::Subject>(),
                                                indirect::InstantRadiositySettings{}, indirect::GridSettings{}))>);
static_assert(std::is_void_v<decltype(optics::Bokeh().draw(some<Frame>(), some<const gl::Texture>(),
                                                           some<const optics::Defocus>(), optics::BokehSettings{}))>);
static_assert(std::is_void_v<decltype(optics::StreakBlur().draw(some<Frame>(), some<const gl::Texture>(),
                                                                some<const optics::Shutter>()))>);
static_assert(std::is_same_v<const gl::Texture&, decltype(GroundTruth().tracePaths(some<Frame>(), "", some<const Set>(),
                                                                                   measure::PathSettings{}, 1))>);
static_assert(std::is_enum_v<decltype(gl::DepthTest::Nearer)>);

} // namespace

TEST_CASE_METHOD(Gl, "release: the manual's lifted GTAO darkens a step") {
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
    const gl::Texture& visibility = gtao.compute(frame, surfaces, 1.0F, {});

    CHECK(frame.step() == 0);
    CHECK(meanOf(cropOf(visibility.read(), {58, 24}, {4, 16})) < 0.85);
    CHECK(meanOf(cropOf(visibility.read(), {16, 24}, {4, 16})) > 0.97);
}

TEST_CASE_METHOD(Gl, "release: the manual's picture techniques run on a caller's own frame") {
    FrameRig rig({64, 64});
    optics::Glow::declare(rig.buffers);
    aa::Mlaa::declare(rig.buffers);
    const Pattern stairs = [](int x, int y) { return glm::vec3(y > 20 + (x / 8) ? 8.0F : 0.0F); };
    const FloatImage plain = imageOf({64, 64}, stairs);

    optics::Glow().apply(rig.next(0.0, stairs), optics::GlowSettings{});
    CHECK(meanOf(rig.picture()) > 1.1 * meanOf(plain));
    aa::Mlaa().apply(rig.next(0.0, stairs), aa::MlaaSettings{});
    CHECK(distanceBetween(rig.picture(), plain) > 0.005);

    const Frame& grey = rig.next(0.0, [](int, int) { return glm::vec3(2.0F); });
    optics::Eye eye;
    rig.cut();
    CHECK(ToneMapper().map(rig.recorder(), grey.target(), 1.0F, {.curve = ToneCurve::Clipped}).readBytes().at(0, 0) ==
          255);
    CHECK(
        eye.adapt(rig.next(0.0, [](int, int) { return glm::vec3(2.0F); }), optics::EyeSettings{}).read().at(0, 0, 1) ==
        near(2.0, 0.01));

    const gl::Texture drawn = textureOf({64, 64}, stairs);
    const gl::Texture still = textureOf({64, 64}, [](int, int) { return glm::vec3(0.0F); });
    rig.cut();
    aa::Temporal().resolve(rig.next(), {{drawn, drawn.size()}, still, aa::Temporal::jitter(0, false)},
                           aa::TemporalSettings{});
    CHECK(meanOf(rig.picture()) == near(meanOf(plain), 0.1));
    Frame& enlarged = rig.next();
    Resampler().draw(enlarged.pass("a/enlarge", {.color = enlarged.target()}), {drawn, {16, 16}}, enlarged.size(),
                     ScalingFilter::Point);
    CHECK(leastOf(rig.picture()) == 8.0);

    ResolutionController controller;
    controller.reset(1.0F);
    CHECK(controller.update({.gpuMilliseconds = 100.0}, ResolutionGoal{}) < 1.0F);
}

TEST_CASE_METHOD(Gl, "release: the manual's extractor meshes a field") {
    FrameRig rig({8, 8});
    Frame& frame = rig.next();
    iso::Field field;
    field.generate(frame, iso::Shape::Sphere, 16);
    iso::Extractor extractor;
    CHECK(extractor.update(frame, field, iso::ExtractSettings{}).read(field.lattice()).indices.size() > 300);
}

TEST_CASE_METHOD(Gl, "release: the manual's pass, counter and traced reference work") {
    FrameRig rig({16, 16});
    rig.buffers.push_back({"fog", "Help"});
    Frame& frame = rig.next();
    const gl::Texture source = textureOf(frame.size(), [](int, int) { return glm::vec3(0.25F); });
    const gl::Program program = gl::Program::fullscreen("common/copy.frag");
    frame.pass("fog/apply", {.color = frame.target()})
        .program(program, {})
        .textures({source})
        .uniforms(glm::vec4(1.0F))
        .drawFullscreen();
    frame.expose("fog", frame.target());
    frame.count("samples", 16.0);
    CHECK(frame.exposed("fog").texture->read().at(0, 0) == 0.25F);

    // A wall just before the camera, with another behind the camera that hides its sky.
    const Set set = setOf({{{-99, -99}, {99, 99}, -1.0F}, {{-99, -99}, {99, 99}, 1.0F}});
    GroundTruth truth;
    CHECK(meanOf(truth.trace(frame, "fog/trace", set, ssao::OpenShare{1.0F}, {.samples = 8}).read()) == 1.0);
    CHECK(meanOf(truth.trace(frame, "fog/trace", set, ssao::OpenShare{50.0F}, {.samples = 8}).read()) < 0.1);
}

TEST_CASE("release: the shader files that the manual names still define what it says") {
    const std::map<std::string, std::string> defined{{"common/view.glsl", "float linearDepth("},
                                                     {"common/gbuffer.glsl", "vec3 unpackNormal("},
                                                     {"common/color_map.glsl", "vec4 sampleColorMap("},
                                                     {"common/gbuffer_outputs.glsl", "void writeAlbedo("},
                                                     {"common/uniforms.glsl", "#define BEGIN_UNIFORMS"},
                                                     {"common/quad.glsl", "vec4 fromRowMate("},
                                                     {"common/texels.glsl", "vec4 texelOf("}};
    for (const auto& [file, definition] : defined) {
        CHECK_THAT(gl::ShaderSource(io::shaderDirectory(), file).text({}), has(definition));
    }
}

} // namespace vitrine::test
