#version 450 core
#pragma relay
#include "common/uniforms.glsl"
#include "displacement/panel_uniforms.glsl"

// Instances are the faces of a box in slab space, counter-clockwise from outside. The first is its top.
void main() {
    int axis = 2 - gl_InstanceID % 3;
    bool high = gl_InstanceID < 3;
    vec2 onFace = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vec3 turned = vec3(high ? onFace : onFace.yx, high ? 1.0 : 0.0);
    vec3 corner = axis == 2 ? turned : axis == 1 ? turned.yzx : turned.zxy;
    gl_Position = panel.slabToClip * vec4(corner.xy * panel.tiles, mix(panel.levels.x, panel.levels.y, corner.z), 1.0);
}
