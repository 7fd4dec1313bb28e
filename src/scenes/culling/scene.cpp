#include "content/city/streets.hpp"
#include "pipeline/pipeline.hpp"
#include "scene/registry.hpp"
#include "scene/sky_loading.hpp"
#include "scene/world_loading.hpp"
#include "scenes/culling/index.hpp"
#include "scenes/culling/overhead_map.hpp"
#include "scenes/culling/settings.hpp"

namespace vitrine::culling {
namespace {

/// All that the GPU holds of one world.
struct GpuResources {
    /// The pipeline draws what the table lacks of a user's world, and casts its light.
    GpuResources(std::shared_ptr<const ObjectTable> table, const vitrine::World* users) : gpu(std::move(table)) {
        vitrine::World& world = pipeline.use(casters.asCasters());
        if (users == nullptr) {
            return;
        }
        for (Instance& instance : unindexed(*users)) {
            world.add(std::move(instance));
        }
        renderer.writesAuxiliary =
            users->drawables().hasMaterial([](const Material& one) { return one.occlusionMap != nullptr; });
        world.movingLights = users->movingLights;
        world.sunIrradiance = users->sunIrradiance;
    }

    GpuObjects gpu;
    Renderer renderer{gpu};
    ParallelPainter casters{gpu, Output::Depth};
    Pipeline pipeline;
    OverheadMap map{gpu};
    Inspector inspector{gpu};
};

/// Behind and above a camera, looking down on what lies ahead of it.
Camera observerOf(const Camera& camera, float distance) {
    const glm::vec3 right = camera.axes()[0];
    const glm::vec3 ahead(right.z, 0.0F, -right.x);
    const glm::vec3 eye = camera.pose.eye;
    return {{eye + distance * (0.42F * right - 0.45F * ahead + glm::vec3(0.0F, 0.7F, 0.0F)),
             eye + distance * (0.7F * ahead + 0.1F * right)},
            50.0F};
}

void countWork(Frame& frame, const ObjectTable& table, const Work& work, const RendererSettings& settings) {
    const auto count = [&frame](std::string_view name, std::uint64_t value) {
        frame.count(name, static_cast<double>(value));
    };
    count("triangles", work.triangles);
    count("world-triangles", table.triangles);
    count("objects", work.objects);
    count("world-objects", table.objects.size());
    count("draws", work.draws);
    count("uploaded-bytes", work.uploadedBytes);
    count("stored-vertices", work.storedVertices);
    count("stalls", work.stalls);
    if (settings.usesQueries()) {
        count("queries", work.queries);
        count("polls", work.polls);
        count("state-switches", work.stateSwitches);
    } else if (settings.visibility == Visibility::HiZ) {
        count("late-objects", work.lateObjects);
    }
}

class CullingScene final : public Scene {
public:
    void declare(Parameters& parameters, Buffers& buffers) override {
        declareSettings(parameters, settings_, inTown_);
        Inspector::declare(buffers);
        buffers.push_back({"drawn", "From above: red is a drawn object, green one of the second phase, blue the ground",
                           BufferKind::Vector, BufferExtent::Own});
        SunShadow::declare(buffers);
    }

    [[nodiscard]] Extras extras() const override {
        Extras extras = allExtras;
        extras.temporal = settings_.shown == Shown::Shaded;
        return extras;
    }

    ContentInfo load(const Input& input) override {
        inTown_ = !input;
        ContentInfo contentInfo{.camera = streets::camera()};
        if (input) {
            const vitrine::World& world = model_.emplace(loadWorld(input, settings_.model));
            contentInfo = world.contentInfo();
            table_ = std::make_shared<const ObjectTable>(indexOf(world));
            std::ranges::copy(table_->catalogue->warnings, std::back_inserter(contentInfo.warnings));
            route_ = Route::around(contentInfo.bounds, contentInfo.camera.pose.eye);
        } else {
            table_ = townIndex(settings_.objects);
            contentInfo.bounds = streets::nominalBounds;
            contentInfo.occlusionRadius = 1.5F;
            route_ = streets::route();
        }
        home_ = contentInfo.camera.pose;
        return contentInfo;
    }

    void loadSlot(const SlotFile& file, ContentInfo& content) override { sky_ = loadSky(file.path, content); }

    void render(Frame& frame) override {
        GpuResources& resources = prepared();
        const Camera steered = frame.view().camera;
        const Camera walker{route_.value().carry(steered.pose, settings_.walkSpeed * frame.time()), steered.fovDegrees,
                            steered.rollDegrees};
        frame.setCamera(walker);
        const View culledFor = settings_.cullCamera.viewFor(frame, home_);
        frame.setCamera(culledFor.camera);

        const bool labelled = Inspector::needsLabels(frame, settings_.coloring());
        resources.renderer.writesFaceNormals = readsFaceNormals(frame);
        const GBuffer& surfaces = resources.renderer.draw(frame, settings_.renderer, labelled);
        countWork(frame, *table_, resources.renderer.work(), settings_.renderer);
        const bool fromOutside = settings_.fromAbove || walker != culledFor.camera;
        if (fromOutside) {
            const float distance = inTown_ ? 100.0F : table_->focus.farthestFrom(walker.pose.eye);
            frame.setCamera(settings_.fromAbove ? observerOf(walker, distance) : walker);
            resources.renderer.redraw(frame);
        }
        const Drawables& moving = resources.pipeline.world().drawables();
        if (moving.moves()) {
            resources.pipeline.drawSurfacesInto(frame, surfaces);
        }
        frame.setCoverage(surfaces.depth, moving.moves() ? &moving : nullptr);

        resources.inspector.inspect(frame, resources.renderer, surfaces, settings_.coloring());
        DepthLevel tested{&surfaces.depth};
        if (settings_.renderer.visibility == Visibility::HiZ) {
            tested = DepthLevel::ofPyramid(resources.renderer.pyramid(), settings_.pyramidLevel);
            if (frame.wants("pyramid")) {
                resources.inspector.exposePyramid(frame, tested);
            }
        }
        if (settings_.shown == Shown::Pyramid) {
            resources.inspector.showDepths(frame, tested);
        } else {
            shade(frame, resources, surfaces);
            if (fromOutside) {
                resources.map.showAsFloor(frame, culledFor, surfaces.depth);
            }
        }
        culledFor_ = culledFor;
    }

    void drawInsets(Frame& frame) override {
        GpuResources& resources = *resources_;
        const auto side = static_cast<int>(settings_.insetSize *
                                           static_cast<float>(std::min(frame.size().width, frame.size().height)));
        if (side > 0 || frame.wants("drawn")) {
            frame.expose("drawn", resources.map.mark(frame, resources.renderer.drawList(), side > 0 ? side : 512));
        }
        if (side > 0) {
            resources.map.show(frame, culledFor_, settings_.insetMargin);
        }
    }

    /// The first frame after a cut has no history, and draws more than those that follow.
    [[nodiscard]] int settlingFrames() const override {
        const Visibility method = settings_.renderer.visibility;
        if (method == Visibility::ChcPlusPlus) {
            return 4; // Nodes share a query once they have been hidden for three.
        }
        if (method == Visibility::HiZ && settings_.shown == Shown::Phases) {
            return 3; // With no guesses, the first phase of the second frame still draws the whole frustum.
        }
        return method == Visibility::Chc || method == Visibility::HiZ ? 2 : 1;
    }

private:
    GpuResources& prepared() {
        if (inTown_ && std::cmp_not_equal(table_->objects.size(), settings_.objects)) {
            table_ = townIndex(settings_.objects);
        }
        if (!resources_ || &resources_->gpu.table() != table_.get()) {
            resources_.reset();
            resources_ = std::make_unique<GpuResources>(table_, model_ ? &*model_ : nullptr);
            resources_->pipeline.sky().use(sky_);
        }
        return *resources_;
    }

    void shade(Frame& frame, GpuResources& resources, const GBuffer& surfaces) {
        const Viewpoint& detail = resources.renderer.viewpoint();
        resources.pipeline.settings = {.towardSun = settings_.towardSun,
                                       .shadow = {.nearReach = 0.035F * table_->focus.diagonal(),
                                                  .detailError = table_->flatSided ? 0.0F : detail.errorSlope,
                                                  .detailEye = detail.eye,
                                                  .redrawAtCuts = false}};
        const LightingOptions options{
            .backdrop = Backdrop::Slate, .hazeDistance = inTown_ ? streets::hazeDistance : 0.0F, .faceNormals = false};
        resources.pipeline.shadeOpaque(frame, surfaces, options);
        if (settings_.shown == Shown::Shaded) {
            resources.renderer.drawEmission(frame);
        }
        resources.pipeline.finish(frame, surfaces.depth, options);
    }

    Settings settings_;
    bool inTown_ = true;
    std::shared_ptr<const ObjectTable> table_;
    std::optional<vitrine::World> model_;
    std::shared_ptr<const SkyPanorama> sky_;
    std::optional<Route> route_;
    Pose home_;

    std::unique_ptr<GpuResources> resources_;
    View culledFor_;
};

const SceneRegistration<CullingScene> registration({
    .id = "culling",
    .title = "Culling and instancing",
    .summary = "A town of 100,000 objects: six ways to find what is hidden, six to draw the rest, and levels of detail",
    .order = 130,
    .moreInputs = {skySlot()},
    .family = "Geometry",
    .lesson = "From a street, the nearest houses hide nearly all of a town. There are three independent choices: how "
              "to find what is hidden, how to get the rest drawn, and how much detail to give it.",
    .aliases = "occlusion culling, visibility, instancing, LOD, draw calls",
});

} // namespace
} // namespace vitrine::culling
