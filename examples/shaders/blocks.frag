#version 450 core

in vec3 worldNormal;
layout(location = 0) out vec4 normal;

void main() {
    normal = vec4(worldNormal, 0.0);
}
