#version 450 core
#pragma relay
#include "common/view.glsl"
#include "common/haze_uniforms.glsl"

// One triangle that covers the viewport, where the haze starts.
void main() {
    gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, view.nearPlane / haze.start, 1.0);
}
