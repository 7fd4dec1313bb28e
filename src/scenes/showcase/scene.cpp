#include "content/effects/effects.hpp"
#include "content/mountains/mountains.hpp"
#include "content/ruins/belvedere.hpp"
#include "pipeline/geometry_pass.hpp"
#include "pipeline/lighting.hpp"
#include "scene/registry.hpp"
#include "scenes/cascaded-shadows/reference.hpp"
#include "scenes/ssao/reference.hpp"
#include "techniques/ao/gtao.hpp"
#include "techniques/camera/bloom.hpp"
#include "techniques/isosurface/extractor.hpp"
#include "techniques/isosurface/surface_renderer.hpp"
#include "techniques/lights/glow_pass.hpp"
#include "techniques/lights/rgb_lighting.hpp"
#include "techniques/particles/particle_system.hpp"
#include "techniques/particles/simulation.hpp"
#include "techniques/shadows/cascaded_shadows.hpp"
#include "techniques/terrain/depth_pass.hpp"
#include "techniques/terrain/shading.hpp"
#include "techniques/terrain/tessellation.hpp"

namespace vitrine::showcase {
namespace {

namespace lp = light_prepass;
enum class Method { Plain, Realtime, Reference };
struct Switches {
    bool terrain = true;
    bool shadows = true;
    bool occlusion = true;
    bool lanterns = true;
    bool isosurface = true;
    bool particles = true;
};

/// The hill that is raised for the court, in the terrain's own coordinates.
constexpr terrain::Edit hill{terrain::Brush::Raise, {0.0F, 1700.0F}, 300.0F, 0.085F};
constexpr glm::vec3 meltCenter(0.0F, 1.5F, 0.0F);
constexpr float meltSize = 3.0F;
constexpr Bounds precinct{{-15.0F, -1.0F, -15.0F}, {15.0F, 9.0F, 15.0F}};
constexpr PointLight meltLight{{0.0F, 1.7F, 0.0F}, 1.2F, {9.0F, 2.6F, 0.4F}};

class ShowcaseScene final : public Scene {
public:
    void declare(Parameters& p, Buffers& buffers) override {
        p.choice(
            "method", method_,
            {{Method::Plain, "plain", "None of the six"},
             {Method::Realtime, "realtime", "Each as its own scene has it, with its credits"},
             {Method::Reference, "reference", "Ray-traced occlusion and shadows, the marched field, integrated smoke"}},
            "How the techniques are drawn");
        p.number("tour", tourSpeed_, {0.0F, 4.0F}, "How fast the camera sways around the court");
        p.direction("sun", towardSun_, "The direction towards the sun");
        p.toggle("glow", glows_, "The pyramid glow of camera-effects");
        p.group("Techniques", [this] { return method_ != Method::Plain; });
        p.toggle("terrain", on_.terrain, "Tessellated mountains and their lake");
        p.toggle("shadows", on_.shadows, "Cascaded sun shadows");
        p.toggle("ao", on_.occlusion, "Ambient occlusion by GTAO");
        p.toggle("lanterns", on_.lanterns, "Hundreds of lights through the light pre-pass");
        p.toggle("isosurface", on_.isosurface, "Molten metaballs by marching cubes");
        p.toggle("particles", on_.particles, "Soft smoke, sparks and mist");
        buffers.insert(buffers.end(), {{"ao", "Ambient visibility: 1 is open"},
                                       {"ao-raw", "The same before filtering"},
                                       {"shadow", "Sun visibility: 1 is lit"},
                                       {"light", "The lanterns' light buffer", BufferKind::Light}});
        GeometryPass::declare(buffers);
        optics::Bloom::declare(buffers);
    }

    ContentInfo load(const Input& input) override {
        if (input) {
            throw FileError(*input, "the showcase has its own content; open the file in another scene, such as ssao");
        }
        const ruins::Belvedere court = ruins::belvedere();
        content_ = std::make_unique<Content>(
            World(court.model), particles::ObstacleField(court.model->mesh, precinct),
            terrain::Landscape(terrain::mountains::survey(), terrain::mountains::width, terrain::mountains::relief));
        for (const glm::vec3 place : court.lanterns) {
            lights_.push_back({place + glm::vec3(0.0F, 0.12F, 0.0F), 1.3F, {1.7F, 0.62F, 0.14F}});
        }
        lights_.push_back({meltLight.position, 7.0F, {2.6F, 0.6F, 0.07F}});
        // The camp's sparks and smoke, lifted over the melt, and its mist, thinned.
        smoke_.emitters.erase(smoke_.emitters.begin());
        for (std::size_t index = 0; particles::Emitter & emitter : smoke_.emitters) {
            emitter.motion.center.y += std::array{1.0F, 1.0F, -1.3F, 0.0F, 0.0F, 0.0F}.at(index);
            emitter.motion.opticalDepth *= std::array{1.0F, 0.22F, 0.35F, 0.25F, 0.1F, 0.1F}.at(index++);
        }
        return {.bounds = precinct, .camera = {{{0.6F, 3.7F, 10.2F}, {0.0F, 2.9F, 0.0F}}, 54.0F}};
    }

    void render(Frame& frame) override {
        const Switches on = method_ == Method::Plain ? Switches{false, false, false, false, false, false} : on_;
        const bool exact = method_ == Method::Reference;
        frame.setCamera(
            frame.view().camera.orbited(22.0F * std::sin(0.1F * tourSpeed_ * static_cast<float>(frame.time()))));
        sky_.update(towardSun_);
        World& world = content_->world;
        world.clearCustomDrawable();
        if (on.isosurface) {
            world.setCustomDrawable(meltOf(frame, !exact));
        }

        const GBuffer& surfaces = geometry_.draw(frame, world, false);
        if (one_.ensure({.format = gl::Format::R8, .size = frame.size()})) {
            one_.upload(ByteImage(frame.size(), 1, 255));
        }
        const gl::Texture& ao = on.occlusion ? occlusionOf(frame, surfaces) : one_;
        const gl::Texture& lit = on.shadows ? sunlightOn(frame, surfaces) : one_;
        frame.expose("ao", ao);
        frame.expose("shadow", lit);
        lighting_.shade(frame, surfaces, sky_, lit,
                        {.occlusion = &ao, .multiBounce = true, .backdrop = Backdrop::Slate});
        addLamps(frame, surfaces, ao, on.lanterns);
        const gl::Texture& depth = on.terrain ? addMountains(frame, surfaces) : surfaces.depth;
        geometry_.drawEmission(frame, world); // After the lake, which would take the lanterns for its far shore.
        if (on.lanterns) {
            releaseLanterns(frame, depth);
        }
        if (on.particles) {
            const particles::Particles& cloud =
                simulation_.run(frame, smoke_, {}, content_->obstacles, {.count = 500, .windDegrees = 140.0F});
            const particles::DrawSettings draw{.method = exact ? particles::Method::Reference
                                                               : particles::Method::Downsampled,
                                               .resolution = particles::Resolution::Half};
            particles_.draw(frame, cloud, depth, {.sky = sky_.light(), .fire = meltLight}, std::nullopt, {draw});
        }
        if (glows_) {
            bloom_.apply(frame, {.threshold = 0.8F, .gain = 0.6F});
        }
    }

private:
    const gl::Texture& occlusionOf(Frame& frame, const GBuffer& surfaces) {
        constexpr float radius = 1.2F;
        if (method_ == Method::Reference) {
            return tracedAo_.trace(frame, "ao/trace", content_->world, ssao::OpenFraction{radius}, {.samples = 64});
        }
        return gtao_.compute(frame, surfaces, radius, {.steps = 4});
    }

    const gl::Texture& sunlightOn(Frame& frame, const GBuffer& surfaces) {
        const glm::vec3 sun = sky_.light().towardSun;
        if (method_ == Method::Reference) {
            return tracedSun_.trace(frame, "shadow/trace", content_->world, csm::SunFraction{sun}, {});
        }
        return cascades_.compute(frame, content_->world, surfaces, sun,
                                 {.splits = {.cascades = 2, .near = 6.0F, .distance = 48.0F}, .mapSize = 1408});
    }

    /// The field is drawn in its own space: through a camera that is moved and scaled the other way.
    CustomDrawable meltOf(Frame& frame, bool meshed) {
        field_.generate(frame, iso::Shape::Metaballs, 32);
        const iso::SurfaceView subject{
            .field = field_,
            .mesh = meshed ? &(extractor_ ? *extractor_ : extractor_.emplace()).update(frame, field_, {}) : nullptr,
            .look = {{.baseColor = glm::vec3(0.03F), .roughness = 0.3F}}};
        View view = frame.view();
        view.camera.pose = {(view.camera.pose.eye - meltCenter) / meltSize,
                            (view.camera.pose.target - meltCenter) / meltSize};
        view.nearPlane /= meltSize;
        const glm::mat4 placement = glm::scale(glm::translate(glm::mat4(1.0F), meltCenter), glm::vec3(meltSize));
        return {.bounds = precinct,
                .drawSurfaces = [=, this](const gl::Pass& pass) { painter_.drawSurfaces(pass, view, subject); },
                .drawDepth = [=, this](const gl::Pass& pass, const glm::mat4& worldToClip) -> std::size_t {
                    painter_.drawDepth(pass, worldToClip * placement, subject);
                    return meshed ? extractor_->figures().totals.triangles : 0;
                }};
    }

    /// The G-buffer stands in for the light pre-pass's two geometry passes.
    void addLamps(Frame& frame, const GBuffer& surfaces, const gl::Texture& ao, bool lanterns) {
        const lp::LightBuffer* light = nullptr;
        if (lanterns) {
            receivers_.ensure(frame.size(), lp::NormalEncoding::Octahedral);
            frame
                .pass("lighting/receivers",
                      {.color = receivers_.normals, .depth = receivers_.depth, .depthTest = gl::DepthTest::Always})
                .program(receiverProgram_)
                .textures({surfaces.shadingNormal, surfaces.depth})
                .drawFullscreen();
            noMoon_.ensure({.format = gl::Format::Depth32F, .size = {1, 1}, .filter = gl::Filter::DepthTest});
            table_.update(frame, lights_, {.moonlight = 0.0F, .ambient = 0.0F}, {&noMoon_}, lp::KeptLights::InView);
            light = &lamps_.accumulate(frame, receivers_, table_, {}, lp::Culling::Tiles);
            frame.expose("light", light->light);
        }
        frame
            .pass("shading/lamps", {.color = frame.target(),
                                    .depth = surfaces.depth,
                                    .depthTest = gl::DepthTest::Farther,
                                    .writeDepth = false,
                                    .blend = gl::Blend::Add})
            .program(lampProgram_, {{"LANTERNS", lanterns}})
            .textures({surfaces.albedo, surfaces.shadingNormal, surfaces.faceNormal, ao, lanterns ? light->light : ao})
            .drawFullscreen();
    }

    /// Those that rise over the valley are too far from anything to light it.
    void releaseLanterns(Frame& frame, const gl::Texture& depth) {
        std::array<lp::Glow, 140> glows;
        Random random(3);
        for (lp::Glow& glow : glows) {
            const float age = glm::fract(random.unit() + static_cast<float>(frame.time() / 90.0));
            const glm::vec2 place = random.between(22.0F, 90.0F) * unitCircle(random.between(-2.6F, -0.5F));
            glow = {{place.x - (9.0F * age), (36.0F * age * age) - 6.0F, place.y},
                    0.5F,
                    std::sin(pi * age) * glm::vec3(5.0F, 1.7F, 0.3F)};
        }
        skyLanterns_.draw(frame, glows, depth);
    }

    /// Returns the depth of court and mountains together.
    const gl::Texture& addMountains(Frame& frame, const GBuffer& court) {
        terrain::Landscape& land = content_->land;
        land.update(frame, terrain::mountains::relief, std::span(&hill, 1));
        glm::vec3 summit(hill.center.x, 0.0F, hill.center.y);
        summit.y = land.ground().heightUnder(summit) + 16.0F;
        const Camera local = frame.view().camera;
        frame.setCamera({{local.pose.eye + summit, local.pose.target + summit}, local.fovDegrees});
        patches_.prepare(frame, land, frame.view(), {.errorPixels = 3.0F}, true);
        const gl::Texture& depth = terrainDepth_.draw(frame, land, patches_);
        joined_.ensure(depth.spec());
        const auto join = [&](bool landAlone) -> const gl::Texture& {
            frame.pass("terrain/join", {.depth = joined_, .depthTest = gl::DepthTest::Always})
                .program(joinProgram_, {{"LAND_ALONE", landAlone}})
                .textures({court.depth, depth})
                .drawFullscreen();
            return joined_;
        };
        // With no water level, shadeLand draws only where its depth shows land, so the court's pixels stay.
        landShading_.shadeLand(frame, land, join(true), sky_, {});
        landShading_.shadeWater(frame, land, join(false), sky_, {.waterLevel = terrain::mountains::lakeLevel});
        frame.setCamera(local);
        return joined_;
    }

    struct Content {
        World world;
        particles::ObstacleField obstacles;
        terrain::Landscape land;
    };

    Method method_ = Method::Realtime;
    Switches on_;
    float tourSpeed_ = 1.0F;
    glm::vec3 towardSun_{0.9F, 0.068F, 0.3F};
    bool glows_ = true;
    std::unique_ptr<Content> content_;
    GeometryPass geometry_;
    Sky sky_{Ozone::With};
    DeferredLighting lighting_;
    gl::Texture one_; ///< In place of a visibility that is switched off.
    gl::Texture noMoon_;
    gl::Texture joined_;
    GroundTruth tracedAo_;
    GroundTruth tracedSun_;
    ssao::Gtao gtao_;
    csm::CascadedShadows cascades_;
    std::vector<lp::Light> lights_;
    lp::Surfaces receivers_;
    lp::LightTable table_;
    lp::RgbLighting lamps_;
    lp::GlowPass skyLanterns_;
    iso::Field field_;
    std::optional<iso::Extractor> extractor_;
    iso::SurfaceRenderer painter_;
    terrain::TessellatedTerrain patches_;
    terrain::DepthPass terrainDepth_;
    terrain::TerrainShading landShading_;
    particles::Effect smoke_ = particles::effectOf(particles::EffectKind::Camp);
    particles::Simulation simulation_;
    particles::ParticleSystem particles_;
    optics::Bloom bloom_;
    gl::Program receiverProgram_ = gl::Program::fullscreen("showcase/receivers.frag");
    gl::Program lampProgram_ = gl::Program::fullscreen("showcase/lamps.frag");
    gl::Program joinProgram_ = gl::Program::fullscreen("showcase/join.frag");
};

const SceneRegistration<ShowcaseScene> registration({
    .id = "showcase",
    .title = "Showcase",
    .summary = "Six techniques in one frame, each of which can be switched off",
    .order = 0,
    .input = InputKind::None,
});

} // namespace
} // namespace vitrine::showcase
