#version 450 core
#pragma variant LABELS 0 1
#pragma variant TWO_SIDED 0 1
#pragma variant CUTOUT 0 1
#pragma variant COLOR_MAP 0 1
#pragma variant NORMAL_MAP 0 1
#include "common/fragment_plane.glsl"
#include "common/gbuffer_writer.glsl"
#include "common/tangent_frame.glsl"

layout(location = 0) in vec4 normalAndU;
layout(location = 1) in vec4 colorAndV;  // the root of the colour
layout(location = 2) flat in uvec2 finishAndId;

layout(binding = 0) uniform sampler2DArray colorMaps;
layout(binding = 1) uniform sampler2DArray normalMaps;

#if LABELS
layout(location = 4) out float label;
#endif

// Shade::finish in catalogue.hpp.
float finishField(int first, int bits) {
    return float((finishAndId.x >> first) & ((1u << bits) - 1u));
}

void main() {
    vec2 uv = vec2(normalAndU.w, colorAndV.w);
    vec2 slope = depthSlope();
    vec3 face = normalOfSlope(slope);
    float length2 = dot(normalAndU.xyz, normalAndU.xyz);  // zero for flat shading
    vec3 normal = length2 > 1e-12 ? normalAndU.xyz * inversesqrt(length2) : face;
#if TWO_SIDED
    normal = dot(normal, face) < 0.0 ? -normal : normal;
#endif
    normal.z += 1e-4;

    vec4 color = vec4(colorAndV.rgb * colorAndV.rgb, 1.0);
#if COLOR_MAP
    color *= texture(colorMaps, vec3(uv, finishField(0, 9)));
#endif
    float roughness = finishField(18, 7) / 127.0;
#if NORMAL_MAP
    vec4 relief = texture(normalMaps, vec3(uv, finishField(9, 9)));
    normal = perturb(normal, slope, uv, relief.xyz * 2.0 - 1.0);
    roughness *= relief.a;
#endif
#if CUTOUT
    if (color.a < 0.5) {
        discard;
    }
#endif
    SurfacePoint point = plainSurface(color.rgb, finishField(25, 5) / 31.0, roughness, normal, face);
    point.translucency = finishField(30, 2) / 3.0;
    writeGBuffer(point);
#if LABELS
    label = float(finishAndId.y + 1u);
#endif
}
