#version 450 core
#pragma variant FULL_MATERIAL 1
#include "environment-lighting/look.glsl"

layout(location = 0) out vec4 radiance;

void main() {
    Point point = pointUnderFragment();
    radiance = premultiplied(vec4(point.color, 1.0), point);
}
