#include "core/content_cache.hpp"
#include "core/sampling.hpp"
#include "core/text.hpp"
#include "pipeline/extras.hpp"
#include "pipeline/sun_shadow.hpp"
#include "scene/buffer_painter.hpp"
#include "scene/registry.hpp"
#include "scene/sky_loading.hpp"
#include "scene/world_loading.hpp"
#include "scenes/light-prepass/inspector.hpp"
#include "scenes/light-prepass/light_census.hpp"
#include "scenes/light-prepass/settings.hpp"
#include "techniques/lights/deferred_renderer.hpp"
#include "techniques/lights/forward_renderer.hpp"
#include "techniques/lights/glass_pass.hpp"
#include "techniques/sky/night_sky.hpp"

namespace vitrine::light_prepass {
namespace {

/// Model files do not say how they are shaded, so names decide.
ShadingModel shadingModelFor(const Material& material) {
    const std::string name = toLower(material.name);
    const auto mentions = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return name.find(word) != std::string::npos; });
    };
    if (mentions({"skin", "wax", "clay"})) {
        return ShadingModel::Skin;
    }
    if (mentions({"cloth", "fabric", "velvet"})) {
        return ShadingModel::Minnaert;
    }
    return material.metallic > 0.5F || mentions({"glaze", "water", "mosaic"}) ? ShadingModel::Fresnel
                                                                              : ShadingModel::Standard;
}

std::vector<Perch> courtyardSites() {
    return *contentCache().get("courtyard perches", [] {
        return sitesSeenFrom({.min = {-6.4F, 0.8F, -5.5F}, .max = {6.4F, 8.5F, 6.4F}},
                             reference::RayScene(courtyard::night().model), Swarm::siteCount);
    });
}

class LightPrepassScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_, [this] { return glass_.has_value(); });
        parameters.group("Input");
        declareModelOptions(parameters, model_);
        Inspector::declare(buffers);
    }

    /// The moon and the night sky are in the light buffer, which is the technique's own.
    [[nodiscard]] Extras extras() const override {
        return {.occlusion = true, .temporal = settings_.shown == Shown::Shaded, .bloom = true, .anisotropy = true};
    }

    ContentInfo load(const Input& input) override {
        if (input) {
            world_ = std::make_unique<World>(loadWorld(input, model_));
            const ContentInfo& content = world_->contentInfo();
            const std::optional<Bounds> near = content.hasOutliers ? world_->shadowed() : std::nullopt;
            swarm_ = std::make_unique<Swarm>(sitesByArea(world_->flattened().model(), Swarm::siteCount, near),
                                             std::vector<courtyard::Lamp>(), content.bounds.diagonal());
            glass_.reset();
            return world_->contentInfo();
        }
        const courtyard::Night night = courtyard::night();
        glass_.emplace(night.glass);
        swarm_ = std::make_unique<Swarm>(courtyardSites(), night.lamps, nominalDiagonal);
        world_ = std::make_unique<World>(night.model);
        return {.bounds = night.model->bounds, .camera = night.camera};
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override { panorama_.use(loadSky(file.path, content)); }

    void render(Frame& frame) override {
        const LitGeometry subject = prepare(frame);
        const gl::Texture& depth = drawOpaque(frame, subject);
        countStorage(frame, depth);
        frame.setCoverage(depth, &world_->drawables());
        occlusion_.darken(frame, depth);
        glassPass_.drawBlended(frame, subject, depth, keptLights());
        if (glass_ && settings_.glass) {
            glassPass_.draw(frame, glass_->drawables().still, lights_, depth, keptLights());
        }
        if (settings_.glows) {
            glowPass_.draw(frame, swarm_->glows(), depth);
        }
        countLights(frame, depth);
        if (const std::string_view buffer = shownBuffer();
            !buffer.empty() && settings_.shown != Shown::LightsPerPixel) {
            painter_.show(frame, buffer);
        }
    }

    std::optional<Mesh> exportMesh() override { return world_->model().mesh; }

private:
    LitGeometry prepare(Frame& frame) {
        {
            const auto pass = frame.pass({"lighting/move", "Moves the lights, on the CPU"});
            swarm_->move(settings_.swarm, frame.time(), world_->lightsAt(frame.time()));
        }
        frame.count("reach", swarm_->reach());
        world_->upload();
        world_->drawables().deform(frame);
        frame.runAsHelper("moon", [&] {
            moonShadow_.update(frame, *world_, glm::normalize(settings_.illumination.towardMoon),
                               {.redrawAtCuts = false});
        });
        const SunMap map = moonShadow_.map();
        const MoonMap moon{map.depth, clipToTexels(1) * map.worldToClip, map.texelWidth};
        lights_.update(frame, swarm_->lights(), illumination(), moon, keptLights());
        if (frame.index() == 0) {
            shading_.clear();
            for (const Material& material : world_->model().materials) {
                shading_.push_back(settings_.materials == MaterialChoice::Mixed
                                       ? shadingModelFor(material)
                                       : static_cast<ShadingModel>(settings_.materials));
            }
        }
        return {.drawables = *world_, .shading = shading_, .lights = lights_};
    }

    /// A panorama's sun, or else the model's, takes the place of the moon.
    Illumination illumination() {
        Illumination lit = settings_.illumination;
        lit.moonColor = world_->sunIrradiance ? *world_->sunIrradiance / pi : lit.moonColor;
        if (panorama_.isPanorama()) {
            panorama_.update(lit.towardMoon);
            const glsl::SkyUniforms& sky = panorama_.light();
            lit.moonColor = sky.sunIrradiance / pi;
            lit.skyColor = glm::max(sky.ambient[3] + sky.ambient[1], 0.0F);
            lit.groundColor = glm::max(sky.ambient[3] - sky.ambient[1], 0.0F);
        }
        return lit;
    }

    /// Fills the frame's target, and returns the depth of what it shows.
    const gl::Texture& drawOpaque(Frame& frame, const LitGeometry& subject) {
        switch (settings_.method) {
        case Method::Prepass:
        case Method::PrepassLuv:
            return drawPrepass(frame, subject);
        case Method::Deferred:
            return drawDeferred(frame, subject);
        default:
            return drawForward(frame, subject);
        }
    }

    const gl::Texture& drawPrepass(Frame& frame, const LitGeometry& subject) {
        const Surfaces& surfaces = firstPass_.drawNormals(frame, subject, settings_.normals);
        const LightBuffer& light =
            settings_.method == Method::Prepass
                ? rgbLighting_.accumulate(frame, surfaces, lights_, settings_.layout, settings_.culling)
                : luvLighting_.accumulate(frame, surfaces, lights_, settings_.layout, settings_.luv);
        materialPass_.draw(frame, subject, surfaces, light, settings_.multisampling,
                           [&](const gl::Texture& color, const gl::Texture& depth) { drawSky(frame, color, depth); });
        countBuffers(frame, surfaces, light);
        frame.expose("light-stored", light.light);
        inspect(frame, surfaces, &light);
        return surfaces.depth;
    }

    const gl::Texture& drawDeferred(Frame& frame, const LitGeometry& subject) {
        const Surfaces& surfaces = deferred_.drawGBuffer(frame, subject, settings_.normals);
        const LightBuffer& light = deferred_.shade(frame, lights_, settings_.culling);
        drawSky(frame, frame.target(), surfaces.depth);
        countBuffers(frame, surfaces, light);
        inspect(frame, surfaces, &light);
        return surfaces.depth;
    }

    const gl::Texture& drawForward(Frame& frame, const LitGeometry& subject) {
        const gl::Texture& depth = forward_.drawDepth(frame, subject);
        ForwardRenderer::Source source;
        if (settings_.method == Method::Clustered) {
            clusters_.buildClusters(frame, lights_, settings_.clusterSlices);
            frame.count("list-bytes-per-pixel", clusters_.bytesPerPixel(frame.size()));
            source = &clusters_;
        } else if (settings_.method == Method::LightIndexed) {
            indices_.draw(frame, lights_, depth, settings_.indices);
            source = &indices_;
        }
        forward_.shade(frame, subject, source);
        drawSky(frame, frame.target(), depth);
        if (wantsLight(frame)) {
            forward_.inspect(frame, subject, source, inspector_.exposeLightTargets(frame));
        }
        if (wantsSurfaces(frame)) {
            inspect(frame, firstPass_.drawNormals(frame, subject, NormalEncoding::Octahedral), nullptr);
        }
        return depth;
    }

    void drawSky(Frame& frame, const gl::Texture& color, const gl::Texture& depth) {
        if (panorama_.isPanorama()) {
            panorama_.draw(frame, color, &depth);
        } else {
            sky_.draw(frame, color, depth, glm::normalize(settings_.illumination.towardMoon));
        }
    }

    static void countBuffers(Frame& frame, const Surfaces& surfaces, const LightBuffer& light) {
        countStorage(frame, surfaces.normals);
        countStorage(frame, light.light);
        if (light.extra) {
            countStorage(frame, light.extra);
        }
    }

    void inspect(Frame& frame, const Surfaces& surfaces, const LightBuffer* light) {
        if (wantsSurfaces(frame)) {
            inspector_.exposeSurfaces(frame, surfaces, world_->contentInfo().bounds);
        }
        if (light != nullptr && wantsLight(frame)) {
            inspector_.exposeLight(frame, surfaces, lights_, *light);
        }
    }

    void countLights(Frame& frame, const gl::Texture& depth) {
        const bool indexed = settings_.method == Method::LightIndexed;
        const gl::Texture* dropped = nullptr;
        if (indexed || wanted(frame, "lights-per-pixel")) {
            const gl::Texture& counts = census_.countEachPixel(frame, lights_, depth);
            frame.expose("lights-per-pixel", counts, {0.0F, 32.0F});
            if (indexed) {
                dropped = &indices_.countDropped(frame, counts);
                frame.expose("lights-dropped", *dropped, {0.0F, 8.0F});
            }
            if (settings_.shown == Shown::LightsPerPixel) {
                inspector_.showHeat(frame, counts);
            }
        }
        if (indexed && settings_.markOverflow) {
            indices_.markDropped(frame);
        }
        census_.report(frame, lights_, depth, dropped);
    }

    [[nodiscard]] std::string_view shownBuffer() const {
        constexpr std::array<std::string_view, 5> buffers{"", "normals", "light", "specular", "lights-per-pixel"};
        return buffers.at(static_cast<std::size_t>(settings_.shown));
    }
    [[nodiscard]] bool wanted(const Frame& frame, std::string_view buffer) const {
        return frame.wants(buffer) || shownBuffer() == buffer;
    }
    [[nodiscard]] bool wantsLight(const Frame& frame) const {
        return wanted(frame, "light") || wanted(frame, "specular");
    }
    [[nodiscard]] bool wantsSurfaces(const Frame& frame) const {
        return wanted(frame, "normals") || wanted(frame, "depth");
    }
    [[nodiscard]] KeptLights keptLights() const {
        return settings_.method == Method::Reference ? KeptLights::All : KeptLights::InView;
    }

    Settings settings_;
    ModelOptions model_;
    std::unique_ptr<World> world_;
    std::optional<World> glass_;
    std::unique_ptr<Swarm> swarm_;
    std::vector<ShadingModel> shading_;

    SunShadow moonShadow_;
    SmoothOcclusion occlusion_;
    LightTable lights_;
    FirstPass firstPass_;
    RgbLighting rgbLighting_;
    LuvLighting luvLighting_;
    MaterialPass materialPass_;
    DeferredRenderer deferred_;
    ForwardRenderer forward_;
    LightGrid clusters_;
    LightIndices indices_;
    NightSky sky_;
    Sky panorama_;
    GlassPass glassPass_;
    GlowPass glowPass_;
    LightCensus census_;
    Inspector inspector_;
    BufferPainter painter_;
};

const SceneRegistration<LightPrepassScene> registration({
    .id = "light-prepass",
    .title = "Many lights",
    .summary = "Thousands of lights through six renderer designs, against shading every light at every pixel",
    .order = 30,
    .moreInputs = {skySlot()},
    .family = "Light and shadow",
    .lesson =
        "Shading every light at every pixel soon costs too much. Six renderer designs draw the same lights with the "
        "same equation. They differ in when the lights meet the surfaces, and in what must be stored until then.",
    .aliases = "point lights, deferred lighting, light culling",
    .ownPasses = {"geometry", "lighting", "shading"}, // The designs share the work out differently among these.
});

} // namespace
} // namespace vitrine::light_prepass
