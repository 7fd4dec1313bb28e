#version 450 core

// Each triangle's normal as a colour.
in vec3 gridPosition;
layout(location = 0) out vec4 color;

void main() {
    color = vec4(0.5 + 0.5 * normalize(cross(dFdx(gridPosition), dFdy(gridPosition))), 1.0);
}
