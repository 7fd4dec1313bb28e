// The height field. A "place" is counted in cells from the first sample, and a "height" is a fraction of the relief.
#include "common/view.glsl"
#include "terrain/field_uniforms.glsl"

layout(binding = 0) uniform sampler2D heightMap;

// In the land's own coordinates, as all positions here are.
vec3 eyeOverLand() {
    return (view.viewToWorld[3].xyz - field.position) * field.perUnit;
}

float landDepth(float storedDepth) {
    return linearDepth(storedDepth) * field.perUnit;
}

float heightSample(ivec2 place) {
    return texelFetch(heightMap, place, 0).r;
}

// Samplers may round their weights to 8 bits, which would show as steps in the geometry.
float exactHeight(vec2 place) {
    ivec2 cell = clamp(ivec2(place), ivec2(0), field.cells - 1);
    precise vec2 fraction = place - vec2(cell);
    vec4 corners = textureGather(heightMap, vec2(cell + 1) / vec2(field.cells + 1));
    precise vec2 columns = corners.wz * (1.0 - fraction.y) + corners.xy * fraction.y;
    precise float height = columns.x * (1.0 - fraction.x) + columns.y * fraction.x;
    return height;
}

float filteredHeight(vec2 place) {
    return textureLod(heightMap, (place + 0.5) / vec2(field.cells + 1), 0.0).r;
}

vec3 worldPoint(vec2 place, float height) {
    precise vec2 level = field.origin + field.cell * place;
    return vec3(level.x, field.relief * height, level.y);
}

vec2 placeOf(vec3 point) {
    return (point.xz - field.origin) / field.cell;
}
