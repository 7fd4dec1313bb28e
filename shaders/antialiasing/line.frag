#version 450 core

in vec3 offsetAndHalfWidth;
flat in vec3 color;
flat in float blur;  // half the filter's width
layout(location = 0) out vec4 radiance;

void main() {
    // The fraction of a box filter that the line overlaps. Summed across the line, it is the line's width.
    vec2 edges = length(offsetAndHalfWidth.xy) + vec2(-1.0, 1.0) * offsetAndHalfWidth.z;
    vec2 within = clamp(edges, -blur, blur);
    radiance = vec4(color, 1.0) * (within.y - within.x) / (2.0 * blur);
}
