#version 450 core
#pragma variant SHADOWS 0 1 2 3
#pragma variant CUTOUTS 0 1
#define RAYS 1
#define DEPTH_BUFFER 2
#define DEPTH_BUFFER_AND_CUBE 3
#include "common/cube_map.glsl"
#include "indirect-light/point_light.glsl"
#include "indirect-light/receiver.glsl"
#include "indirect-light/point_gather_uniforms.glsl"
#include "common/tracer.glsl"

layout(binding = 2) uniform samplerBuffer lights;
layout(binding = 3) uniform samplerCube surroundings;

// Steps that grow on the way to the light, each compared softly with what the camera sees there, or off screen with a
// distance map about the camera.
float marchedVisibility(vec3 start, vec3 span) {
    vec3 fromEye = start - view.viewToWorld[3].xyz;
    float visibility = 1.0;
    for (int i = 0; i < points.steps; ++i) {
        vec3 point = fromEye + span * (0.9 * pow((i + 1.0) / points.steps, 1.6));
        vec3 position = mat3(view.worldToView) * point;
        vec2 pixel = pixelOf(position);
        bool onScreen = position.z < 0.0 && pixel == clamp(pixel, vec2(0.0), vec2(view.size) - 0.5);
        float seen = linearDepth(texelFetch(depthBuffer, onScreen ? ivec2(pixel) : ivec2(0), 0).r);
        float behind = onScreen ? -position.z - seen : 0.0;
#if SHADOWS == DEPTH_BUFFER_AND_CUBE
        float distance = textureLod(surroundings, cubeDirection(point), 0.0).a;
        behind = onScreen || distance == 0.0 ? behind : 0.96 * length(point) - distance;
#endif
        behind /= points.thickness;
        visibility = min(visibility, 1.0 - smoothstep(0.01, 0.08, behind) * (1.0 - smoothstep(0.7, 1.0, behind)));
    }
    return visibility;
}

void main() {
    Receiver receiver = findReceiver();
    vec3 start = receiver.position + receiver.normal * tracer.clearance;
    int index = receiver.index;
    do {
        PointLight light = readPointLight(lights, index);
        vec3 toLight;
        vec3 irradiance = irradianceFrom(light, receiver.position, toLight);
        bool matters = receiver.present && luminance(irradiance) * dot(toLight, receiver.normal) > 0.0;
#if SHADOWS == RAYS
        matters = seesAlong(start, light.position - start, matters);
#elif SHADOWS >= DEPTH_BUFFER
        irradiance *= marchedVisibility(start, light.position - start);
#endif
        receive(receiver, toLight, matters ? irradiance : vec3(0.0));
        index += receiver.classes;
    } while (index < points.count);
    writeGathered(receiver);
}
