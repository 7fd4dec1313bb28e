// For shaders that gather light. Cells of one class share their samples, and lie together in the target so that they
// run together (Segovia et al. 2006).
#include "indirect-light/grid.glsl"

layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D faceNormalBuffer;
layout(location = 0) out uvec4 gathered;

struct Receiver {
    bool present;
    int index;  // of its class
    int classes;
    float depth;
    vec3 position;  // in world space, as is the normal
    vec3 normal;
    vec3 light;
    vec3 toward;  // directions to the light, each times its luminance across the beam
};

Receiver findReceiver() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    ivec2 tile = texel / grid.tileSize;
    ivec2 cell = (texel - tile * grid.tileSize) * grid.interleave + tile;
    ivec2 pixel = pixelOfCell(cell, grid.spacing);
    float stored = texelFetch(depthBuffer, pixel, 0).r;
    bool present = stored > 0.0 && all(lessThan(cell, grid.size));
    float depth = present ? linearDepth(stored) : 0.0;
    // A little towards the eye, so that rounding cannot put it behind the other wall of a corner.
    vec3 position = viewPosition(vec2(pixel) + 0.5, 0.9997 * depth);
    return Receiver(present, tile.y * grid.interleave + tile.x, grid.interleave * grid.interleave, depth,
                    (view.viewToWorld * vec4(position, 1.0)).xyz,
                    mat3(view.viewToWorld) * unpackNormal(texelFetch(faceNormalBuffer, pixel, 0).xyz), vec3(0.0),
                    vec3(0.0));
}

// `irradiance` is across the beam.
void receive(inout Receiver receiver, vec3 toLight, vec3 irradiance) {
    float cosine = dot(receiver.normal, toLight);
    irradiance = cosine > 0.0 ? irradiance / PI : vec3(0.0);
    receiver.light += irradiance * cosine;
    receiver.toward += toLight * luminance(irradiance);
}

// Each class took its fraction of the samples, and stands for them all.
void writeGathered(Receiver receiver) {
    vec3 tilt = receiver.toward / max(luminance(receiver.light), 1e-20) - receiver.normal;
    tilt *= min(MAX_TILT / max(length(tilt), 1e-6), 1.0);
    gathered = packGathered(Gathered(receiver.depth, mat3(view.worldToView) * receiver.normal,
                                     receiver.present ? receiver.light * receiver.classes : vec3(0.0),
                                     mat3(view.worldToView) * tilt));
}
