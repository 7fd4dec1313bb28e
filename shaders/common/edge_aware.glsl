// Parts of filters that keep to one surface: blurs, upsampling and reprojection.
#include "common/view.glsl"

// Such filters need depth with every value. A value from 0 to 1 can ride in the last eight bits of the depth's
// mantissa, so that a tap is one fetch. That moves the depth by 3 parts in 100,000 at most, so it is used as it is.
float packWithDepth(float depth, float value) {
    return uintBitsToFloat((floatBitsToUint(depth) & ~255u) | uint(value * 255.0 + 0.5));
}

float valueIn(float depthAndValue) {
    return float(floatBitsToInt(depthAndValue) & 255) * (1.0 / 255.0);
}

// For telling neighbours on a pixel's own surface from those across an edge or a crease.
struct TangentPlane {
    vec2 tilt;     // how `facing` changes from one texel to the next
    float facing;  // the normal along the pixel's own ray
    float offset;
};

// Distances from it come out in units of `tolerance` texel widths. A texel is `texelWidth` pixels wide.
TangentPlane tangentPlaneAt(vec2 pixel, float depth, vec3 normal, float texelWidth, float tolerance) {
    // The floor is above the depth that packing disturbs, however narrow the lens.
    vec3 scaled = normal / (depth * tolerance * max(view.rayScale * texelWidth, 1e-4));
    float facing = dot(scaled, viewRay(pixel));
    return TangentPlane(scaled.xy * view.rayScale * texelWidth, facing, facing * depth);
}

float distanceFrom(TangentPlane plane, vec2 texelsAway, float depth) {
    return abs(depth * (plane.facing + dot(plane.tilt, texelsAway)) - plane.offset);
}

// One of the four cells around a place, and its bilinear weight. `least` keeps a far corner from counting for nothing.
struct Corner {
    ivec2 cell;
    float weight;
};

Corner cornerOf(vec2 place, int index, float least) {
    ivec2 step = ivec2(index & 1, index >> 1);
    vec2 nearness = abs(vec2(1 - step) - fract(place)) + least;
    return Corner(ivec2(floor(place)) + step, nearness.x * nearness.y);
}

// The four texels that a pixel is upsampled from, in the order of textureGather.
struct Taps {
    ivec2 texel[4];
    vec4 weight;
};

const vec4 TAP_X = vec4(0.0, 1.0, 1.0, 0.0);
const vec4 TAP_Y = vec4(1.0, 1.0, 0.0, 0.0);

// Joint bilateral upsampling (Kopf et al. 2007) around `place`, in texels from the first one's centre. A tap's bilinear
// weight is divided by its squared distance `miss` from the pixel's surface, plus `squaredTolerance`. With `least`
// above zero, the one tap on this surface can win however far away it is.
Taps tapsAround(vec2 place, ivec2 size, vec4 miss, float squaredTolerance, float least) {
    vec2 fraction = fract(place);
    vec4 weight = (1.0 + least - abs(TAP_X - fraction.x)) * (1.0 + least - abs(TAP_Y - fraction.y)) / (miss * miss + squaredTolerance);
    ivec2 low = clamp(ivec2(floor(place)), ivec2(0), size - 1);
    ivec2 high = clamp(ivec2(floor(place)) + 1, ivec2(0), size - 1);
    return Taps(ivec2[](ivec2(low.x, high.y), high, ivec2(high.x, low.y), low), weight / dot(weight, vec4(1.0)));
}

vec4 upsample(sampler2D values, Taps taps) {
    return mat4(texelFetch(values, taps.texel[0], 0), texelFetch(values, taps.texel[1], 0),
                texelFetch(values, taps.texel[2], 0), texelFetch(values, taps.texel[3], 0)) * taps.weight;
}

vec4 upsampleLayer(sampler2DArray values, int layer, Taps taps) {
    return mat4(texelFetch(values, ivec3(taps.texel[0], layer), 0), texelFetch(values, ivec3(taps.texel[1], layer), 0),
                texelFetch(values, ivec3(taps.texel[2], layer), 0), texelFetch(values, ivec3(taps.texel[3], layer), 0)) *
           taps.weight;
}
