#include "content/garden/carvings.hpp"
#include "core/noise.hpp"
#include "techniques/displacement/relief_baker.hpp"

namespace vitrine::displacement::garden {
namespace {

constexpr float groundHeight = 0.004F;
/// Over this width a cut edge falls to what lies beneath. It is two texels, so that outlines are smooth.
constexpr float edgeWidth = 0.005F;

/// A point in the nearest of `count` spokes: along the spoke, and across it.
glm::vec2 inSpoke(float radius, float angle, int count, float phase = 0.0F) {
    const float sector = tau / static_cast<float>(count);
    return radius * unitCircle((glm::fract((angle / sector) + phase + 0.5F) - 0.5F) * sector);
}

struct Leaf {
    float root = 0.0F;
    float tip = 1.0F;
    float halfWidth = 0.1F;
    float rootHeight = 0.0F;
    float tipHeight = 0.0F;
    float lobes = 0.0F; ///< Along each side. Their furrows slant forward from the midrib.

    /// 0 beyond its outline.
    [[nodiscard]] float heightAt(glm::vec2 point) const {
        const float along = (point.x - root) / (tip - root);
        const float aside = std::abs(point.y) / halfWidth;
        if (along <= 0.0F || along >= 1.0F || aside >= 1.0F) {
            return 0.0F;
        }
        const float swell =
            std::sqrt(std::sin(pi * along * std::sqrt(along))) * std::min(1.0F, 0.45F + (2.2F * (1.0F - along)));
        const float lobe = lobes > 0.0F ? std::abs(std::sin(pi * lobes * (along - 0.28F * aside))) : 1.0F;
        const float outline = swell * (0.8F + (0.2F * lobe));
        const float across = aside / std::max(outline, 1e-4F);
        const float cupped = 0.011F * std::sin(pi * 0.8F * std::min(across, 1.0F)) * swell;
        const float midrib = 0.004F * dome(point.y, 0.007F * (1.2F - along));
        return (glm::mix(rootHeight, tipHeight, along * along) + cupped + midrib + (0.005F * (lobe - 1.0F) * across)) *
               glm::smoothstep(0.0F, edgeWidth, (outline - aside) * halfWidth);
    }
};

float flowerAt(float radius, float angle) {
    const float outer = Leaf{0.08F, 0.345F, 0.082F, 0.004F, 0.034F, 5.0F}.heightAt(inSpoke(radius, angle, 10));
    const float darts = Leaf{0.15F, 0.335F, 0.03F, 0.004F, 0.014F}.heightAt(inSpoke(radius, angle, 10, 0.5F));
    const float middle = Leaf{0.02F, 0.22F, 0.056F, 0.022F, 0.05F}.heightAt(inSpoke(radius, angle, 10, 0.5F));
    const float inner = Leaf{0.0F, 0.125F, 0.033F, 0.036F, 0.058F}.heightAt(inSpoke(radius, angle, 10));
    const float seeds = std::sin(300.0F * radius + 8.0F * angle) * std::sin(300.0F * radius - 8.0F * angle);
    const float boss = (0.05F + (0.026F * dome(radius, 0.052F)) + (0.04F * radius * seeds)) *
                       glm::smoothstep(0.0F, edgeWidth, 0.054F - radius);
    return std::max({outer, darts, middle, inner, boss});
}

/// A twisted cable between a fillet and a row of beads.
float ringAt(float radius, float angle) {
    const float fromCable = radius - 0.445F;
    const float strand = std::sqrt(std::abs(std::sin((22.0F * angle) + (42.0F * fromCable))));
    const float cable = dome(fromCable, 0.034F) * (0.036F + (0.016F * strand));
    const float bead = dome(glm::distance(inSpoke(radius, angle, 56), {0.386F, 0.0F}), 0.02F);
    const float bed = 0.018F * glm::smoothstep(0.0F, 2.0F * edgeWidth, 0.069F - std::abs(radius - 0.423F));
    return std::max(cable, bed + (0.021F * bead));
}

/// A fan of leaves that grows out of each corner.
float spandrelAt(glm::vec2 point) {
    const glm::vec2 fromCorner = 0.485F - glm::abs(point);
    const glm::vec2 folded(std::max(fromCorner.x, fromCorner.y), std::min(fromCorner.x, fromCorner.y));
    const auto leaf = [folded](float degrees, float length, float height) {
        const glm::vec2 way = unitCircle(glm::radians(degrees));
        return Leaf{0.0F, length, 0.026F, 0.014F, height}.heightAt(
            {glm::dot(folded, way), (folded.y * way.x) - (folded.x * way.y)});
    };
    const float knot = dome(glm::distance(folded, glm::vec2(0.024F)), 0.028F);
    return std::max({leaf(45.0F, 0.19F, 0.034F), leaf(25.0F, 0.2F, 0.026F), leaf(7.0F, 0.26F, 0.02F), 0.042F * knot});
}

Carving rosetteAt(glm::vec2 uv) {
    const glm::vec2 point = uv - 0.5F;
    const float radius = glm::length(point);
    const float angle = std::atan2(point.x, point.y);
    float carved = radius < 0.35F ? flowerAt(radius, angle) : ringAt(radius, angle);
    carved = radius > 0.49F ? std::max(carved, spandrelAt(point)) : carved;
    const float grain = fractalNoise(uv, {12, 12}, 4, 41);
    // The ground was once painted, and has kept most of its colour.
    const glm::vec3 paint = radius < 0.4F ? glm::vec3(0.62F, 0.25F, 0.17F) : glm::vec3(0.2F, 0.36F, 0.5F);
    const glm::vec3 stone =
        glm::mix(glm::vec3(0.76F, 0.66F, 0.5F), glm::vec3(0.9F, 0.85F, 0.74F), glm::smoothstep(0.0F, 0.055F, carved));
    const float bare = std::max(glm::smoothstep(0.001F, 0.006F, carved), 0.5F * glm::smoothstep(0.58F, 0.75F, grain));
    return {groundHeight * grain + carved,
            {.color = glm::mix(paint, stone, bare) * (0.88F + 0.2F * grain), .roughness = 0.7F}};
}

} // namespace

Relief rosette() {
    return bakeRelief({.texels = {512, 512}, .size = {1.0F, 1.0F}, .depth = 0.08F}, rosetteAt);
}

} // namespace vitrine::displacement::garden
