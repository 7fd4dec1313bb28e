#include "content/salon/finishes.hpp"
#include "content/salon/salon.hpp"
#include "core/content_cache.hpp"
#include "core/sampling.hpp"

namespace vitrine::reflections::salon {
namespace {

using procedural::Paint;
using procedural::Sculptor;

// A wall is built facing +Z, with its foot along X through the origin.
constexpr float halfWidth = 3.4F;
constexpr float ceilingLevel = 4.2F;
constexpr float dadoLevel = 0.86F;
constexpr float pilasterOffset = 1.95F;
const glm::vec3 middle(0.0F, 0.0F, 1.1F);
const glm::vec3 sconce(pilasterOffset, 1.75F, 0.3F);
const glm::vec3 ivory(0.82F, 0.76F, 0.64F);
const glm::vec3 gilt(1.0F, 0.62F, 0.16F);

/// An upright rectangle in cells of about `cell`, whose corners carry the painted light.
void buildPanel(const Sculptor& wall, const Paint& paint, glm::vec2 low, glm::vec2 high, float z, float cell) {
    const glm::vec2 size = high - low;
    wall.sheet(paint, glm::ivec2(glm::ceil(size / cell)), size,
               [&](glm::vec2 uv) { return glm::vec3(low + uv * size, z); });
}

/// A moulding with a ridge, around an opening.
void buildFrame(const Sculptor& wall, const Paint& paint, glm::vec2 low, glm::vec2 high, float z, float width) {
    const auto corner = [&](int index, float outwards, float rise) {
        const glm::bvec2 far((index + 1) % 4 >= 2, index % 4 >= 2);
        return glm::vec3(glm::mix(low - outwards * width, high + outwards * width, far), z + (rise * width));
    };
    for (int i = 0; i < 4; ++i) {
        wall.face(paint, {corner(i, 0, 0), corner(i, 0.6F, 0.4F), corner(i + 1, 0.6F, 0.4F), corner(i + 1, 0, 0)});
        wall.face(paint, {corner(i, 0.6F, 0.4F), corner(i, 1, 0), corner(i + 1, 1, 0), corner(i + 1, 0.6F, 0.4F)});
    }
}

void buildWainscot(const Sculptor& wall, const Materials& finishes, float left, float right, int panels) {
    const Paint paint(finishes.paint, ivory);
    buildPanel(wall, paint, {left, 0.0F}, {right, dadoLevel}, 0.02F, 0.5F);
    wall.box(paint, {left, dadoLevel, 0.0F}, {right, dadoLevel + 0.06F, 0.06F});
    const float pitch = (right - left) / static_cast<float>(std::max(panels, 1));
    for (int i = 0; i < panels; ++i) {
        const float start = left + (pitch * static_cast<float>(i));
        buildFrame(wall, paint, {start + 0.17F, 0.31F}, {start + pitch - 0.17F, dadoLevel - 0.14F}, 0.02F, 0.05F);
    }
}

void buildWall(const Sculptor& wall, const Materials& finishes, glm::vec3 hanging) {
    const Paint paint(finishes.paint, ivory);
    buildPanel(wall, {finishes.damask, hanging}, {-halfWidth, dadoLevel}, {halfWidth, ceilingLevel}, 0.0F, 0.49F);
    wall.box({finishes.paint, {0.05F, 0.07F, 0.07F}}, {-halfWidth, 0.0F, 0.0F}, {halfWidth, 0.14F, 0.05F});
    wall.box(paint, {-halfWidth, ceilingLevel - 0.35F, 0.0F}, {halfWidth, ceilingLevel, 0.2F});
    for (const float side : {-1.0F, 1.0F}) {
        const float outer = side * 0.5F * (halfWidth + pilasterOffset + 0.17F);
        buildWainscot(wall.at({outer, 0.0F, 0.0F}), finishes, -0.64F, 0.64F, 1);
        const Sculptor pilaster = wall.at({side * pilasterOffset, 0.0F, 0.0F});
        pilaster.sheet(paint, {4, 8}, glm::vec2(1.0F), [](glm::vec2 uv) {
            return glm::vec3(-0.18F * std::cos(pi * uv.x), ceilingLevel * uv.y, 0.16F * std::sin(pi * uv.x));
        });
        pilaster.box(paint, {-0.22F, 0.0F, 0.0F}, {0.22F, 0.2F, 0.2F});
        const Sculptor light = wall.at(sconce * glm::vec3(side, 1.0F, 1.0F));
        light.lathe(finishes.lamp, {{0.0F, -0.1F}, {0.11F, -0.1F}, {0.07F, 0.1F}, {0.0F, 0.1F}}, {.segments = 8});
        light.box({finishes.paint, gilt}, {-0.02F, -0.15F, -0.2F}, {0.02F, -0.1F, 0.02F});
    }
}

void buildPicture(const Sculptor& wall, const Materials& finishes, glm::vec2 low, glm::vec2 high) {
    wall.card(finishes.landscape, {0.5F * (low.x + high.x), low.y, 0.02F}, {0.5F * (high.x - low.x), 0.0F, 0.0F},
              {0.0F, high.y - low.y, 0.0F});
    buildFrame(wall, {finishes.paint, gilt}, low, high, 0.02F, 0.12F);
}

void buildWindow(const Sculptor& wall, const Materials& finishes) {
    const glm::vec2 low(-0.5F, 1.1F);
    const glm::vec2 pane(0.5F, 0.56F);
    for (int i = 0; i < 8; ++i) {
        const glm::vec2 corner = low + pane * glm::vec2(i & 1, i >> 1);
        buildPanel(wall, finishes.dusk, corner + 0.03F, corner + pane - 0.03F, 0.02F, 1.0F);
    }
    buildFrame(wall, {finishes.paint, ivory}, low, low + pane * glm::vec2(2, 4), 0.0F, 0.12F);
}

/// Shade in the corners, and the glow of the sconces. It goes into the vertex colours, where the rasteriser and the
/// path tracer both take it for paint.
glm::vec3 paintedLight(glm::vec3 position, glm::vec3 normal) {
    const glm::vec3 fromMiddle = position - middle;
    const glm::vec3 toBoundary(halfWidth - std::abs(fromMiddle.x), std::min(position.y, ceilingLevel - position.y),
                               halfWidth - std::abs(fromMiddle.z));
    const glm::vec3 open = 1.0F - 0.5F * glm::exp(-1.6F * toBoundary) * (1.0F - normal * normal);
    glm::vec3 light(open.x * open.y * open.z * (0.68F + (0.32F * normal.y) - (0.12F * normal.x)));
    for (int i = 0; i < 8; ++i) {
        const glm::mat3 turn(glm::rotate(glm::mat4(1.0F), 0.5F * pi * static_cast<float>(i >> 1), {0, 1, 0}));
        const glm::vec3 toLamp = turn * glm::vec3(i % 2 == 0 ? sconce.x : -sconce.x, sconce.y, 0.5F - halfWidth);
        const glm::vec3 offset = toLamp - fromMiddle;
        const float facing = std::max(glm::dot(glm::normalize(offset), normal), 0.0F);
        light += glm::vec3(0.9F, 0.55F, 0.22F) * facing / (0.7F + glm::dot(offset, offset));
    }
    return glm::min(light, 1.0F);
}

Model buildRoom() {
    const Materials finishes = bakeFinishes();
    const Sculptor sculptor;
    const Sculptor floor = sculptor.at(middle).turned(-90.0F, {1.0F, 0.0F, 0.0F});
    buildPanel(floor, finishes.marble, glm::vec2(-halfWidth), glm::vec2(halfWidth), 0.0F, 0.7F);
    const Sculptor ceiling = sculptor.at(middle + glm::vec3(0, ceilingLevel, 0)).turned(90.0F, {1.0F, 0.0F, 0.0F});
    buildPanel(ceiling, {finishes.paint, ivory}, glm::vec2(-halfWidth), glm::vec2(halfWidth), 0.0F, 1.2F);
    for (int i = 0; i < 9; ++i) {
        const glm::vec2 coffer = 2.0F * glm::vec2(std::div(i, 3).quot - 1, (i % 3) - 1);
        buildFrame(ceiling, {finishes.paint, gilt}, coffer - 0.7F, coffer + 0.7F, 0.0F, 0.16F);
    }
    ceiling.turned(90.0F, {1.0F, 0.0F, 0.0F})
        .lathe(finishes.lamp, {{0.5F, 0.0F}, {0.35F, 0.14F}, {0.0F, 0.2F}}, {.segments = 16});

    // With materials of its own, each wall becomes parts of its own, which most cube faces then cull.
    const std::array copies{finishes, finishes, finishes, finishes};
    for (int side = 0; side < 4; ++side) {
        const Materials& own = copies.at(static_cast<std::size_t>(side));
        const Sculptor wall = sculptor.at(middle).turned(90.0F * static_cast<float>(side)).at({0, 0, -halfWidth});
        buildWall(wall, own, side % 2 == 0 ? glm::vec3(0.46F, 0.045F, 0.04F) : glm::vec3(0.03F, 0.25F, 0.28F));
        if (side == 0) {
            const glm::vec2 low(mirrorGlass.min);
            buildWainscot(wall.at({0.0F, 0.0F, -0.01F}), own, -1.8F, 1.8F, 0);
            buildFrame(wall, {own.paint, gilt}, low, glm::vec2(mirrorGlass.max), 0.06F, 0.04F);
            buildFrame(wall, {own.paint, 0.3F * gilt}, low - 0.04F, glm::vec2(mirrorGlass.max) + 0.04F, 0.06F, 0.03F);
            buildFrame(wall, {own.paint, gilt}, low - 0.07F, glm::vec2(mirrorGlass.max) + 0.07F, 0.06F, 0.1F);
            continue;
        }
        buildWainscot(wall, own, -1.8F, 1.8F, 3);
        if (side == 2) {
            buildPicture(wall, own, {-1.3F, 1.25F}, {1.3F, 2.95F});
            continue;
        }
        for (const float offset : {-0.85F, 0.85F}) {
            buildWindow(wall.at({offset, 0.0F, 0.0F}), own);
            buildPicture(wall.at({3.25F * offset, 0.0F, 0.0F}), own, {-0.36F, 1.4F}, {0.36F, 2.3F});
        }
    }

    Model model = sculptor.finish();
    for (Vertex& vertex : model.mesh.vertices) {
        vertex.color = glm::vec4(vertex.color) * glm::vec4(paintedLight(vertex.position, vertex.normal), 1.0F);
    }
    return model;
}

} // namespace

const Model& room() {
    return *contentCache().get("salon", buildRoom);
}

} // namespace vitrine::reflections::salon
