#include "content/garden/garden.hpp"
#include "core/sampling.hpp"
#include "scene/registry.hpp"
#include "scene/sky_loading.hpp"
#include "scenes/displacement/inspector.hpp"
#include "scenes/displacement/reference.hpp"
#include "scenes/displacement/sunlit.hpp"
#include "scenes/displacement/tile.hpp"

namespace vitrine::displacement {
namespace {

/// Parallax shows in motion: the camera swings about its target.
Camera swayed(Camera camera, float degrees, double time) {
    constexpr double period = 12.0;
    const float angle = glm::radians(degrees) * std::sin(tau * static_cast<float>(glm::fract(time / period)));
    const glm::vec3 arm = camera.pose.eye - camera.pose.target;
    camera.pose.eye += glm::mat3(glm::rotate(glm::mat4(1.0F), angle, {0.0F, 1.0F, 0.0F})) * arm - arm;
    return camera;
}

class DisplacementScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_, [this] { return !site_ || site_->figure; });
        Inspector::declare(buffers);
        GeometryPass::declare(buffers);
        buffers.push_back({"ao", "Ambient visibility, baked with the maps: 1 is open"});
        Sunlit::declare(buffers);
    }

    [[nodiscard]] Extras extras() const override {
        Extras extras = allExtras;
        extras.temporal = settings_.shown == Shown::Shaded;
        return extras;
    }

    ContentInfo load(const Input& input) override {
        site_ = input ? tileOf(*input, settings_.reading) : garden::site();
        pipeline_.use(World(site_->props));
        return site_->contentInfo;
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override {
        pipeline_.sky().use(loadSky(file.path, content));
    }

    void render(Frame& frame) override {
        frame.setCamera(swayed(frame.view().camera, settings_.swayDegrees, frame.time()));
        pipeline_.settings.towardSun = settings_.towardSun;
        if (!painter_) {
            painter_.emplace(site_);
        }
        const bool wantsTruth = settings_.method == Method::Reference || Inspector::needsTruth(frame, settings_.shown);
        const gl::Texture* trueHits =
            wantsTruth
                ? reference_.trace(frame, {site_, settings_.heightScale, pipeline_.towardSun()}, pipeline_.world())
                : nullptr;
        const bool traced = settings_.method == Method::Reference && trueHits != nullptr;

        pipeline_.world().customDrawables() = {painter_->casters(site_->panelBounds(settings_.heightScale))};
        const GBuffer& surfaces = pipeline_.drawSurfaces(
            frame, {.auxiliary = true, .faceNormals = false, .addSurfaces = [&](const GBuffer& target) {
                        drawReliefs(frame, target, traced);
                    }});
        frame.expose("ao", surfaces.auxiliary);
        pipeline_.shade(frame, surfaces,
                        {.backdrop = site_->figure ? Backdrop::Haze : Backdrop::Studio,
                         .sunVisibility = sunlit_.visibility(frame, pipeline_, surfaces, traced ? trueHits : nullptr),
                         .occluder = site_->figureBulk,
                         .faceNormals = false});

        inspector_.inspect(frame, surfaces, trueHits, settings_.shown);
        if (!traced) {
            inspector_.inspectMesh(frame, surfaces, *painter_, settings_.shown);
        }
    }

    std::optional<Mesh> exportMesh() override {
        return painter_ && settings_.method != Method::Reference ? painter_->capture() : std::nullopt;
    }

private:
    void drawReliefs(Frame& frame, const GBuffer& surfaces, bool traced) {
        ReliefRenderer& painter = painter_.value();
        if (traced) {
            reference_.drawSurfaces(
                frame.pass({"reference/surfaces", "Reads the maps at the traced hits into the G-buffer"},
                           surfaces.adding()),
                frame.view(), painter.library());
            return;
        }
        Settings settings = settings_;
        // Until its rays are done, the window shows the nearest thing to the reference.
        settings.method = settings.method == Method::Reference ? Method::Distance : settings.method;
        painter.prepare(frame, settings);
        painter.drawSurfaces(frame, surfaces);
        if (settings.marches()) {
            inspector_.surveySteps(frame, surfaces);
        }
    }

    Settings settings_;
    std::shared_ptr<const ReliefSet> site_;
    Pipeline pipeline_;
    std::optional<ReliefRenderer> painter_;
    Reference reference_;
    Inspector inspector_;
    Sunlit sunlit_;
};

const SceneRegistration<DisplacementScene> registration({
    .id = "displacement",
    .title = "Displacement",
    .summary = "Parallax, relief and distance mapping and crack-free tessellation, against ray tracing",
    .order = 120,
    .input = InputKind::HeightMap,
    .moreInputs = {skySlot()},
    .family = "Geometry",
    .lesson =
        "A height map can change how a coarse surface is lit, which of its points a pixel shows, or where its vertices "
        "are. Each is done here to the same surfaces, and every pixel's hit is measured against ray tracing.",
    .aliases = "bump mapping, height map, surface detail",
});

} // namespace
} // namespace vitrine::displacement
