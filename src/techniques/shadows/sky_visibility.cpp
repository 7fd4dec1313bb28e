#include "techniques/shadows/sky_visibility.hpp"

#include "core/sampling.hpp"

#include "shaders/common/sky_visibility_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine {

SkyVisibilityGrid SkyVisibility::bake(Frame& frame, const Drawables& drawables, const Bounds& bounds) {
    constexpr int directions = 192;
    constexpr int mapSide = 128; // A texel is then a little narrower than a cell.
    constexpr int group = 4;
    constexpr float margin = 2.0F; // In cells. A surface is looked up from a little before itself.

    const glm::vec3 extent = bounds.extent();
    const float width = std::max({extent.x, extent.y, extent.z}) / (cellsAlong - (2.0F * margin));
    const glm::ivec3 groups(glm::ceil((extent / width + 2.0F * margin - 0.01F) / float{group}));
    const glm::ivec3 counts = group * groups;
    const glm::vec3 corner = bounds.center() - 0.5F * width * glm::vec3(counts);
    const Bounds grid{corner, corner + width * glm::vec3(counts)};
    // Half floats would lose a twentieth of so long a sum on a driver that rounds towards zero.
    cells_.ensure({.format = gl::Format::Rgba32F,
                   .size = {counts.x, counts.y},
                   .filter = gl::Filter::Linear,
                   .slices = counts.z});
    cells_.clear();
    const TexturePool::Lease map =
        frame.transient({.format = gl::Format::Depth32F, .size = {mapSide, mapSide}, .filter = gl::Filter::DepthTest});

    for (int index = 0; index < directions; ++index) {
        // A spiral by the golden angle, denser towards the zenith as the light on level ground is.
        const float fraction = (static_cast<float>(index) + 0.5F) / directions;
        const glm::vec2 around = std::sqrt(fraction) * unitCircle(2.3999632F * static_cast<float>(index));
        const glm::vec3 toward(around.x, std::sqrt(1.0F - fraction), around.y);
        const LightSpace space(drawables, basisAround(toward));
        const LightBox box = LightBox::around(grid, space.worldToLight());
        casters_.draw(
            frame.pass({"sky/maps", "Draws depth from one direction of the sky"}, {.depth = map, .clearDepth = true}),
            drawables, frame.time(), space, box, {.casters = Casters::Still, .faces = Faces::Both});

        const glm::mat4 cellToWorld = glm::scale(glm::translate(glm::mat4(1.0F), corner), glm::vec3(width));
        const auto pass = frame.pass({"sky/visibility", "Adds that direction to each cell that it reaches"});
        glBindImageTexture(0, cells_.name(), 0, GL_TRUE, 0, GL_READ_WRITE, GL_RGBA32F);
        // Each direction takes another point of the cell (the R3 sequence, Roberts 2018), which averages over it.
        pass.program(program_)
            .textures({map})
            .uniforms(glsl::SkyVisibilityUniforms{
                .cellToMap = clipToTexels(1) * space.worldToClip(box) * cellToWorld,
                .toward = toward,
                .weight = 1.0F / directions,
                .withinCell =
                    glm::fract(0.5F + static_cast<float>(index) * glm::vec3(0.819173F, 0.671044F, 0.549700F))})
            .dispatch(groups);
    }
    return {&cells_, grid, width};
}

} // namespace vitrine
