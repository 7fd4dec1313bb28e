#pragma once

#include "core/preset.hpp"
#include "core/up_axis.hpp"
#include "measure/ray_scene.hpp"
#include "render/gpu_model.hpp"
#include "render/staging.hpp"

#include <functional>
#include <future>

namespace vitrine {

struct Mover;

/// Geometry that a technique makes and draws itself. The G-buffer and the shadow maps take it in with the set's own,
/// but ray queries do not see it.
struct Guest {
    Bounds bounds;
    std::uint64_t revision = 0; ///< Changes whenever its shape does.
    /// Writes the outputs of shaders/common/gbuffer_outputs.glsl.
    std::function<void(const gl::Pass&)> drawSurfaces;
    /// Writes depth alone, and returns how many triangles it drew.
    std::function<std::size_t(const gl::Pass&, const glm::mat4& worldToClip)> drawDepth;
};

/// The geometry of a scene, for the rasteriser and for the ray tracer. Making one needs no GL.
class Set {
public:
    /// Frames the model, and scales lengths to it.
    explicit Set(std::shared_ptr<const Model> model);

    /// The user's model, or the courtyard. Sets of the same unchanged file share its memory. Throws FileError.
    [[nodiscard]] static Set load(const Input& input, UpAxis up);

    /// Adds a rigid body that moves. The G-buffer, shadow casters and ground truth all follow it.
    void add(Mover mover);
    [[nodiscard]] std::span<Mover> movers();
    [[nodiscard]] std::span<const Mover> movers() const;

    /// Says that a material is ground: a surface with nothing to see beneath it. A ray of light that enters it comes
    /// out only through a face turned from the light, so those faces alone cast all of its shadow.
    void markAsGround(std::string_view material);
    [[nodiscard]] bool isGround(const Part& part) const { return ground_[part.material]; }

    /// Spends the sun's map on the middle of a set with far scenery. What lies outside the box may go unshadowed.
    void keepShadowsTo(const Bounds& box) { shadowed_ = box; }
    [[nodiscard]] const std::optional<Bounds>& shadowed() const { return shadowed_; }

    /// Replaces the one before. A set whose model has no parts holds its guest alone.
    void host(Guest guest) { guest_ = std::move(guest); }
    void dismissGuest() { guest_.reset(); }
    [[nodiscard]] const std::optional<Guest>& guest() const { return guest_; }

    /// What stands still.
    [[nodiscard]] const Model& model() const { return *model_; }
    [[nodiscard]] const Staging& staging() const { return staging_; }

    /// Uploaded on first use.
    [[nodiscard]] GpuModel& gpu();

    /// Built by the first thread that asks for its value. It may outlive the set.
    using Rays = std::shared_future<std::unique_ptr<const measure::RayScene>>;
    [[nodiscard]] const Rays& rays() const { return rays_; }

private:
    std::shared_ptr<const Model> model_;
    Staging staging_;
    std::unique_ptr<GpuModel> gpu_;
    Rays rays_;
    std::vector<Mover> movers_;
    std::optional<Guest> guest_;
    std::optional<Bounds> shadowed_;
    std::vector<bool> ground_; ///< For each material.
};

struct Mover {
    Set body;
    std::function<glm::mat4(double seconds)> placementAt; ///< Turns and moves the body, but does not scale it.
    Bounds range;                                         ///< Holds the body at all times.
};

} // namespace vitrine
