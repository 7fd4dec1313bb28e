#pragma once

#include "core/lights.hpp"
#include "core/model.hpp"

#include <glm/gtc/quaternion.hpp>

#include <optional>

/// What a model file holds, in glTF's terms and in no format's layout. Readers fill it, with every index in range and
/// every number finite, and geometry::assemble makes it ready to draw.
namespace vitrine::graph {

/// Triangles of one material. Triangles with no area are kept, since a morph target may open them.
struct Primitive {
    Mesh mesh;
    std::uint32_t material = 0;
};

/// What a node shows. Its primitives have the same number of morph targets.
struct Shape {
    std::vector<Primitive> primitives;
    std::vector<float> morphWeights; ///< One for each target, at rest.
};

/// Scale, then rotation, then translation. In double, since a node may stand in survey coordinates.
struct Transform {
    glm::dvec3 translation{0.0};
    glm::dquat rotation{1.0, 0.0, 0.0, 0.0};
    glm::dvec3 scale{1.0};
};

/// It looks down its node's -Z, with +Y up.
struct Lens {
    std::string name;
    float fovDegrees = 50.0F;                ///< Vertical.
    std::optional<float> parallelHalfHeight; ///< Of an orthographic view.
};

/// It stands at its node's origin, and shines down its -Z.
struct Lamp {
    PunctualLight light;
    bool directional = false; ///< The intensity is then its irradiance.
};

struct Node {
    std::string name;
    std::optional<std::uint32_t> parent; ///< It comes earlier among the nodes.
    Transform transform;
    std::optional<glm::dmat4> matrix; ///< In place of the transform, for a node that no clip moves.
    std::optional<std::uint32_t> shape;
    std::optional<std::uint32_t> skin; ///< Its joints then place the shape, and this node does not.
    std::vector<float> morphWeights;   ///< In place of the shape's own, unless empty.
    std::vector<glm::mat4> copies;     ///< Of the shape, within the node. Empty for just one.
    std::optional<Lens> lens;
    std::optional<Lamp> lamp;
};

struct Skin {
    std::vector<std::uint32_t> joints;   ///< Nodes.
    std::vector<glm::mat4> inverseBinds; ///< For each joint: from the mesh's space at rest to the joint's.
};

enum class Property { Translation, Rotation, Scale, MorphWeights };
enum class Interpolation { Step, Linear, CubicSpline };

/// Values over time.
struct Curve {
    Interpolation interpolation = Interpolation::Linear;
    std::vector<float> times; ///< In seconds. At least one, and none less than the one before.
    /// The same number for each time; a rotation is x, y, z, w. A cubic spline has three runs of them for each time:
    /// the slope coming in, the value, and the slope going out.
    std::vector<float> values;
};

struct Channel {
    std::uint32_t node = 0;
    Property property = Property::Translation;
    std::shared_ptr<const Curve> curve;
};

struct Clip {
    std::string name;
    std::vector<Channel> channels;
    double seconds = 0.0; ///< After which it starts again.
};

struct SceneGraph {
    std::vector<Node> nodes;
    std::vector<Shape> shapes;
    std::vector<Material> materials;
    std::vector<Skin> skins;
    std::vector<Clip> clips;
    std::vector<std::string> extensions; ///< Of its format, that the file uses.
    std::vector<std::string> warnings;   ///< Each without the file's name.
};

} // namespace vitrine::graph
