#include "scene/buffer_painter.hpp"
#include "scene/registry.hpp"
#include "scene/scene_pipeline.hpp"
#include "scene/sky_loading.hpp"
#include "scenes/ssao/reference.hpp"
#include "scenes/ssao/settings.hpp"
#include "techniques/ao/back_faces.hpp"

namespace vitrine::ssao {
namespace {

class SsaoScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_, [this] { return pipeline_.settings.multisampled; });
        buffers.push_back({"ao", "Ambient visibility: 1 is open"});
        buffers.push_back({"ao-raw", "Visibility before filtering, for the methods that sample"});
        buffers.push_back({"ao-edges", "The pixels that hbao blurs for each sample, with msaa"});
        pipeline_.declare(parameters, buffers);
        pipeline_.offerModelOptions(parameters);
        pipeline_.offerGround(parameters);
    }

    [[nodiscard]] Extras extras() const override {
        return {.shadows = true,
                .skyLight = true,
                .temporal = settings_.shown != Shown::Occlusion,
                .bloom = true,
                .anisotropy = true};
    }

    ContentInfo load(const Input& input) override {
        ContentInfo content = pipeline_.load(input);
        content.still = true;
        return content;
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override {
        pipeline_.sky().use(loadSky(file.path, content));
    }

    void render(Frame& frame) override {
        const GBuffer& surfaces = pipeline_.drawSurfaces(frame);
        const gl::Texture& visibility = estimate(frame, surfaces);
        frame.expose("ao", visibility);
        if (settings_.shown == Shown::Occlusion) {
            painter_.show(frame, "ao");
            return;
        }
        pipeline_.shade(frame, surfaces,
                        {.occlusion = settings_.method == Method::Off ? nullptr : &visibility,
                         .multiBounce = settings_.multiBounce,
                         .occludeSunlight = settings_.occludeSunlight,
                         .clay = settings_.shown == Shown::Clay});
    }

    [[nodiscard]] int settlingFrames() const override {
        return settings_.method == Method::Gtao && settings_.gtao.temporal ? Gtao::temporalFrames : 1;
    }

    std::optional<Mesh> exportMesh() override { return pipeline_.world().model().mesh; }

private:
    const gl::Texture& estimate(Frame& frame, const GBuffer& surfaces) {
        const float radius = settings_.radius;
        switch (settings_.method) {
        case Method::Textbook:
            return textbook_.compute(frame, surfaces, radius, settings_.textbook);
        case Method::Crytek:
            return crytek_.compute(frame, surfaces.depth, settings_.crytek);
        case Method::Hbao:
            return hbao_.compute(frame, surfaces, radius, settings_.hbao);
        case Method::Variance:
            return variance_.compute(frame, surfaces.depth, radius, settings_.variance);
        case Method::Gather:
            return gather_.compute(frame, surfaces,
                                   settings_.gatherBackFaces ? &backFaces_.draw(frame, pipeline_.world()) : nullptr,
                                   radius, settings_.gather);
        case Method::Gtao:
            return gtao_.compute(frame, surfaces, radius, settings_.gtao);
        case Method::Reference:
            frame.count("ao-samples", static_cast<double>(frame.size().area()) * settings_.referenceSamples);
            return reference_.trace(frame, {"ao/trace", "Uploads ambient occlusion, as rays on the CPU found it"},
                                    pipeline_.world(), OpenFraction{radius}, {.samples = settings_.referenceSamples});
        case Method::Off:
            break;
        }
        if (allOpen_.ensure({.format = gl::Format::R8, .size = {1, 1}})) {
            allOpen_.upload(ByteImage({1, 1}, 1, 255));
        }
        return allOpen_;
    }

    Settings settings_;
    ScenePipeline pipeline_;
    BufferPainter painter_;
    gl::Texture allOpen_;
    Textbook textbook_;
    Crytek crytek_;
    Hbao hbao_;
    Variance variance_;
    BackFaces backFaces_;
    Gather gather_;
    Gtao gtao_;
    GroundTruth reference_;
};

const SceneRegistration<SsaoScene> registration({
    .id = "ssao",
    .title = "Ambient occlusion",
    .summary = "Six ways to shade creases and corners from the depth buffer, against ray tracing",
    .order = 10,
    .moreInputs = {skySlot()},
    .family = "Light and shadow",
    .lesson =
        "Ambient light reaches a point only through the part of its hemisphere that is open. Screen-space methods "
        "estimate that share from the depth buffer, so they must guess at whatever is hidden or off screen.",
    .aliases = "SSAO, AO, screen-space ambient occlusion, obscurance",
});

} // namespace
} // namespace vitrine::ssao
