#version 450 core
#include "common/history.glsl"
#include "ssao/gtao.glsl"

// A running mean over frames. It follows each surface point to where it was, and starts again where it was hidden.
layout(binding = 0) uniform sampler2D estimates;
layout(binding = 1) uniform sampler2D lastHistory;
layout(location = 0) out float accumulated;
layout(location = 1) out vec4 history;  // visibility, the frames it stands for, nothing, depth

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float estimate = texelFetch(estimates, texel, 0).r;
    vec4 past = reproject(lastHistory, gtao.shift, gtao.viewToLastClip, viewPosition(pixelOfTexel(texel, gtao.shift), estimate));
    float frames = min(past.g + 1.0, gtao.historyLimit);
    float visibility = mix(past.r / max(past.a, 1e-6), valueIn(estimate), 1.0 / frames);
    history = vec4(visibility, frames, 0.0, estimate);
    accumulated = packWithDepth(estimate, visibility);
}
