#version 450 core
#pragma variant MODEL 0 1 2 3
// Where the lights come from. 0: the whole table. 1: the fragment's cluster. 2: the pixel's indices. 3: the
// object's own list, for a blended surface, which comes out premultiplied.
#pragma variant SOURCE 0 1 2 3
#pragma variant INSPECT 0 1
#include "light-prepass/surface.glsl"
#include "light-prepass/materials.glsl"
#include "light-prepass/light_grid.glsl"
#include "light-prepass/index_packing.glsl"
#if SOURCE == 3
#include "light-prepass/glass_uniforms.glsl"
#endif

// Depth is already drawn, so the loop over lights runs once a pixel, however many surfaces lie behind it.
layout(early_fragment_tests) in;

layout(location = 0) out vec4 radiance;  // or, to inspect, the diffuse light
#if INSPECT
layout(location = 1) out vec4 specular;
#endif

void main() {
    SurfacePoint point = sampleMaterial();
    Receiver receiver = receiverOf(point);
    LightSum light = skyAndMoon(receiver);
#if SOURCE == 0
    for (int index = 0; index < lights.count; ++index) {
        add(light, lightTerm(receiver, lightAt(index)));
    }
#elif SOURCE == 1
    addListed(light, receiver, clusterList(ivec2(gl_FragCoord.xy), -receiver.position.z));
#elif SOURCE == 3
    addListed(light, receiver, glass.list);
#else
    int found[16];
    int count = indexedLights(ivec2(gl_FragCoord.xy), found);
    for (int slot = 0; slot < count; ++slot) {
        add(light, lightTerm(receiver, lightAt(found[slot])));
    }
#endif
    light.specular *= highlightGain(receiver.gloss);
#if INSPECT
    radiance = vec4(light.diffuse, 1.0);
    specular = vec4(light.specular, 1.0);
#else
    radiance = vec4(shade(MODEL, point.baseColor, point.metallic, receiver, light) + point.emission, 1.0);
    radiance *= SOURCE == 3 ? saturate(point.opacity) : 1.0;
#endif
}
