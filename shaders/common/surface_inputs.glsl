// What a fragment shader gets from surface.vert and GpuModel::draw. It must have the variant COLOR_MAP.

#include "common/color_map.glsl"
#include "common/view.glsl"

in Surface {
    vec3 normal;
    vec2 uv;
    vec3 tint;
} surface;

layout(binding = 0) uniform sampler2D colorMap;
layout(binding = 1) uniform sampler2D normalMap;

// Alpha is coverage.
vec4 surfaceColor() {
#if COLOR_MAP
    return vec4(surface.tint, 1.0) * sampleColorMap(colorMap, surface.uv, view.textureBias);
#else
    return vec4(surface.tint, 1.0);
#endif
}
