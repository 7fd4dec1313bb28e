// What a geometry pass knows of its fragment. A shader pays only for the functions that it calls.
#pragma variant COLOR_MAP 0 1
#pragma variant NORMAL_MAP 0 1
#include "light-prepass/equation.glsl"
#include "common/tangent_frame.glsl"
#include "common/material_uniforms.glsl"
#include "common/surface_inputs.glsl"

void cutOut() {
    if (surfaceColor().a < 0.5) {
        discard;
    }
}

// The Blinn-Phong exponent of a GGX roughness (Walter et al. 2007), as a multiple of a typical light's.
float glossOf(float roughness) {
    return clamp(lights.gloss * 0.25 / max(square(square(roughness)), 1e-4), 1.0, 128.0);
}

Receiver surfaceReceiver() {
    vec3 ray = viewRay(gl_FragCoord.xy);
    vec2 slope = depthSlope();
    vec3 plane = vec3(-slope, 1.0 - dot(slope, ray.xy));
    // Faces are two-sided: the normal turns to the side that we see.
    vec3 normal = normalize(faceforward(surface.normal, -plane, surface.normal) + vec3(0.0, 0.0, 1e-6));
    float roughness = material.roughness;
#if NORMAL_MAP
    vec4 relief = texture(normalMap, surface.uv);
    normal = normalize(perturb(normal, slope, surface.uv, 2.0 * relief.xyz - 1.0));
    roughness *= relief.a;
#endif
    // Translucency comes in thirds, which is what two bits of the normal buffer hold.
    return Receiver(ray / gl_FragCoord.w, normal, -normalize(ray), glossOf(roughness),
                    round(3.0 * material.translucency) / 3.0);
}
