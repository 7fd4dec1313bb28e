// The outputs of a pass into GBuffer::targets(). A pass with no face normals may use location 2 for its own ends.
#include "common/gbuffer.glsl"
#include "common/words.glsl"

layout(location = 0) out uint albedoWord;
layout(location = 1) out uint shadingNormalWord;

void writeAlbedo(vec3 baseColor, float metallic) {
    albedoWord = rgba8Word(packAlbedo(baseColor, metallic));
}

// The normal may have any length.
void writeShadingNormal(vec3 normal, float roughness, float translucency) {
    shadingNormalWord = rgb10A2Word(vec4(packOctahedral(normal), roughness, translucency));
}
