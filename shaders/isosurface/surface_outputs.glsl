#include "common/gbuffer_outputs.glsl"
#include "isosurface/look.glsl"

layout(location = 2) out uint faceNormalWord;

// Both normals face the camera. The inner side, seen through a cut, is a dull red.
void writeSurface(vec3 normal, vec3 face, bool innerSide) {
    writeAlbedo(innerSide ? vec3(0.5, 0.16, 0.1) : look.albedo.rgb, innerSide ? 0.0 : look.albedo.a);
    writeShadingNormal(normal, innerSide ? 0.8 : look.roughness, 0.0);
    faceNormalWord = rgb10A2Word(vec4(packNormal(face), 0.0));  // The set's own surfaces have 1 here.
}
