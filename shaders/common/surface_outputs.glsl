// What a vertex shader hands to common/surface_inputs.glsl.
#pragma variant FULL_MATERIAL 0 1

out Surface {
    vec3 normal;
    vec2 uv;
    vec3 tint;
} surface;

#if FULL_MATERIAL
out SurfaceExtras {
    vec4 tangent;
    vec2 secondUv;
    float alpha;
} extras;
#endif
