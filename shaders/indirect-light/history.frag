#version 450 core
#include "indirect-light/grid.glsl"
#include "indirect-light/history_uniforms.glsl"

layout(binding = 0) uniform usampler2D newCells;
layout(binding = 1) uniform usampler2D lastCells;
layout(location = 0) out uvec4 blended;

void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy);
    Gathered own = unpackGathered(texelFetch(newCells, cell, 0));
    vec3 position = viewPosition(vec2(pixelOfCell(cell, grid.spacing)) + 0.5, max(own.depth, view.nearPlane));
    position = (history.toLastView * vec4(position, 1.0)).xyz;
    position.z = min(position.z, -view.nearPlane);
    vec3 normal = mat3(history.toLastView) * own.normal;
    vec2 place = clamp((pixelOf(position) - 0.5 - grid.spacing / 2) / grid.spacing, vec2(-2.0), grid.size + 1.0);
    vec4 light = vec4(0.0);
    vec3 tilt = vec3(0.0);
    for (int index = 0; index < 4; ++index) {
        Corner corner = cornerOf(place, index, 0.0);
        ivec2 held = clamp(corner.cell, ivec2(0), grid.size - 1);
        Gathered other = unpackGathered(texelFetch(lastCells, held, 0));
        float weight = float(held == corner.cell) * corner.weight * likeness(other, pixelOfCell(held, grid.spacing), position, normal);
        light += weight * vec4(other.light, 1.0);
        tilt += weight * other.tilt;
    }
    // What the last frame did not see has no history.
    float kept = (1.0 - history.newFraction) * saturate(4.0 * light.a);
    float scale = 1.0 / max(light.a, 1e-20);
    own.light = mix(own.light, light.rgb * scale, kept);
    // The tilt is stored in 8 bits. A smaller part of the new value would be rounded away, and the mean would never move.
    own.tilt = mix(own.tilt, tilt * mat3(history.toLastView) * scale, min(kept, 0.8));
    blended = packGathered(own);
}
