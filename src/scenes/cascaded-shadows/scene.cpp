#include "content/procedural/floor.hpp"
#include "content/town/town.hpp"
#include "pipeline/pipeline.hpp"
#include "scene/buffer_painter.hpp"
#include "scene/registry.hpp"
#include "scene/sky_loading.hpp"
#include "scene/world_loading.hpp"
#include "scenes/cascaded-shadows/inspector.hpp"
#include "scenes/cascaded-shadows/reference.hpp"
#include "scenes/cascaded-shadows/settings.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::csm {
namespace {

/// One map with as many texels as the cascades have together.
CascadeSettings asSingleMap(CascadeSettings settings) {
    settings.mapSize = static_cast<int>(std::ceil(settings.mapSide() * std::sqrt(settings.splits.cascades)));
    settings.splits.cascades = 1;
    return settings;
}

class CascadedShadowsScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_);
        parameters.group("Input");
        declareModelOptions(parameters, model_);
        declareGround(parameters, ground_);
        buffers.push_back({"shadow", "Sun visibility: 1 is lit"});
        buffers.push_back({"shadow-map", "Depth from the sun, the first cascade at the top left: 1 is nearest",
                           BufferKind::Scalar, BufferExtent::Own});
        buffers.push_back({"cascade", "Each pixel's cascade from 0, with a fraction where two are blended"});
        buffers.push_back({"texel-density", "Shadow texels for each pixel, in the direction that has the fewest"});
        buffers.push_back({"mip-level", "The level of the moments that each pixel asks for"});
        GeometryPass::declare(buffers);
    }

    [[nodiscard]] Extras extras() const override {
        return {.occlusion = true,
                .skyLight = true,
                .temporal = settings_.shown == Shown::Shaded,
                .bloom = true,
                .anisotropy = true};
    }

    ContentInfo load(const Input& input) override {
        inTown_ = !input;
        ContentInfo contentInfo = pipeline_.use(input ? loadWorld(input, model_) : town::build()).contentInfo();
        if (input && ground_) {
            addFloor(world());
        }
        // The default distance then spans a user's whole model.
        contentInfo.lengthScale =
            input ? contentInfo.shadowReach() * contentInfo.bounds.diagonal() / SplitSettings().distance : 1.0F;
        contentInfo.camera = input ? contentInfo.camera : town::camera();
        contentInfo.occlusionRadius = input ? std::nullopt : std::optional(1.5F);
        return contentInfo;
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override {
        pipeline_.sky().use(loadSky(file.path, content));
    }

    void render(Frame& frame) override {
        pipeline_.settings.towardSun = sunAt(frame.time());
        const GBuffer& surfaces = pipeline_.drawSurfaces(frame);
        const gl::Texture& visibility = settings_.usesMaps() ? mapShadows(frame, surfaces) : withoutMaps(frame);
        frame.expose("shadow", visibility);
        if (settings_.shown == Shown::Shadow) {
            painter_.show(frame, "shadow");
            return;
        }
        pipeline_.shade(frame, surfaces,
                        {.sunVisibility = &visibility, .hazeDistance = inTown_ ? town::hazeDistance : 0.0F});
        if (settings_.usesMaps()) {
            annotate(frame, surfaces);
        }
    }

    std::optional<Mesh> exportMesh() override { return world().model().mesh; }

private:
    [[nodiscard]] World& world() { return pipeline_.world(); }

    [[nodiscard]] glm::vec3 sunAt(double seconds) const {
        const auto degrees = static_cast<float>(std::fmod(settings_.sunSpeed * seconds, 360.0));
        return glm::mat3(glm::rotate(glm::mat4(1.0F), glm::radians(degrees), {0.0F, 1.0F, 0.0F})) * settings_.towardSun;
    }

    const gl::Texture& mapShadows(Frame& frame, const GBuffer& surfaces) {
        CascadeSettings settings =
            settings_.method == Method::Single ? asSingleMap(settings_.shadows) : settings_.shadows;
        settings.cullToView = settings_.shown != Shown::Frusta;
        shadows_.drawMaps(frame, world(), surfaces.depth, pipeline_.towardSun(), settings);
        if (frame.wants("shadow-map")) {
            frame.expose("shadow-map", inspector_.sheetOfMaps(frame, shadows_));
        }
        frame.count("shadow-layers", shadows_.depthMaps().spec().layers);
        const Shown shown = settings_.shown;
        if (shown == Shown::Frusta) {
            frame.setCamera(Inspector::observerOf(shadows_.layout(), settings_.frustaShown));
            pipeline_.drawSurfaces(frame); // Into the same textures.
        }
        if (shown != Shown::Cascades && shown != Shown::TexelDensity && shown != Shown::Frusta &&
            !frame.wants("cascade") && !frame.wants("texel-density") && !frame.wants("mip-level")) {
            return shadows_.lookUp(frame, world(), surfaces);
        }
        const gl::Texture& visibility = shadows_.lookUp(frame, world(), surfaces, &report_);
        frame.expose("cascade", report_.cascade, {0.0F, static_cast<float>(settings.splits.cascades)});
        frame.expose("texel-density", report_.density, {0.0F, 2.0F});
        frame.expose("mip-level", report_.mipLevel, {0.0F, momentLevels - 1.0F});
        return visibility;
    }

    const gl::Texture& withoutMaps(Frame& frame) {
        if (settings_.method == Method::Reference) {
            const int samples = settings_.referenceSamples;
            frame.count("shadow-rays", static_cast<double>(frame.size().area()) * samples);
            const SunFraction estimator{pipeline_.towardSun(), samples > 1 ? settings_.shadows.sunDegrees : 0.0F};
            return reference_.trace(frame,
                                    {"shadow/trace", "Uploads the sun's visibility, as rays on the CPU found it"},
                                    world(), estimator, {.samples = samples});
        }
        if (allLit_.ensure({.format = gl::Format::R8, .size = frame.size()})) {
            allLit_.upload(ByteImage(frame.size(), 1, 255));
        }
        return allLit_;
    }

    void annotate(Frame& frame, const GBuffer& surfaces) {
        if (settings_.shown == Shown::Cascades || settings_.shown == Shown::Frusta) {
            inspector_.tintByCascade(frame, surfaces.depth, report_, shadows_);
        }
        if (settings_.shown == Shown::Frusta) {
            inspector_.outline(frame, surfaces.depth, shadows_.layout(), settings_.frustaShown);
        } else if (settings_.shown == Shown::TexelDensity) {
            inspector_.tintByDensity(frame, surfaces.depth, report_, shadows_);
        } else if (settings_.shown == Shown::Maps) {
            inspector_.overlayMaps(frame, shadows_);
        }
    }

    Settings settings_;
    ModelOptions model_;
    bool inTown_ = false;

    bool ground_ = false;
    Pipeline pipeline_;
    BufferPainter painter_;

    CascadedShadows shadows_;
    LookupReport report_;
    Inspector inspector_;
    GroundTruth reference_;
    gl::Texture allLit_;
};

const SceneRegistration<CascadedShadowsScene> registration({
    .id = "cascaded-shadows",
    .title = "Cascaded shadows",
    .summary = "Stable, filtered sun shadows from a doorstep to the horizon, against ray tracing",
    .order = 20,
    .moreInputs = {skySlot()},
    .family = "Light and shadow",
    .lesson =
        "One shadow map cannot serve a railing three metres away and a citadel at six hundred. Cascades cut the view "
        "into slices by depth and give each its own map, so that a shadow texel stays about as large as a pixel.",
    .aliases = "CSM, PSSM, shadow maps, sun shadows",
});

} // namespace
} // namespace vitrine::csm
