#include "core/sampling.hpp"
#include "gpu/motion.hpp"
#include "reference/sample_mean.hpp"
#include "scene/registry.hpp"
#include "scene/sky_loading.hpp"
#include "scenes/antialiasing/rigging.hpp"
#include "scenes/antialiasing/settings.hpp"
#include "techniques/antialiasing/two_frame.hpp"

namespace vitrine::aa {
namespace {

class AntialiasingScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_);
        buffers.push_back({"velocity", "Motion since the last frame, in heights of the picture", BufferKind::Vector});
        buffers.push_back({"drawn", "The whole buffer that a scaled frame is drawn into; magenta is unused",
                           BufferKind::Light, BufferExtent::Own});
        Mlaa::declare(buffers);
        pipeline_.declare(parameters, buffers, ScenePipeline::Msaa::Withheld);
        pipeline_.offerModelOptions(parameters);
        pipeline_.offerGround(parameters);
    }

    [[nodiscard]] bool smoothsItsOwnEdges() const override { return true; }

    ContentInfo load(const Input& input) override {
        if (input) {
            return pipeline_.load(input);
        }
        fairground::Fair fair = fairground::open(fairground::Hour::Day);
        pipeline_.use(std::move(fair.world));
        rigging_.use(std::move(fair.cables));
        return {.bounds = fairground::pier,
                .camera = {.pose = {.eye = {-4.6F, 1.9F, 6.5F}, .target = {-2.0F, 3.6F, -14.0F}}, .fovDegrees = 50.0F},
                .occlusionRadius = 1.0F};
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override {
        pipeline_.sky().use(loadSky(file.path, content));
    }

    void render(Frame& frame) override {
        frame.setCamera(frame.view().camera.orbited(settings_.orbit * static_cast<float>(frame.time())));
        pipeline_.settings.multisampled = settings_.method == Method::Msaa;
        rigging_.showRods(pipeline_.world(), settings_.method != Method::Lines);
        if (settings_.method == Method::Reference) {
            drawReference(frame);
        } else if (const std::optional<Upscaler> resolver = settings_.resolver()) {
            drawAndResolve(frame, *resolver);
        } else {
            drawPicture(frame);
        }
    }

    [[nodiscard]] int settlingFrames() const override {
        const std::optional<Upscaler> resolver = settings_.resolver();
        if (resolver == Upscaler::Temporal ||
            (settings_.scaled() && settings_.scaling.resolution == Resolution::Dynamic)) {
            return Temporal::period(settings_.scaled());
        }
        return resolver == Upscaler::TwoFrame ? 2 : 1;
    }

    std::optional<Mesh> exportMesh() override { return pipeline_.world().model().mesh; }

private:
    const GBuffer& drawPicture(Frame& frame) {
        const GBuffer& surfaces = pipeline_.drawSurfaces(frame);
        pipeline_.shade(frame, surfaces);
        if (settings_.usesMlaa()) {
            mlaa_.apply(frame, settings_.mlaa);
        }
        if (settings_.method == Method::Lines) {
            rigging_.draw(frame, pipeline_, surfaces, settings_.lines, settings_.wireframe);
        }
        return surfaces;
    }

    void drawReference(Frame& frame) {
        const auto momentOf = [&frame](int index) {
            View view = frame.view();
            view.jitter = pixelOffset(static_cast<std::uint32_t>(index));
            return Frame::Moment{.view = view, .time = frame.time()};
        };
        reference_.draw(frame, {settings_.referenceSamples, momentOf, [this](Frame& sample) { drawPicture(sample); }});
    }

    void drawAndResolve(Frame& frame, Upscaler resolver) {
        const float scale = scaler_.next(frame, settings_.scaling);
        const bool temporal = resolver >= Upscaler::TwoFrame;
        View view = frame.view();
        view.size = scaledSize(frame.size(), scale);
        glm::vec2 jitter(0.0F);
        if (temporal) {
            jitter = resolver == Upscaler::Temporal ? Temporal::jitter(frame.index(), settings_.scaled())
                                                    : TwoFrame::jitter(frame.index());
            // Over the frames there are samples enough for finer textures: two frames have twice as many.
            view.textureBias = resolver == Upscaler::Temporal ? std::log2(std::min(scale, 1.0F)) : -0.5F;
        }
        view.jitter = (view.jitter * scale) + jitter;
        const Size storage = scaledSize(frame.size(), settings_.scaling.capacity());

        const PreviousFrame now{view.camera, frame.time()};
        const PreviousFrame last = frame.index() == 0 ? now : previous_;
        previous_ = now;
        const gl::Texture* velocities = nullptr;
        frame.renderSubview({view, frame.time(), frame.index(), storage}, drawn_, [&](Frame& small) {
            if (small.wants("drawn")) {
                const auto pass =
                    small.pass({"inspect/unused", "Marks the part of the buffers that this frame leaves unused"},
                               {.color = small.target(), .clearColor = glm::vec4(1.0F, 0.0F, 1.0F, 1.0F)});
            }
            const GBuffer& surfaces = drawPicture(small);
            if (temporal) {
                velocities = &motion_.velocities(small, pipeline_.world(), surfaces, last);
                small.expose("velocity", *velocities, {-0.004F, 0.004F});
            }
        });
        if (view.size == storage) {
            frame.adoptBuffers(drawn_);
        }
        if (frame.wants("drawn")) {
            frame.expose("drawn", drawn_.color);
        }
        frame.count("scale", static_cast<double>(scale));
        frame.count("pixels", static_cast<double>(view.size.area()));

        const Region region{drawn_.color, view.size};
        if (resolver == Upscaler::Temporal) {
            temporal_.resolve(frame, {region, *velocities, jitter}, settings_.temporal);
        } else if (resolver == Upscaler::TwoFrame) {
            twoFrame_.resolve(frame, {region, *velocities, jitter}, settings_.twoFrameFade);
        } else {
            resampler_.draw(frame.pass({"aa/enlarge", "Enlarges the part that was drawn to the whole picture"},
                                       {.color = frame.target()}),
                            region, frame.size(), static_cast<ScalingFilter>(resolver));
        }
    }

    Settings settings_;
    ScenePipeline pipeline_{{-0.8F, 0.52F, 0.05F}};
    Rigging rigging_;
    Mlaa mlaa_;
    Scaler scaler_;
    FrameOutputs drawn_;
    MotionVectors motion_;
    PreviousFrame previous_;
    Resampler resampler_;
    TwoFrame twoFrame_;
    Temporal temporal_;
    SampledReference reference_;
};

const SceneRegistration<AntialiasingScene> registration({
    .id = "antialiasing",
    .title = "Anti-aliasing",
    .summary = "MSAA, MLAA, smooth lines, temporal anti-aliasing and dynamic resolution, against 64 samples a pixel",
    .order = 110,
    .moreInputs = {skySlot()},
    .family = "Effects",
    .lesson = "One sample a pixel breaks wires, makes fences crawl and glints sparkle. Each method here buys more "
              "samples, or guesses what they would have shown.",
    .aliases = "AA, jaggies, upscaling, dynamic resolution",
    .ownPasses = {"geometry", "shading", "motion", "aa"}, // MSAA and upscaling have their cost in the first two.
});

} // namespace
} // namespace vitrine::aa
