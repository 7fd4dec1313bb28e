#version 450 core

layout(location = 0) uniform mat4 worldToClip;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

out vec3 worldNormal;

void main() {
    worldNormal = normal;
    gl_Position = worldToClip * vec4(position, 1.0);
}
