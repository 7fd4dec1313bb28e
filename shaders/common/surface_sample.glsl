// A material with its maps applied, for fragment shaders that follow surface.vert and have the variants COLOR_MAP,
// NORMAL_MAP and CUTOUT.
#include "common/fragment_plane.glsl"
#include "common/material_uniforms.glsl"
#include "common/surface_inputs.glsl"
#include "common/tangent_frame.glsl"

// Normals are in view space, on the side that the camera sees.
struct SurfaceSample {
    vec3 color;
    float roughness;
    vec3 normal;  // not of unit length
    vec3 face;
};

// Discards the fragment in a cut-out's holes.
SurfaceSample sampleSurface() {
    vec2 slope = depthSlope();
    vec3 face = normalOfSlope(slope);

    // Faces are two-sided, and files disagree with themselves about winding: turn the normal to the side we see.
    vec3 normal = surface.normal * inversesqrt(max(dot(surface.normal, surface.normal), 1e-12));
    normal = (dot(normal, face) < 0.0 ? -normal : normal) + 1e-4 * face;

    vec4 color = surfaceColor();
    float roughness = material.roughness;
#if NORMAL_MAP
    vec4 relief = texture(normalMap, surface.uv, view.textureBias);
    normal = perturb(normal, slope, surface.uv, relief.xyz * 2.0 - 1.0);
    roughness *= relief.a;
#endif
#if CUTOUT
    if (color.a < 0.5) {
        discard;
    }
#endif
    return SurfaceSample(color.rgb, roughness, normal, face);
}
