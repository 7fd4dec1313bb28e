#include "scene/registry.hpp"
#include "scenes/culling/daylight.hpp"
#include "scenes/culling/overhead_map.hpp"
#include "scenes/culling/settings.hpp"
#include "scenes/culling/town/streets.hpp"

namespace vitrine::culling {
namespace {

/// All that the GPU holds of one world.
struct Stagehands {
    explicit Stagehands(std::shared_ptr<const World> world) : gpu(std::move(world)) {}

    GpuWorld gpu;
    Renderer renderer{gpu};
    Daylight daylight{gpu};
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

void countWork(Frame& frame, const World& world, const Work& work, const RendererSettings& settings) {
    const auto count = [&frame](std::string_view name, std::uint64_t value) {
        frame.count(name, static_cast<double>(value));
    };
    count("triangles", work.triangles);
    count("world-triangles", world.triangles);
    count("objects", work.objects);
    count("world-objects", world.objects.size());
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
        buffers.push_back({"shadow", "Sun visibility: 1 is lit"});
    }

    Staging load(const Input& input) override {
        inTown_ = !input;
        Staging staging{.camera = streets::camera()};
        if (input) {
            const auto set = std::make_shared<const Set>(Set::load(input, settings_.up));
            staging = set->staging();
            world_ = std::make_shared<const World>(World::ofParts({set, &set->model()}));
            std::ranges::copy(world_->catalogue->warnings, std::back_inserter(staging.warnings));
            route_ = Route::around(staging.bounds, staging.camera.pose.eye);
        } else {
            world_ = streets::build(settings_.objects);
            staging.bounds = streets::nominalBounds;
            route_ = streets::route();
        }
        home_ = staging.camera.pose;
        return staging;
    }

    void render(Frame& frame) override {
        Stagehands& crew = prepared();
        const Camera steered = frame.view().camera;
        const Camera walker{route_.value().carry(steered.pose, settings_.walkSpeed * frame.time()), steered.fovDegrees};
        frame.lookThrough(walker);
        const View culledFor = settings_.cullCamera.viewFor(frame, home_);
        frame.lookThrough(culledFor.camera);

        const bool labelled = Inspector::needsLabels(frame, settings_.coloring());
        const GBuffer& surfaces = crew.renderer.draw(frame, settings_.renderer, labelled);
        countWork(frame, *world_, crew.renderer.work(), settings_.renderer);
        const bool fromOutside = settings_.fromAbove || walker != culledFor.camera;
        if (fromOutside) {
            const float distance = inTown_ ? 100.0F : world_->focus.farthestFrom(walker.pose.eye);
            frame.lookThrough(settings_.fromAbove ? observerOf(walker, distance) : walker);
            crew.renderer.redraw(frame);
        }
        frame.setCoverage(surfaces.depth);

        crew.inspector.inspect(frame, crew.renderer, surfaces, settings_.coloring());
        DepthLevel tested{&surfaces.depth};
        if (settings_.renderer.visibility == Visibility::HiZ) {
            tested = DepthLevel::ofPyramid(crew.renderer.pyramid(), settings_.pyramidLevel);
            if (frame.wants("pyramid")) {
                crew.inspector.exposePyramid(frame, tested);
            }
        }
        if (settings_.shown == Shown::Pyramid) {
            crew.inspector.showDepths(frame, tested);
        } else {
            shade(frame, crew, surfaces);
            if (fromOutside) {
                crew.map.showAsFloor(frame, culledFor, surfaces.depth);
            }
        }
        drawInset(frame, crew, culledFor);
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
    Stagehands& prepared() {
        if (inTown_ && std::cmp_not_equal(world_->objects.size(), settings_.objects)) {
            world_ = streets::build(settings_.objects);
        }
        if (!crew_ || &crew_->gpu.world() != world_.get()) {
            crew_.reset();
            crew_ = std::make_unique<Stagehands>(world_);
        }
        return *crew_;
    }

    void shade(Frame& frame, Stagehands& crew, const GBuffer& surfaces) {
        sky_.update(settings_.towardSun);
        sky_.draw(frame, &surfaces.depth, Backdrop::Slate);
        crew.daylight.shade(frame, surfaces, sky_, inTown_ ? 1.0F / streets::hazeDistance : 0.0F,
                            crew.renderer.viewpoint());
    }

    void drawInset(Frame& frame, Stagehands& crew, const View& culledFor) const {
        const auto side = static_cast<int>(settings_.insetSize *
                                           static_cast<float>(std::min(frame.size().width, frame.size().height)));
        if (side > 0 || frame.wants("drawn")) {
            frame.expose("drawn", crew.map.mark(frame, crew.renderer.drawList(), side > 0 ? side : 512));
        }
        if (side > 0) {
            const float overlay = frame.pace() == Pace::Interactive ? 0.215F : 0.0F;
            crew.map.show(frame, culledFor, std::max(settings_.insetMargin, overlay));
        }
    }

    Settings settings_;
    bool inTown_ = true;
    std::shared_ptr<const World> world_;
    std::optional<Route> route_;
    Pose home_;

    std::unique_ptr<Stagehands> crew_;
    Sky sky_;
};

const SceneRegistration<CullingScene> registration({
    .id = "culling",
    .title = "Culling and instancing",
    .summary = "A town of 100,000 objects: six ways to find what is hidden, six to draw the rest, and levels of detail",
    .order = 130,
});

} // namespace
} // namespace vitrine::culling
