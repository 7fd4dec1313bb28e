#include "content/garden/garden.hpp"
#include "core/sampling.hpp"
#include "scene/registry.hpp"
#include "scenes/displacement/daylight.hpp"
#include "scenes/displacement/inspector.hpp"
#include "scenes/displacement/reference.hpp"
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
        Surfaces::declare(buffers);
        Daylight::declare(buffers);
    }

    ContentInfo load(const Input& input) override {
        site_ = input ? tileOf(*input) : garden::site();
        props_.emplace(site_->props);
        return site_->contentInfo;
    }

    void render(Frame& frame) override {
        frame.setCamera(swayed(frame.view().camera, settings_.swayDegrees, frame.time()));
        daylight_.update(settings_.towardSun);
        if (!painter_) {
            painter_.emplace(site_);
        }
        const bool wantsTruth = settings_.method == Method::Reference || Inspector::needsTruth(frame, settings_.shown);
        const gl::Texture* trueHits =
            wantsTruth ? reference_.trace(frame, {site_, settings_.heightScale, daylight_.towardSun()}, props_.value())
                       : nullptr;
        const bool traced = settings_.method == Method::Reference && trueHits != nullptr;

        surfaces_.begin(frame, props_.value());
        if (traced) {
            reference_.drawSurfaces(frame.pass("reference/surfaces", surfaces_.targets()), frame.view(),
                                    painter_->library());
        } else {
            drawMethod(frame);
        }
        surfaces_.expose(frame, site_->contentInfo.bounds);
        daylight_.shade(frame, surfaces_, traced ? trueHits : nullptr, *site_);

        inspector_.inspect(frame, surfaces_, trueHits, settings_.shown);
        if (!traced) {
            inspector_.inspectMesh(frame, surfaces_, *painter_, settings_.shown);
        }
    }

    std::optional<Mesh> exportMesh() override {
        return painter_ && settings_.method != Method::Reference ? painter_->capture() : std::nullopt;
    }

private:
    void drawMethod(Frame& frame) {
        Settings settings = settings_;
        // Until its rays are done, the window shows the nearest thing to the reference.
        settings.method = settings.method == Method::Reference ? Method::Distance : settings.method;
        ReliefRenderer& painter = painter_.value();
        painter.prepare(frame, settings);
        painter.drawSurfaces(frame, surfaces_);
        daylight_.drawShadowMap(frame, props_.value(), painter, site_->panelBounds(settings.heightScale));
        if (settings.marches()) {
            inspector_.surveySteps(frame, surfaces_);
        }
    }

    Settings settings_;
    std::shared_ptr<const ReliefSet> site_;
    std::optional<World> props_;
    std::optional<ReliefRenderer> painter_;
    Reference reference_;
    Surfaces surfaces_;
    Inspector inspector_;
    Daylight daylight_;
};

const SceneRegistration<DisplacementScene> registration({
    .id = "displacement",
    .title = "Displacement",
    .summary = "Parallax, relief and distance mapping and crack-free tessellation, against ray tracing",
    .order = 120,
    .input = InputKind::HeightMap,
});

} // namespace
} // namespace vitrine::displacement
