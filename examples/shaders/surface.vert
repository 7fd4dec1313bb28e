#version 450 core

layout(location = 0) uniform mat4 gridToClip;
layout(location = 0) in vec3 position;

out vec3 gridPosition;

void main() {
    gridPosition = position;
    gl_Position = gridToClip * vec4(position, 1.0);
}
