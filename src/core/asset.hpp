#pragma once

#include "core/camera.hpp"
#include "core/copies.hpp"
#include "core/lights.hpp"
#include "core/model.hpp"

#include <optional>

namespace vitrine {

/// A model file, ready to draw with one of its clips. All is in the coordinates of `still`, whose origin and warnings
/// are the whole file's. The functions may be called on any thread, and for any time.
struct Asset {
    /// What moves, deforms, or is placed too often to be stored each time. The members are those of an Instance.
    struct Body {
        std::shared_ptr<const Model> model;
        std::function<glm::mat4(double seconds)> placementAt;
        Bounds range;
        std::shared_ptr<const Copies> copies;
        std::function<MeshPose(double seconds)> poseAt;

        [[nodiscard]] bool moves() const { return placementAt || poseAt; }
        [[nodiscard]] std::size_t copyCount() const { return copies ? copies->placed.size() : 1; }
    };

    /// One of the file's cameras.
    struct View {
        std::string name;
        std::function<Camera(double seconds)> cameraAt;
        bool orthographic = false; ///< A narrow lens, far back, then stands in for it.
    };

    struct Clip {
        std::string name;
        double seconds = 0.0;
    };

    /// Of the file, as it shows them.
    struct Counts {
        std::size_t nodes = 0;
        std::size_t instances = 1; ///< Placements of a mesh.
        std::size_t materials = 0;
        std::size_t images = 0;
        std::size_t joints = 0;       ///< Of the skin that has most.
        std::size_t morphTargets = 0; ///< Of the mesh that has most.
        std::size_t lights = 0;
    };

    std::shared_ptr<const Model> still; ///< It has no triangles if the bodies have them all.
    std::vector<Body> bodies;

    std::optional<SunLight> sun; ///< The first directional light that stands still.
    std::function<std::vector<PunctualLight>(double seconds)> lightsAt; ///< The others. Empty if there are none.
    std::vector<View> views;

    std::vector<Clip> clips;
    std::optional<std::size_t> playing; ///< Which of the clips.
    Counts counts;
    std::vector<std::string> extensions;

    /// As drawn: every copy counts.
    [[nodiscard]] std::size_t triangleCount() const {
        std::size_t count = still->mesh.triangleCount();
        for (const Body& body : bodies) {
            count += body.model->mesh.triangleCount() * body.copyCount();
        }
        return count;
    }

    /// After which all repeats. Zero if no clip plays.
    [[nodiscard]] double period() const { return playing ? clips[*playing].seconds : 0.0; }
};

} // namespace vitrine
