#version 450 core
#pragma variant BITMASK 1 0
#pragma variant DEPTH_MIPS 1 0
#include "ssao/gtao.glsl"

// Cuts the hemisphere into slices through the view direction, and integrates the cosine over what is blocked in each
// (Jimenez et al. 2016). Each half of a slice has 32 sectors in a bit mask, so that light can pass behind a thin
// occluder (Therrien et al. 2023). Here the sectors have equal weight, not equal angle: counting bits is then the
// cosine-weighted integral itself.
layout(binding = 0) uniform sampler2D depthPyramid;
layout(binding = 1) uniform sampler2D normalBuffer;
layout(location = 0) out float estimate;

// A sample must rise above the tangent plane by this sine. It covers the rounding of 10-bit normals.
const float LEAST_ELEVATION = 0.01;
// Samples nearer than 2^this texels read the finest level; each doubling of the distance goes one level up.
const int FINE_REACH_LOG2 = 4;

struct Receiver {
    ivec2 texel;
    vec3 position;  // in radii, as are all lengths here
    vec3 normal;
    vec3 toEye;
    float reach;    // the radius, in texels
};

// Twice the integral of cos(h - n) sin(h) from the view direction to h, given cos(h) and the projected normal's length
// times (cos(n), sin(n)). The quintic stands for h - sin(h) cos(h): it is exact at both ends and within 0.006 between.
float weightUpTo(float cosine, vec2 normal) {
    float squared = cosine * cosine;
    float arc = 0.5 * PI - cosine * (1.9871 - squared * (0.2406 + 0.1757 * squared));
    return (1.0 - squared) * normal.x + arc * normal.y;
}

// The first `fraction` of 32 bits.
uint sectorsUpTo(float fraction) {
    uint count = uint(int(saturate(fraction) * 32.0 + 0.5));
    return count >= 32u ? ~0u : (1u << count) - 1u;
}

vec3 sampleDelta(Receiver receiver, vec2 direction, float texelsAway) {
    ivec2 texel = ivec2(clamp(vec2(receiver.texel) + 0.5 + direction * texelsAway, vec2(0.0), vec2(lastTexel(gtao.shift))));
#if DEPTH_MIPS
    int level = clamp((floatBitsToInt(texelsAway) >> 23) - 126 - FINE_REACH_LOG2, 0, gtao.topLevel);
#else
    const int level = 0;
#endif
    texel >>= level;
    float depth = texelFetch(depthPyramid, texel, level).r;
    return viewPosition(pixelOfTexel(texel, level + gtao.shift), depth * (1.0 / gtao.radius)) - receiver.position;
}

struct HalfSlice {
    vec2 direction;  // on screen
    vec2 normal;     // projected into the slice: along the view, and outwards
    float lowestCosine;
    float whole;     // the weight from the view direction down to the tangent plane
    float horizonCosine;
    uint blockedSectors;
};

HalfSlice openHalfSlice(vec2 direction, vec2 normal) {
    float lowestCosine = -normal.y * inversesqrt(dot(normal, normal));
    return HalfSlice(direction, normal, lowestCosine, max(weightUpTo(lowestCosine, normal), 1e-6), lowestCosine, 0u);
}

// `progress` runs from 0 to 1 over the steps.
void takeSample(inout HalfSlice side, Receiver receiver, float progress) {
    float along = progress * mix(1.0, progress, gtao.spacing);
    vec3 delta = sampleDelta(receiver, side.direction, 1.0 + along * receiver.reach);

    // The occluder is a rod from the visible surface away from the eye, cut to the ball of one radius.
    float towardEye = dot(delta, receiver.toEye);
    float squared = dot(delta, delta);
    float asideSquared = max(squared - towardEye * towardEye, 1e-12);
    float halfChord = sqrt(max(1.0 - asideSquared, 0.0));
    float front = min(towardEye, halfChord);
    float back = max(towardEye - (gtao.thickness + gtao.thicknessGrowth * along), -halfChord);
    float height = dot(delta, receiver.normal);
    bool occludes = min(front - back, height * abs(height) - square(LEAST_ELEVATION) * squared) > 0.0;

    float frontCosine = max(front * inversesqrt(asideSquared + front * front), side.lowestCosine);
#if BITMASK
    float backCosine = max(back * inversesqrt(asideSquared + back * back), side.lowestCosine);
    vec2 fractions = vec2(weightUpTo(frontCosine, side.normal), weightUpTo(backCosine, side.normal)) * (1.0 / side.whole);
    uint sectors = sectorsUpTo(fractions.y) & ~sectorsUpTo(fractions.x);
    side.blockedSectors |= occludes ? sectors : 0u;
#else
    side.horizonCosine = max(side.horizonCosine, occludes ? frontCosine : -1.0);
#endif
}

float blockedWeight(HalfSlice side) {
#if BITMASK
    return float(bitCount(side.blockedSectors)) / 32.0 * side.whole;
#else
    return max(weightUpTo(side.lowestCosine, side.normal) - weightUpTo(side.horizonCosine, side.normal), 0.0);
#endif
}

// A slice angle and a step jitter. Any 3x3 window holds all nine, and they form a lattice that fills the square.
vec2 noiseAt(ivec2 texel) {
    vec2 cell = floor(3.0 * fract((vec2(texel.x + texel.y, texel.x + 2 * texel.y) + 0.5) / 3.0));
    float index = 3.0 * cell.x + cell.y;
    return fract((index * vec2(1.0, 4.0) + 0.5) / 9.0 + gtao.noiseOffset);
}

void main() {
    Receiver receiver;
    receiver.texel = ivec2(gl_FragCoord.xy);
    float depth = texelFetch(depthPyramid, receiver.texel, 0).r;
    vec3 ray = viewRay(pixelOfTexel(receiver.texel, gtao.shift));
    receiver.position = ray * (depth * (1.0 / gtao.radius));
    receiver.normal = unpackNormal(texelFetch(normalBuffer, receiver.texel << gtao.shift, 0).xyz);
    receiver.toEye = -normalize(ray);
    receiver.reach = min(gtao.radius / pixelWidthAt(depth), float(view.size.x + view.size.y)) / float(1 << gtao.shift);

    // Slices are spread evenly about the view direction, not on screen, which differs towards the corners.
    vec2 noise = noiseAt(receiver.texel);
    mat3 around = basisAround(receiver.toEye);
    vec2 heading = unitCircle(PI * noise.x / float(gtao.slices));
    float facing = max(dot(receiver.normal, receiver.toEye), 1e-3);

    float steps = float(gtao.steps);
    float stepFraction = 1.0 / steps;
    float blocked = 0.0;
    // Both loops test at the end: llvmpipe runs the body of a `for` once more, masked, which here would double the cost.
    int slice = 0;
    do {
        vec3 outward = mat2x3(around) * heading;
        vec2 direction = normalize(outward.xy + ray.xy * outward.z);
        float leaning = dot(receiver.normal, outward);
        HalfSlice ahead = openHalfSlice(direction, vec2(facing, leaning));
        HalfSlice behind = openHalfSlice(-direction, vec2(facing, -leaning));
        float jitter = fract(noise.y + 0.618034 * float(slice));
        float stepsDone = 0.0;
        do {
            takeSample(ahead, receiver, (stepsDone + jitter) * stepFraction);
            takeSample(behind, receiver, (stepsDone + 1.0 - jitter) * stepFraction);
        } while (++stepsDone < steps);
        blocked += blockedWeight(ahead) + blockedWeight(behind);
        heading = rotate(heading, gtao.turn);
    } while (++slice < gtao.slices);

    // A whole slice weighs 2 on average. Dividing by that, not by this pixel's own slices, leaves no bias once the
    // denoiser has averaged the tile; counting what is blocked, not what is open, leaves a plane at exactly 1.
    estimate = packWithDepth(depth, isSky(depth) ? 1.0 : saturate(1.0 - gtao.gain * blocked / float(2 * gtao.slices)));
}
