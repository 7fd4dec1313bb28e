#version 450 core
#include "isosurface/look.glsl"

// The volume as a translucent medium between the eye and the mesh, composited front to back (Levoy 1988).
layout(binding = 2) uniform sampler2D depthBuffer;
layout(location = 0) out vec4 premultiplied;

const vec3 THIN = vec3(0.2, 0.55, 0.75);
const vec3 THICK = vec3(1.0, 0.45, 0.2);
const float MAX_STEPS = 384.0;

void main() {
    vec3 origin = look.eyeToGrid[3].xyz;
    vec3 direction = mat3(look.eyeToGrid) * viewRay(gl_FragCoord.xy);
    vec2 span = spanThroughData(origin, direction);
    span.y = min(span.y, linearDepth(texelFetch(depthBuffer, ivec2(gl_FragCoord.xy), 0).r));
    float cells = max(span.y - span.x, 0.0) * length(direction);
    float steps = min(ceil(cells), MAX_STEPS);

    vec2 range = look.hazeRange;
    float depthOfStep = look.hazeDensity * cells / max(steps, 1.0);
    vec3 sunward = normalize(mat3(look.eyeToGrid) * look.towardSun);
    vec4 sum = vec4(0.0);
    for (float i = 0.5; i < steps && sum.a < 0.99; ++i) {
        vec3 point = origin + direction * mix(span.x, span.y, i / steps);
        vec2 values = vec2(interpolatedAt(point), interpolatedAt(point + 1.5 * sunward));
        vec2 fractions = clamp((values - range.x) / (range.y - range.x), 0.0, 1.0);
        float light = clamp(0.6 + 3.0 * (fractions.x - fractions.y), 0.15, 2.0);  // Brighter where it thins towards the sun.
        float opacity = 1.0 - exp(-depthOfStep * fractions.x);
        sum += (1.0 - sum.a) * opacity * vec4(light * mix(THIN, THICK, fractions.x * fractions.x), 1.0);
    }
    premultiplied = sum;
}
