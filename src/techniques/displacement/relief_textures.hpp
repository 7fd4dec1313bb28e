#pragma once

#include "gl/pass.hpp"
#include "techniques/displacement/distance_volume.hpp"

#include <map>

namespace vitrine::displacement {

/// Which of a relief's maps give the colours and normals.
enum class Layer {
    FromAbove,
    Ground, ///< For methods that tell the rods from what lies under them.
};

/// A relief on the GPU. It must outlive this.
class ReliefTextures {
public:
    explicit ReliefTextures(const Relief& relief);

    void upload(const DistanceVolume& volume);

    /// Binds what shaders/displacement/finish.glsl reads, and the heights on unit 0.
    void bind(const gl::Pass& pass, float heightScale, Layer layer = Layer::FromAbove) const;
    /// On units 3 and 4, once they are uploaded.
    void bindDistances(const gl::Pass& pass) const;

private:
    struct Look {
        gl::Texture colors;
        gl::Texture normals;
    };

    [[nodiscard]] gl::Wrap wrap() const { return relief_.repeats ? gl::Wrap::Repeat : gl::Wrap::Clamp; }
    [[nodiscard]] Look upload(const ReliefMaps& maps) const;

    const Relief& relief_;
    gl::Texture heights_;
    Look fromAbove_;
    Look ground_;
    gl::Texture distances_;
    gl::Texture rodNormals_;
};

using ReliefLibrary = std::map<const Relief*, ReliefTextures>;

} // namespace vitrine::displacement
