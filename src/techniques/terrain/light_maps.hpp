#pragma once

#include "techniques/terrain/landscape.hpp"

namespace vitrine::terrain {

/// How much of the sun each sample sees, at every `stride`th one. Rows are the field's.
[[nodiscard]] ByteImage sunVisibilityOver(const Ground& ground, glm::vec3 towardSun, int stride);

/// What the terrain does to its own light, swept over the heights on the CPU. It does not depend on the camera or on
/// the mesh, so shadows stand still while the tessellation changes.
class LightMaps {
public:
    struct Map {
        gl::Texture texture;
        int stride = 1; ///< Cells from one texel to the next.

        /// A place times the first two, plus the last two, is its texture coordinate.
        [[nodiscard]] glm::vec4 placeToUv() const;
    };

    /// Works only when the shape or the sun has changed.
    void update(Frame& frame, const Landscape& landscape, glm::vec3 towardSun);

    [[nodiscard]] const Map& sun() const { return sun_; }
    /// The fraction of the sky that is seen, how hollow the ground is (0.5 is flat), broad noise that
    /// craters draw down to 0, and the Y of
    /// its normal over several texels.
    [[nodiscard]] const Map& surroundings() const { return surroundings_; }

private:
    std::uint64_t revision_ = 0;
    glm::vec3 towardSun_{0.0F};
    Map sun_;
    Map surroundings_;
};

} // namespace vitrine::terrain
