#version 450 core
#pragma variant CURVED 0 1
#include "displacement/finish.glsl"
#include "displacement/true_hit.glsl"
#include "displacement/true_hit_uniforms.glsl"

// Fills the G-buffer where the rays hit one surface.
layout(binding = 3) uniform sampler2D traced;

void main() {
    TrueHit hit = trueHitAt(traced, gl_FragCoord.xy);
    mat3 tangentToView = mat3(wanted.tangentToView);
    vec3 normal = (mat3(view.worldToView) * hit.normal) * tangentToView;
    vec3 face = CURVED != 0 ? tangentToView * normal : tangentToView[2];
    float cosine = dot(face, normalize(viewRay(gl_FragCoord.xy)));
    ReliefSurface finish = finishAt(hit.uv, levelAt(linearDepth(hit.storedDepth), cosine));
#if CURVED
    finish.normal = normal;
#endif
    if (hit.onRod) {
        finish = rodFinish(normal);
    }
    writeSurface(finish, tangentToView, 1.0, vec2(0.0));
    gl_FragDepth = hit.storedDepth;
    if (hit.surface != wanted.surface) {
        discard;
    }
}
