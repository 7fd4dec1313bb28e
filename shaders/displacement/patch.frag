#version 450 core
#pragma variant NORMAL_MAP 1 0
#include "displacement/finish.glsl"

layout(location = 0) in vec4 normalAndU;
layout(location = 1) in vec4 tangentAndV;

// The normal map holds the whole slope of the displacement, so the light does not change with the level.
void main() {
    mat3 tangentToView = frameOf(normalAndU.xyz, tangentAndV.xyz);
    float cosine = dot(tangentToView[2], normalize(viewRay(gl_FragCoord.xy)));
    ReliefSurface finish = finishAt(vec2(normalAndU.w, tangentAndV.w), levelAt(1.0 / gl_FragCoord.w, cosine));
#if !NORMAL_MAP
    finish.normal = vec3(0.0, 0.0, 1.0);
    finish.ambientVisibility = 1.0;
#endif
    writeSurface(finish, tangentToView, 1.0, vec2(0.0));
}
