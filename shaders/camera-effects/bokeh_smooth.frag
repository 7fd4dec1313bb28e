#version 450 core
#include "common/quad.glsl"
#include "common/texels.glsl"
#include "camera-effects/lens.glsl"

// Neighbours have gathered with other taps. A 3x3 tent weighs the four patterns equally, so a wide circle gets four
// times the taps for little more blur. The sprites join afterwards, and stay crisp.

layout(binding = 0) uniform sampler2D halved;
layout(binding = 1) uniform sampler2D farGathered;
layout(binding = 2) uniform sampler2D nearGathered;
layout(binding = 3) uniform sampler2D sprites;  // the far layer's, and above them the near one's
layout(location = 0) out vec4 farLayer;
layout(location = 1) out vec4 nearLayer;

vec4 texelAt(sampler2D layer, ivec2 offset) {
    return texelOf(layer, ivec2(gl_FragCoord.xy) + offset);
}

vec4 tentOf(sampler2D layer, vec4 own) {
    ivec2 outward = outOfQuad();
    vec4 outer = texelAt(layer, ivec2(0, outward.y));
    vec4 ownRow = 2.0 * own + fromRowMate(own) + texelAt(layer, ivec2(outward.x, 0));
    vec4 outerRow = 2.0 * outer + fromRowMate(outer) + texelAt(layer, outward);
    return max(2.0 * ownRow + fromColumnMate(ownRow) + outerRow, 0.0) / 16.0;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float confusion = texelOf(halved, texel).a;
    float wide = tentShare(abs(confusion));
    vec4 far = texelAt(farGathered, ivec2(0));
    vec4 around = tentOf(farGathered, far);
    farLayer = far.a * vec4(mix(far.rgb / max(far.a, 1e-4), around.rgb / max(around.a, 1e-4), wide) + texelOf(sprites, texel).rgb, 1.0);

    // The fringe of a near object is wide, though it lies over pixels that are sharp.
    vec4 near = texelAt(nearGathered, ivec2(0));
    vec4 nearAround = tentOf(nearGathered, near);
    nearLayer = near.a > 0.0 && (wide > 0.5 || confusion > -0.5) ? nearAround : near;
    nearLayer.rgb += texelOf(sprites, texel + ivec2(0, (view.size.y + 1) / 2)).rgb;
}
