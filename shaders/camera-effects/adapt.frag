#version 450 core
#pragma variant LOGARITHMIC 1 0
#include "common/uniforms.glsl"
#include "camera-effects/eye_uniforms.glsl"

layout(binding = 0) uniform sampler2D cells;
layout(binding = 1) uniform sampler2D lastState;
layout(location = 0) out vec4 state;  // exposure, adapted luminance, the frame's luminance

float meanOfCells() {
    ivec2 size = textureSize(cells, 0);
    float sum = 0.0;
    for (int index = 0; index < size.x * size.y; ++index) {
        sum += texelFetch(cells, ivec2(index % size.x, index / size.x), 0).r;
    }
    return sum / float(size.x * size.y);
}

void main() {
#if LOGARITHMIC
    float seen = exp2(meanOfCells());
#else
    float seen = meanOfCells();
#endif
    // The time constant goes by the light that is seen, not by the state. The step is then the exact solution over
    // any interval, and the frame rate does not matter.
    float rodFraction = eye.rodNits / (eye.rodNits + seen * eye.nitsPerUnit);
    float lag = exp(-eye.seconds / mix(eye.coneSeconds, eye.rodSeconds, rodFraction));
    float adapted = eye.seconds < 0.0 ? seen : mix(seen, texelFetch(lastState, ivec2(0), 0).g, lag);

    // A dim scene is shown dim, and a bright one bright.
    float key = eye.key > 0.0 ? eye.key : 1.03 - 2.0 / (2.0 + log(adapted * eye.nitsPerUnit + 1.0) / log(10.0));
    state = vec4(key / adapted, adapted, seen, 1.0);
}
