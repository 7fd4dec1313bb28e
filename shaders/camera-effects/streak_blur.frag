#version 450 core
#include "common/view.glsl"
#include "common/math.glsl"
#include "common/texels.glsl"
#include "camera-effects/streak_uniforms.glsl"

// Each tap stands for a moment of the exposure. It asks what was over this pixel then, if things move at the tap's
// speed: something in front that has swept across, or else the pixel's own surface, or else what that has uncovered.

layout(binding = 0) uniform sampler2D colorBuffer;
layout(binding = 1) uniform sampler2D velocities;
layout(binding = 2) uniform sampler2D tiles;
layout(location = 0) out vec4 blurred;

// In log2 of depth: surfaces within 3% of each other count as one.
const float SAME_DEPTH = 0.045;

vec2 streakOf(vec2 velocity) {
    vec2 streak = velocity * float(view.size.y);
    return streak * min(blur.longestStreak * inversesqrt(max(dot(streak, streak), 1e-12)), 1.0);
}

ivec2 pixelAt(vec2 offset) {
    return clamp(ivec2(gl_FragCoord.xy + offset), ivec2(0), view.size - 1);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 own = texelOf(velocities, pixel);
    vec4 tile = texelOf(tiles, ivec2(gl_FragCoord.xy / float(blur.tileSide)));
    vec2 fastest = streakOf(tile.xy);
    float reach = length(fastest);
    // Defocus will hide slow motion, and the grain of taps that lie far apart.
    vec2 radii = abs(blur.confusion.x + blur.confusion.y * exp2(vec2(tile.z, own.z)));
    float grain = max(0.5 * min(radii.x, radii.y), 1.0);
    bool moves = reach > 0.5 * grain;
    float taps = moves ? min(ceil(2.0 * reach / grain), blur.taps) : 1.0;
    // Roberts' R2 sequence as a dither turns the ghosts of few taps into fine grain. A lone tap is the pixel itself.
    float tap = moves ? fract(dot(vec2(pixel), vec2(0.7548777, 0.5698403))) : 0.5;

    vec2 ownStreak = streakOf(own.xy);
    float ownReach = length(ownStreak);
    // A pixel that is itself about the fastest here knows its direction better than its tile does.
    vec2 way = ownReach > 0.5 * reach ? ownStreak * (reach / ownReach) : fastest;

    float tapFraction = 1.0 / taps;
    vec2 heading = way / max(reach, 1e-6);

    vec4 front = vec4(0.0);
    vec4 back = 1e-3 * vec4(texelFetch(colorBuffer, pixel, 0).rgb, 1.0);
    do {
        float moment = 2.0 * tap * tapFraction - 1.0;
        float away = abs(moment) * reach;
        ivec2 other = pixelAt(moment * way);
        vec4 motion = texelOf(velocities, other);
        vec4 color = vec4(texelFetch(colorBuffer, other, 0).rgb, 1.0) * step(tap, taps);

        float nearer = saturate((motion.z - own.z) * (1.0 / SAME_DEPTH) - 1.0);
        float otherReach = abs(dot(streakOf(motion.xy), heading));
        // A slower surface spends longer over each pixel of its streak.
        front += color * (nearer * saturate(otherReach - away + 0.5) * reach / max(otherReach, 0.5));
        back += color * ((1.0 - nearer) * saturate(ownReach - away + 0.5) * saturate(2.0 * ownReach));
    } while (++tap < taps);
    blurred = vec4(mix(back.rgb / back.a, front.rgb / max(front.a, 1e-6), saturate(front.a * tapFraction)), 1.0);
}
