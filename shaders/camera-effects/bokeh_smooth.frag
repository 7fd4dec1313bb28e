#version 450 core
#include "common/neighbourhood.glsl"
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

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float confusion = texelOf(halved, texel).a;
    float wide = tentFraction(abs(confusion));
    vec4 far = texelOf(farGathered, texel);
    vec4 around = tentAround(farGathered, far);
    farLayer = far.a * vec4(mix(far.rgb / max(far.a, 1e-4), around.rgb / max(around.a, 1e-4), wide) + texelOf(sprites, texel).rgb, 1.0);

    // The fringe of a near object is wide, though it lies over pixels that are sharp.
    vec4 near = texelOf(nearGathered, texel);
    vec4 nearAround = tentAround(nearGathered, near);
    nearLayer = near.a > 0.0 && (wide > 0.5 || confusion > -0.5) ? nearAround : near;
    nearLayer.rgb += texelOf(sprites, texel + ivec2(0, (view.size.y + 1) / 2)).rgb;
}
