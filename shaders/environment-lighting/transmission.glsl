// Light through a thin wall. A clear one lets the target show. A rough one blurs the solid parts' picture by how far
// behind it they are, and between them shows the panorama under its lobe.
#include "common/layers.glsl"
#include "environment-lighting/methods.glsl"

// As behind.frag writes it, with mip levels.
layout(binding = 15) uniform sampler2DArray solidParts;
#if METHOD == 0 || METHOD == 2 || METHOD == 3
layout(binding = 11) uniform samplerCube prefiltered;  // the other methods have it already
#endif

const int BEHIND_TAPS = 12;

// The mean over a square that is `width` pixels wide.
vec4 solidPartsAt(int layer, vec2 pixel, float width) {
    return textureLod(solidParts, vec3(pixel / vec2(view.size), layer), log2(max(0.5 * width, 1.0)));
}

// A cone from the wall is `farRadius` pixels wide at infinity. This is its radius where it meets the solid parts.
float blurRadius(float farRadius) {
    float radius = farRadius;
    for (int refinement = 0; refinement < 2; ++refinement) {
        vec2 depth = solidPartsAt(1, gl_FragCoord.xy, 2.0 * radius).xy;
        // Stored depth is the inverse of the distance.
        radius = depth.y > 1e-4 ? farRadius * saturate(1.0 - depth.x / (depth.y * gl_FragCoord.z)) : radius;
    }
    return radius;
}

// Premultiplied. The taps are spread as GGX's slopes are, with half of them within the radius.
vec4 blurredSolidParts(float radius) {
    vec4 sum = vec4(0.0);
    for (int tap = 0; tap < BEHIND_TAPS; ++tap) {
        float within = (float(tap) + 0.5) / float(BEHIND_TAPS);
        vec2 offset = radius * sqrt(within / (1.0 - within)) * unitCircle(2.399963 * float(tap));
        sum += solidPartsAt(0, gl_FragCoord.xy + offset, radius * min(0.8 / (1.0 - within), 3.0));
    }
    return sum / float(BEHIND_TAPS);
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
