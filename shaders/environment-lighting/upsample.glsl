// Upsampling from the half-size buffers, in which a texel counts for less the further it is from the plane of the
// fragment's triangle.
#include "common/edge_aware.glsl"
#include "environment-lighting/look.glsl"

Taps tapsAround(sampler2D depths, Point point) {
    ivec2 size = textureSize(depths, 0);
    vec2 place = gl_FragCoord.xy * environment.receiverScale + environment.receiverOffset - 0.5;
    float pitch = view.rayScale / environment.receiverScale;
    vec2 slope = point.viewFace.xy * pitch / min(dot(point.viewFace, viewRay(gl_FragCoord.xy)), -1e-3);
    // Stored depth is linear across a plane.
    vec4 onPlane = 1.0 + slope.x * (TAP_X - fract(place.x)) + slope.y * (TAP_Y - fract(place.y));
    vec4 miss = textureGather(depths, (floor(place) + 1.0) / vec2(size)) / gl_FragCoord.z - onPlane;
    return tapsAround(place, size, miss, 0.25 * pitch * pitch, 0.001);
}
