#version 450 core
#pragma variant COLOR_MAP 0 1
#pragma variant NORMAL_MAP 0 1
#pragma variant CUTOUT 0 1
#include "common/gbuffer_outputs.glsl"
#include "common/surface_sample.glsl"

layout(location = 2) out uint faceNormalWord;

void main() {
    SurfaceSample seen = sampleSurface();
    writeAlbedo(seen.color, material.metallic);
    writeShadingNormal(seen.normal, seen.roughness, material.translucency);
    faceNormalWord = rgb10A2Word(vec4(packNormal(seen.face), 1.0));
}
