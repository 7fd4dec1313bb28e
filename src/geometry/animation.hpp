#pragma once

#include "core/scene_graph.hpp"

#include <deque>
#include <mutex>
#include <span>

namespace vitrine::geometry {

/// A curve's value at a time, as glTF 2.0 defines it: held before the first key and after the last. `value` is as long
/// as one of the curve's. A rotation takes the shorter arc, and comes out of unit length.
void sampleCurve(const graph::Curve& curve, graph::Property property, double seconds, std::span<double> value);

/// Where a clip puts the nodes of a scene graph. The clip loops, and holds its first pose before time 0.
/// Every call may be made on any thread.
class Animator {
public:
    /// `root` places the nodes that have no parent.
    Animator(std::span<const graph::Node> nodes, graph::Clip clip, const glm::dmat4& root);

    /// Whether the clip moves the node, or one above it.
    [[nodiscard]] bool moves(std::uint32_t node) const { return moverOf_[node].has_value(); }
    [[nodiscard]] bool morphs(std::uint32_t node) const { return morphCurves_[node] != nullptr; }

    [[nodiscard]] glm::dmat4 toWorld(std::uint32_t node, double seconds) const;
    [[nodiscard]] std::vector<glm::mat4> jointsOf(const graph::Skin& skin, double seconds) const;
    /// `atRest` has one for each target.
    [[nodiscard]] std::vector<float> morphWeights(std::uint32_t node, std::vector<float> atRest, double seconds) const;

    /// Times through the clip, in order: an even spread, and its keys unless they are very many.
    [[nodiscard]] std::vector<double> surveyTimes() const;

private:
    struct Mover {
        std::optional<std::size_t> parent; ///< Among the movers.
        glm::dmat4 base{1.0};              ///< The parent's place if it stands still, or else the identity.
        graph::Transform transform;
        std::optional<glm::dmat4> matrix;
        std::vector<graph::Channel> channels;
    };
    using Places = std::shared_ptr<const std::vector<glm::dmat4>>;

    [[nodiscard]] double withinClip(double seconds) const;
    [[nodiscard]] Places moversAt(double seconds) const;

    graph::Clip clip_;
    std::vector<glm::dmat4> atRest_;
    std::vector<std::optional<std::size_t>> moverOf_;
    std::vector<std::shared_ptr<const graph::Curve>> morphCurves_;
    std::vector<Mover> movers_;

    mutable std::mutex mutex_;
    /// Every pass asks for every node, at this frame's time and at an earlier one.
    mutable std::deque<std::pair<double, Places>> recent_;
};

[[nodiscard]] glm::dmat4 matrixOf(const graph::Transform& transform);

} // namespace vitrine::geometry
