#include "techniques/terrain/light_maps.hpp"

#include "core/content_cache.hpp"
#include "core/noise.hpp"
#include "core/parallel.hpp"

#include <cmath>

namespace vitrine::terrain {
namespace {

constexpr int maxSunCells = 2048;
constexpr int maxSurroundingsCells = 1024;
/// The sun's width as a slope: twice the real one, as in the sky.
constexpr float penumbraSlope = 0.02F;
/// The values of the noise channel that stand for a scar, as in land.frag.
constexpr float scarRange = 0.4F;

int strideFor(const Ground& ground, int maxCells) {
    return (std::max(ground.field->cells().x, ground.field->cells().y) + maxCells - 1) / maxCells;
}

/// Every `stride`th sample, as a height in units of their spacing along X, so that differences are slopes.
struct CoarseHeights {
    CoarseHeights(const Ground& ground, int every)
        : field(*ground.field),
          stride(every),
          size((field.cells() + every - 1) / every + 1),
          scale(ground.relief / (ground.cellSize() * static_cast<float>(every))),
          spacing(1.0F, ground.cellAspect) {}

    [[nodiscard]] float at(glm::ivec2 texel) const {
        return scale * field.sample(glm::clamp(texel * stride, glm::ivec2(0), field.cells()));
    }
    [[nodiscard]] bool holds(glm::ivec2 texel) const {
        return texel.x >= 0 && texel.y >= 0 && texel.x < size.x && texel.y < size.y;
    }

    const HeightField& field;
    int stride;
    glm::ivec2 size;
    float scale;
    glm::vec2 spacing;
};

/// Adds the sky that each texel of a line sees behind it. The horizon is the last point of the convex hull of the
/// heights so far (Timonen and Westerholm 2010).
void addSkyAlong(const CoarseHeights& heights, glm::ivec2 start, glm::ivec2 step, FloatImage& sky) {
    std::vector<glm::vec2> hull;
    const float length = glm::length(heights.spacing * glm::vec2(step));
    glm::vec2 here(0.0F);
    for (glm::ivec2 texel = start; heights.holds(texel); texel += step) {
        here = {here.x + length, heights.at(texel)};
        while (hull.size() > 1) {
            const glm::vec2 last = hull.back() - here;
            const glm::vec2 before = hull[hull.size() - 2] - here;
            if (last.y * before.x < before.y * last.x) {
                break;
            }
            hull.pop_back();
        }
        const glm::vec2 horizon = hull.empty() ? glm::vec2(1.0F, 0.0F) : hull.back() - here;
        // The squared cosine of the horizon's elevation is what level ground gets of a uniform sky.
        sky.at(texel.x, texel.y) += horizon.y > 0.0F ? horizon.x * horizon.x / glm::dot(horizon, horizon) : 1.0F;
        hull.push_back(here);
    }
}

FloatImage skyVisibilityOver(const CoarseHeights& heights) {
    FloatImage sky({heights.size.x, heights.size.y}, 1);
    const std::array<glm::ivec2, 6> steps{{{1, 0}, {-1, 0}, {1, 2}, {-1, 2}, {1, -2}, {-1, -2}}};
    for (const glm::ivec2 step : steps) {
        // Lines start wherever the texel before is off the map.
        parallelFor(heights.size.y, [&](int y) {
            const bool wholeRow = !heights.holds({0, y - step.y});
            const int first = wholeRow || step.x > 0 ? 0 : heights.size.x - 1;
            for (int x = first; x < (wholeRow ? heights.size.x : first + 1); ++x) {
                addSkyAlong(heights, {x, y}, step, sky);
            }
        });
    }
    std::ranges::for_each(sky.values(), [&](float& sum) { sum /= static_cast<float>(steps.size()); });
    return sky;
}

/// From 0 to 1, to be stretched over the map.
HeightField regionalNoise() {
    FloatImage noise({257, 257}, 1);
    for (int y = 0; y < noise.height(); ++y) {
        for (int x = 0; x < noise.width(); ++x) {
            const float value = fractalNoise(glm::vec2(x, y) / noise.size().vec(), {13, 13}, 4, 31);
            noise.at(x, y) = std::clamp(0.5F + (1.5F * (value - 0.5F)), 0.0F, 1.0F);
        }
    }
    return HeightField(noise);
}

ByteImage surroundingsOver(const Landscape& landscape, int stride) {
    const CoarseHeights heights(landscape.ground(), stride);
    const FloatImage sky = skyVisibilityOver(heights);
    const HeightField& noise = *contentCache().get("regional noise", regionalNoise);
    const float noiseScale =
        static_cast<float>(noise.cells().x) / static_cast<float>(std::max(heights.size.x, heights.size.y) - 1);
    ByteImage map(sky.size(), 4);
    parallelFor(map.height(), [&](int y) {
        for (int x = 0; x < map.width(); ++x) {
            float hollow = 0.0F;
            glm::vec2 slope(0.0F);
            for (const glm::ivec2 offset : {glm::ivec2(2, 2), glm::ivec2(2, -2), glm::ivec2(4, 0), glm::ivec2(0, 4)}) {
                const float ahead = heights.at(glm::ivec2(x, y) + offset);
                const float behind = heights.at(glm::ivec2(x, y) - offset);
                const glm::vec2 way = heights.spacing * glm::vec2(offset);
                const float length = glm::length(way);
                hollow += (ahead + behind - 2.0F * heights.at({x, y})) / length;
                slope += way * (ahead - behind) / (4.0F * length * length);
            }
            map.at(x, y, 0) = toByte(sky.at(x, y));
            map.at(x, y, 1) = toByte(0.5F + (0.2F * hollow));
            map.at(x, y, 2) = toByte(glm::mix(scarRange, 1.0F, noise.heightAt(noiseScale * glm::vec2(x, y))));
            map.at(x, y, 3) = toByte(1.0F / glm::length(glm::vec3(slope, 1.0F)));
        }
    });
    for (const Edit& edit : landscape.edits()) {
        const FieldRegion region = edit.regionOn(landscape.ground());
        for (int y = region.first.y / stride; edit.brush == Brush::Crater && y <= region.last.y / stride; ++y) {
            for (int x = region.first.x / stride; x <= region.last.x / stride; ++x) {
                const float radii = edit.radiiTo(landscape.ground(), glm::vec2(stride * x, stride * y));
                map.at(x, y, 2) =
                    std::min(map.at(x, y, 2), toByte(std::max(scarRange * radii / 1.7F, (2.0F * radii) - 3.0F)));
            }
        }
    }
    return map;
}

void store(LightMaps::Map& map, const ByteImage& image, gl::Format format) {
    map.texture.ensure({.format = format, .size = image.size(), .filter = gl::Filter::Linear});
    glTextureSubImage2D(map.texture.name(), 0, 0, 0, image.width(), image.height(), gl::traitsOf(format).layout,
                        GL_UNSIGNED_BYTE, image.values().data());
}

} // namespace

// Parallel rays cross the map from the sun's side, one line of samples a step. Each carries the height of the shadow
// that is cast on it, and how far back its caster is.
ByteImage sunVisibilityOver(const Ground& ground, glm::vec3 towardSun, int stride) {
    const CoarseHeights heights(ground, stride);
    ByteImage lit({heights.size.x, heights.size.y}, 1, 255);
    const glm::vec2 level(towardSun.x, towardSun.z);
    const glm::vec2 toSun = level / heights.spacing; // In samples.
    const int axis = std::abs(toSun.x) > std::abs(toSun.y) ? 0 : 1;
    if (std::abs(toSun[axis]) < 1e-4F * std::abs(towardSun.y)) {
        return lit;
    }
    const float drift = -toSun[1 - axis] / std::abs(toSun[axis]);
    const float stepLength = std::hypot(heights.spacing[axis], drift * heights.spacing[1 - axis]);
    // Of the sun's lower edge: a sample is wholly lit if it clears that shadow.
    const float descent = stepLength * (towardSun.y / glm::length(level) - 0.5F * penumbraSlope);
    const int lines = heights.size[axis];
    const int across = heights.size[1 - axis];

    std::vector<glm::vec2> rays(static_cast<std::size_t>(across + (2 * lines) + 2), {-1e6F, 0.0F});
    std::vector<float> profile(static_cast<std::size_t>(across));
    for (int line = 0; line < lines; ++line) {
        const float shift = static_cast<float>(lines) - (drift * static_cast<float>(line));
        const float fraction = glm::fract(shift); // Sample i lies this far from ray i to the next.
        const std::span<glm::vec2> crossing =
            std::span(rays).subspan(static_cast<std::size_t>(shift), profile.size() + 1);
        glm::ivec2 texel(toSun[axis] > 0.0F ? lines - 1 - line : line);
        for (std::size_t i = 0; i < profile.size(); ++i) {
            texel[1 - axis] = static_cast<int>(i);
            profile[i] = heights.at(texel);
            const glm::vec2 shadow = glm::mix(crossing[i], crossing[i + 1], fraction);
            // Half a sample of softness at the least hides the grid.
            lit.at(texel.x, texel.y) = toByte(1.0F + ((profile[i] - shadow.x) / (0.5F + penumbraSlope * shadow.y)));
        }
        for (std::size_t i = 0; i < crossing.size(); ++i) {
            const float under =
                glm::mix(profile[std::min(i, profile.size() - 1)], profile[std::max<std::size_t>(i, 1) - 1], fraction);
            crossing[i] =
                (under > crossing[i].x ? glm::vec2(under, 0.0F) : crossing[i]) + glm::vec2(-descent, stepLength);
        }
    }
    return lit;
}

glm::vec4 LightMaps::Map::placeToUv() const {
    return {1.0F / (static_cast<float>(stride) * texture.size().vec()), 0.5F / texture.size().vec()};
}

void LightMaps::update(Frame& frame, const Landscape& landscape, glm::vec3 towardSun) {
    const bool reshaped = std::exchange(revision_, landscape.revision()) != landscape.revision();
    if (reshaped) {
        const auto pass = frame.pass({"shading/sky-visibility", "Works out on the CPU how much sky each place sees"});
        surroundings_.stride = strideFor(landscape.ground(), maxSurroundingsCells);
        store(surroundings_, surroundingsOver(landscape, surroundings_.stride), gl::Format::Rgba8);
    }
    if (std::exchange(towardSun_, towardSun) != towardSun || reshaped) {
        const auto pass = frame.pass({"shading/sun-visibility", "Works out on the CPU where the sun reaches"});
        sun_.stride = strideFor(landscape.ground(), maxSunCells);
        store(sun_, sunVisibilityOver(landscape.ground(), towardSun, sun_.stride), gl::Format::R8);
    }
}

} // namespace vitrine::terrain
