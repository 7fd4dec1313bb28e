#version 450 core
#include "common/view.glsl"
#include "displacement/auxiliary.glsl"
#include "displacement/true_hit.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D auxiliaryBuffer;
layout(binding = 2) uniform sampler2D traced;

layout(location = 0) out float error;
layout(location = 1) out float wrong;

// A ray that grazes an outline may hit anything behind it, however far.
const float MAX_PIXELS = 64.0;
const float WRONG_PIXELS = 4.0;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    TrueHit truth = trueHitAt(traced, gl_FragCoord.xy);
    float trueDepth = linearDepth(truth.storedDepth);
    float drawnDepth = linearDepth(texelFetch(depthBuffer, pixel, 0).r);
    float apart = abs(drawnDepth - trueDepth) * length(viewRay(gl_FragCoord.xy));
    float pixels = apart / pixelWidthAt(min(trueDepth, drawnDepth));
    error = truth.surface != 0 || showsRelief(texelFetch(auxiliaryBuffer, pixel, 0)) ? min(pixels, MAX_PIXELS) : 0.0;
    wrong = error > WRONG_PIXELS ? 1.0 : 0.0;
}
