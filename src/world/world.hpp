#pragma once

#include "core/lights.hpp"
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
    /// With an instance for each of its bodies, and without its lights.
    explicit World(const std::shared_ptr<const Asset>& asset);

    /// For a world made of an asset: all of that at one moment as one model that stands still, for work that takes one
    /// mesh. It has the same ContentInfo. Throws InputError beyond limits::triangles.
    [[nodiscard]] World flattened(double seconds = 0.0) const;

    /// Every pass and every ray then sees it. Throws InputError if its body has instances itself, or if it
    /// deforms or its copies move, and it has no range.
    void add(Instance instance);
    [[nodiscard]] std::span<const Instance> instances() const;

    /// See DrawCall::ground.
    void markAsGround(std::string_view material);
    /// Hides a material from cameras, for a technique that draws it in its own way. An empty name shows all again.
    void hide(std::string_view material);

    /// Spends the sun's map on the middle of a world with far scenery. What lies outside the box may go unshadowed.
    void keepShadowsTo(const Bounds& box) { shadowed_ = box; }
    /// The same, for what stands in a box on wide ground.
    void keepShadowsAround(const Bounds& casters);
    [[nodiscard]] const std::optional<Bounds>& shadowed() const { return shadowed_; }

    /// What techniques add to the world. A world whose model has no submeshes may hold these alone.
    [[nodiscard]] std::vector<CustomDrawable>& customDrawables() { return drawables_.custom; }

    /// Beside the sun and the sky.
    std::vector<PunctualLight> lights;
    std::function<std::vector<PunctualLight>(double seconds)> movingLights;
    /// Both kinds.
    [[nodiscard]] std::vector<PunctualLight> lightsAt(double seconds) const;
    /// In place of what the atmosphere lets through.
    std::optional<glm::vec3> sunIrradiance;

    /// What stands still.
    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] const std::shared_ptr<const Model>& sharedModel() const { return model_; }
    [[nodiscard]] const ContentInfo& contentInfo() const { return contentInfo_; }
    [[nodiscard]] ContentInfo& contentInfo() { return contentInfo_; }

    /// The world as techniques take it. It can be passed to them as it is.
    [[nodiscard]] const Drawables& drawables() const { return drawables_; }
    operator const Drawables&() const { return drawables_; } // NOLINT(*-explicit-*)
    /// The first draw would do it too, but inside a timed pass.
    void upload() const;

    /// Where reference::raysOf keeps the model's acceleration structure for as long as the world lives.
    [[nodiscard]] std::any& rayCache() const { return *rayCache_; }

private:
    World(std::shared_ptr<const Model> model, std::shared_ptr<MapTextures> textures);

    std::shared_ptr<const Model> model_;
    ContentInfo contentInfo_;
    std::shared_ptr<ModelBuffers> gpu_;
    Drawables drawables_;
    std::vector<Instance> instances_;
    std::optional<Bounds> shadowed_;
    std::shared_ptr<std::any> rayCache_ = std::make_shared<std::any>(); ///< Shared by its copies.
};

/// A model that is placed in a world. Instances of one body, and all their copies, share its vertices and textures.
/// The functions may be called on any thread, and for any time.
struct Instance {
    World body;
    /// The model matrix, which may stretch and mirror. Empty for a body that stays where it or its copies are.
    std::function<glm::mat4(double seconds)> placementAt;
    Bounds range;                         ///< Holds it at all times. It may be left empty if nothing moves.
    std::shared_ptr<const Copies> copies; ///< Within the placement. Null for just one.
    /// For a mesh with a skin or morph targets. All copies take the same pose.
    std::function<MeshPose(double seconds)> poseAt;
    bool fixedDetail = false; ///< Whether levels of detail would spoil it, as where copies share their edges.

    /// One that stands still.
    [[nodiscard]] static Instance at(World body, const glm::mat4& transform) {
        return {.body = std::move(body), .copies = std::make_shared<const Copies>(Copies{{{transform}}})};
    }
};

} // namespace vitrine
