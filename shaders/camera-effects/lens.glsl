#include "common/view.glsl"
#include "common/math.glsl"
#include "camera-effects/lens_uniforms.glsl"

const float GOLDEN_TURN = 0.618034;

// The radius of the circle of confusion in pixels, negative before the plane of focus.
float confusionOf(float storedDepth) {
    return clamp(lens.confusion.x + lens.confusion.y * storedDepth, -lens.largestRadius, lens.largestRadius);
}

vec4 confusionOf(vec4 storedDepths) {
    return clamp(lens.confusion.x + lens.confusion.y * storedDepths, -lens.largestRadius, lens.largestRadius);
}

// Halving a picture, reading it at whole texels and enlarging it again blurs as much as a disc whose radius has this
// square, in pixels. The 3x3 tent of the smoothing pass adds the second.
const float HALVING_BLUR = 5.3;
const float TENT_BLUR = 8.0;

// How far a circle of this radius is better shown by the half-size layers than by the sharp picture.
float blurredness(float radius) {
    return saturate((square(max(radius, 0.0)) - 0.3) * (1.0 / HALVING_BLUR));
}

// How far the far layer replaces a pixel. In front of the focus it holds what is hidden, which only a wide lens sees.
float farFraction(float confusion) {
    return confusion > 0.0 ? blurredness(confusion) : smoothstep(2.0, 4.0, -confusion);
}

float tentFraction(float radius) {
    return smoothstep(3.0, 6.0, radius);
}

// The fraction of a radius that is left for the taps to cover.
float tapScale(float radius) {
    return sqrt(max(1.0 - (HALVING_BLUR + TENT_BLUR * tentFraction(radius)) / max(radius * radius, 1e-3), 0.0));
}
