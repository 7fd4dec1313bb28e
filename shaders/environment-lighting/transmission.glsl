// Light through a thin wall. A clear one lets the target show. A rough one blurs the solid parts' picture by how far
// behind it they are, and between them shows the panorama under its lobe.
#include "common/layers.glsl"
#include "environment-lighting/methods.glsl"

// As behind.frag writes it, with mip levels.
layout(binding = 15) uniform sampler2DArray solidParts;
#if METHOD == 0 || METHOD == 2 || METHOD == 3
layout(binding = 11) uniform samplerCube prefiltered;  // the other methods have it already
#endif

// The mean over a square that is `width` pixels wide.
vec4 solidPartsAt(int layer, vec2 pixel, float width) {
    return textureLod(solidParts, vec3(pixel / vec2(view.size), layer), log2(max(0.5 * width, 1.0)));
}

// How far behind the wall the solid parts in such a square lie, as a fraction of their distance, and their coverage.
vec2 gapAt(vec2 pixel, float width) {
    vec2 depth = solidPartsAt(1, pixel, width).xy;
    return vec2(1.0 - depth.x / max(depth.y * gl_FragCoord.z, 1e-30), depth.y);  // Stored depth is 1 / distance.
}

// A cone from the wall has a radius of `farRadius` pixels at infinity. This is its radius where it meets the solid parts.
// They are sought in ever wider squares, each of which counts for what the narrower ones have left open.
float blurRadius(float farRadius) {
    vec2 sum = vec2(1e-6);
    float open = 1.0;
    for (float width = 0.125; width < 10.0; width *= 4.0) {
        vec2 gap = gapAt(gl_FragCoord.xy, width * farRadius);
        float weight = open * saturate(4.0 * gap.y) * saturate(100.0 * gap.x);
        sum += weight * vec2(gap.x, 1.0);
        open -= weight;
    }
    return farRadius * sum.x / sum.y;
}

// Premultiplied. The taps are spread as GGX's slopes are, with half of them within the radius. One that finds something
// in front of the wall tells nothing of what is behind it.
vec4 blurredSolidParts(float radius) {
    vec4 sum = vec4(0.0);
    float total = 0.0;
    int taps = radius > 1.0 ? 12 : 2;  // a texel is two pixels wide
    for (int tap = 0; tap < taps; ++tap) {
        float within = (float(tap) + 0.5) / float(taps);
        vec2 pixel = gl_FragCoord.xy + radius * sqrt(within / (1.0 - within)) * unitCircle(2.399963 * float(tap));
        float width = radius * min(0.8 / (1.0 - within), 3.0);
        vec2 gap = gapAt(pixel, width);
        float weight = 1.0 - 0.99 * saturate(4.0 * gap.y) * saturate(-20.0 * gap.x);
        sum += weight * solidPartsAt(0, pixel, width);
        total += weight;
    }
    return sum / total;
}

// What the wall sends to the eye, and in alpha the fraction of it that is left to the target as it is.
vec4 lightFromBehind(Point point, LayerStack stack) {
    if (stack.wallRoughness < CLEAR_ROUGHNESS) {
        return vec4(0.0, 0.0, 0.0, 1.0);
    }
    // A facet's slope turns the ray by twice as much, but by less across the plane of incidence. No lobe is wider than
    // the diffuse one.
    float spread = min(2.0 * square(stack.wallRoughness) * sqrt(saturate(dot(point.normal, point.toEye))), 1.0);
    vec4 solid = blurredSolidParts(blurRadius(spread / view.rayScale));

    vec3 onward = reflect(glossyDirection(point), point.normal);
    vec3 sky = stack.transmitted * glossyLight(prefiltered, onward, point.roughness).rgb;
    vec3 sun = environment.sunIrradiance * transmittedByLayers(stack, environment.towardSun, environment.sunSpread);
#if METHOD != 1
    point.face = -point.face;
    sun *= sunlight(point);
#endif
    // The smoothest of rough walls fade into clear ones.
    float clear = 1.0 - smoothstep(CLEAR_ROUGHNESS, GLOSSIEST, stack.wallRoughness);
    return vec4((1.0 - clear) * (stack.transmitted * solid.rgb + (1.0 - solid.a) * (sky + sun)), clear);
}
