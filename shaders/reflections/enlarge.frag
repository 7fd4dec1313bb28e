#version 450 core
// Spreads the flux of each texel of the coarse caustic map over those of the fine one.
#include "common/uniforms.glsl"
#include "reflections/piece_uniforms.glsl"

layout(binding = 0) uniform sampler2DArray coarse;

layout(location = 0) out vec4 flux;

void main() {
    float fraction = float(textureSize(coarse, 0).x) / float(piece.side);
    flux = fraction * fraction * textureLod(coarse, vec3(gl_FragCoord.xy / float(piece.side), piece.face), 0.0);
}
