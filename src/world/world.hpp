#pragma once

#include "gpu/model_buffers.hpp"
#include "world/content_info.hpp"

#include <any>

namespace vitrine {

struct Instance;

/// The one description of what is there, for the rasteriser and for the ray tracer. Making one needs no GL.
class World {
public:
    /// Frames the model, and scales lengths to it.
    explicit World(std::shared_ptr<const Model> model);
    /// For content that has a camera of its own, and for which the lengths' defaults were chosen.
    World(std::shared_ptr<const Model> model, const Camera& camera);

    /// Adds a rigid body that moves. The G-buffer, shadow casters and ground truth all follow it.
    void add(Instance instance);
    [[nodiscard]] std::span<const Instance> instances() const;

    /// See DrawCall::ground.
    void markAsGround(std::string_view material);
    /// Hides a material from cameras, for a technique that draws it in its own way. An empty name shows all again.
    void hide(std::string_view material);

    /// Spends the sun's map on the middle of a world with far scenery. What lies outside the box may go unshadowed.
    void keepShadowsTo(const Bounds& box) { shadowed_ = box; }
    [[nodiscard]] const std::optional<Bounds>& shadowed() const { return shadowed_; }

    /// Replaces the one before. A world whose model has no submeshes holds this alone.
    void setCustomDrawable(CustomDrawable drawable) { drawables_.custom = std::move(drawable); }
    void clearCustomDrawable() { drawables_.custom.reset(); }

    /// What stands still.
    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] const std::shared_ptr<const Model>& sharedModel() const { return model_; }
    [[nodiscard]] const ContentInfo& contentInfo() const { return contentInfo_; }

    /// The world as techniques take it. It can be passed to them as it is.
    [[nodiscard]] const Drawables& drawables() const { return drawables_; }
    operator const Drawables&() const { return drawables_; } // NOLINT(*-explicit-*)
    /// The first draw would do it too, but inside a timed pass.
    void upload() const;

    /// Where reference::raysOf keeps the model's acceleration structure for as long as the world lives.
    [[nodiscard]] std::any& rayCache() const { return rayCache_; }

private:
    std::shared_ptr<const Model> model_;
    ContentInfo contentInfo_;
    std::shared_ptr<ModelBuffers> gpu_;
    Drawables drawables_;
    std::vector<Instance> instances_;
    std::optional<Bounds> shadowed_;
    mutable std::any rayCache_;
};

/// A model that is placed in a world, and may move.
struct Instance {
    World body;
    std::function<glm::mat4(double seconds)> placementAt; ///< Turns and moves the body, but does not scale it.
    Bounds range;                                         ///< Holds the body at all times.
};

} // namespace vitrine
