// Bilinear upsampling from the half-size buffers, in which a texel counts for less the further it is from the plane
// of the fragment's triangle.
#include "environment-lighting/look.glsl"

// In the order of textureGather.
struct Taps {
    ivec2 texel[4];
    vec4 weight;
};

Taps tapsAround(sampler2D depths, Point point) {
    ivec2 size = textureSize(depths, 0);
    vec2 place = gl_FragCoord.xy * environment.receiverScale + environment.receiverOffset - 0.5;
    vec2 corner = floor(place);
    vec2 fraction = place - corner;
    vec4 x = vec4(0.0, 1.0, 1.0, 0.0) - fraction.x;
    vec4 y = vec4(1.0, 1.0, 0.0, 0.0) - fraction.y;

    float pitch = view.rayScale / environment.receiverScale;
    vec2 slope = point.viewFace.xy * pitch / min(dot(point.viewFace, viewRay(gl_FragCoord.xy)), -1e-3);
    vec4 miss = textureGather(depths, (corner + 1.0) / vec2(size)) / gl_FragCoord.z - (1.0 + slope.x * x + slope.y * y);
    vec4 weight = (1.001 - abs(x)) * (1.001 - abs(y)) / (miss * miss + 0.25 * pitch * pitch);

    ivec2 low = clamp(ivec2(corner), ivec2(0), size - 1);
    ivec2 high = clamp(ivec2(corner) + 1, ivec2(0), size - 1);
    return Taps(ivec2[](ivec2(low.x, high.y), high, ivec2(high.x, low.y), low), weight / dot(weight, vec4(1.0)));
}

vec4 upsample(sampler2D values, Taps taps) {
    return mat4(texelFetch(values, taps.texel[0], 0), texelFetch(values, taps.texel[1], 0),
                texelFetch(values, taps.texel[2], 0), texelFetch(values, taps.texel[3], 0)) * taps.weight;
}

vec4 upsample(sampler2DArray values, int layer, Taps taps) {
    return mat4(texelFetch(values, ivec3(taps.texel[0], layer), 0), texelFetch(values, ivec3(taps.texel[1], layer), 0),
                texelFetch(values, ivec3(taps.texel[2], layer), 0), texelFetch(values, ivec3(taps.texel[3], layer), 0)) *
           taps.weight;
}
