#include "geometry/body_ranges.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/mesh_checks.hpp"

#include <map>

namespace vitrine::geometry {
namespace {

/// Bounds a mesh in any pose without visiting its vertices. A skinned vertex is a weighted mean of where its joints
/// would each take it, so it lies within the box around their boxes.
class PoseBounds {
public:
    explicit PoseBounds(const Model& model)
        : ofJoints_(std::max<std::size_t>(jointCountOf(model.mesh), 1)), skinned_(!model.mesh.skin.empty()) {
        const Mesh& mesh = model.mesh;
        if (!skinned_) {
            ofJoints_[0] = model.bounds;
        }
        for (std::size_t index = 0; index < mesh.skin.size(); ++index) {
            for (int which = 0; which < 4; ++which) {
                if (mesh.skin[index].weights[which] > 0.0F) {
                    ofJoints_[mesh.skin[index].joints[which]].include(mesh.vertices[index].position);
                }
            }
        }
        for (const std::vector<MorphDelta>& target : mesh.morphTargets) {
            Bounds& shifts = ofTargets_.emplace_back();
            std::ranges::for_each(target, [&shifts](const MorphDelta& delta) { shifts.include(delta.position); });
        }
    }

    [[nodiscard]] Bounds in(const MeshPose& pose) const {
        Bounds shifts{glm::vec3(0.0F), glm::vec3(0.0F)};
        for (std::size_t target = 0; target < pose.morphWeights.size(); ++target) {
            const glm::vec3 one = pose.morphWeights[target] * ofTargets_[target].min;
            const glm::vec3 other = pose.morphWeights[target] * ofTargets_[target].max;
            shifts = {shifts.min + glm::min(one, other), shifts.max + glm::max(one, other)};
        }
        Bounds all;
        for (std::size_t joint = 0; joint < ofJoints_.size(); ++joint) {
            if (const Bounds& held = ofJoints_[joint]; !held.empty()) {
                const Bounds morphed{held.min + shifts.min, held.max + shifts.max};
                all.merge(skinned_ ? placedBox(morphed, pose.joints.at(joint)) : morphed);
            }
        }
        return all;
    }

    /// Throws InputError beyond the limit, since merging boxes would hide a NaN.
    static Bounds placedBox(const Bounds& box, const glm::mat4& transform) {
        const Bounds placed = box.transformed(transform);
        if (!(glm::length(glm::dvec3(placed.min)) + glm::length(glm::dvec3(placed.max)) <= 4.0 * limits::coordinate)) {
            throw InputError("its transforms place it beyond the limit of {:g}; export it in larger units",
                             limits::coordinate);
        }
        return placed;
    }

private:
    std::vector<Bounds> ofJoints_;
    std::vector<Bounds> ofTargets_;
    bool skinned_;
};

Bounds aroundCopies(const Bounds& one, const Copies* copies) {
    if (copies == nullptr) {
        return one;
    }
    Bounds all;
    for (const Copy& copy : copies->placed) {
        all.merge(PoseBounds::placedBox(one, copy.transform));
    }
    return all;
}

/// One body's way through a clip.
struct Sweep {
    Bounds unplaced;
    Bounds last;
    float longestStep = 0.0F;
};

} // namespace

void measureRanges(std::span<Asset::Body> bodies, std::span<const double> times) {
    std::vector<Sweep> sweeps(bodies.size());
    std::map<const Model*, PoseBounds> poseBounds;
    for (std::size_t index = 0; index < bodies.size(); ++index) {
        Asset::Body& body = bodies[index];
        sweeps[index].unplaced = aroundCopies(body.model->bounds, body.copies.get());
        body.range = body.moves() ? Bounds() : sweeps[index].unplaced;
        if (body.poseAt) {
            poseBounds.try_emplace(body.model.get(), *body.model);
        }
    }
    for (const double time : times) { // Outermost, since the animator poses all nodes for a time at once.
        for (std::size_t index = 0; index < bodies.size(); ++index) {
            Asset::Body& body = bodies[index];
            if (!body.moves()) {
                continue;
            }
            Sweep& sweep = sweeps[index];
            if (body.poseAt) {
                sweep.unplaced = aroundCopies(poseBounds.at(body.model.get()).in(body.poseAt(time)), body.copies.get());
            }
            const Bounds now = PoseBounds::placedBox(sweep.unplaced, body.placementAt(time));
            if (!sweep.last.empty()) {
                const float step =
                    std::max(glm::distance(now.min, sweep.last.min), glm::distance(now.max, sweep.last.max));
                sweep.longestStep = std::max(sweep.longestStep, step);
            }
            sweep.last = now;
            body.range.merge(now);
        }
    }
    // An arc of up to a half turn bulges from its chord by no more than half of it.
    for (std::size_t index = 0; index < bodies.size(); ++index) {
        const float margin = 0.5F * sweeps[index].longestStep;
        bodies[index].range = {bodies[index].range.min - margin, bodies[index].range.max + margin};
    }
}

} // namespace vitrine::geometry
