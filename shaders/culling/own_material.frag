#version 450 core
#pragma variant LABELS 0 1
#include "common/cutout.glsl"
#include "common/gbuffer_writer.glsl"
#include "common/material.glsl"

#if LABELS
flat in uint objectId;
layout(location = 4) out float label;
#endif

void main() {
    SurfacePoint point = sampleMaterial();
    cutOut(point.opacity);
    writeGBuffer(point);
#if LABELS
    label = float(objectId + 1u);
#endif
}
