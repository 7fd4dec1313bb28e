#version 450 core
#pragma variant METHOD 0 1 2 3 4
#pragma variant SELF_SHADOW 0 1
#pragma variant RODS 0 1
#include "displacement/finish.glsl"
#include "displacement/panel_uniforms.glsl"
#include "displacement/parallax.glsl"
#include "displacement/relief_search.glsl"
#include "displacement/sphere_tracing.glsl"

// PanelMethod
#define FLAT 0
#define NORMAL_MAP 1
#define PARALLAX 2
#define RELIEF 3
#define DISTANCE 4

layout(binding = 0) uniform sampler2D heightMap;
layout(binding = 3) uniform sampler3D distanceMap;
layout(binding = 4) uniform sampler3D rodNormalMap;
layout(binding = 5) uniform sampler2D drawnDepth;

void main() {
    vec3 toPixel = viewRay(gl_FragCoord.xy);
    mat3 tangentToView = mat3(panel.tangentToView);
    float cosine = -dot(normalize(toPixel), tangentToView[2]);
    SlabRay ray = throughSlab(panel.viewToSlab[3].xyz, mat3(panel.viewToSlab) * toPixel, panel.tiles, view.nearPlane);

#if METHOD >= RELIEF
    // A shader that writes depth gets no early depth test. A ray can at least stop at what is already drawn.
    float drawn = linearDepth(panel.trueDepth != 0 ? texelFetch(drawnDepth, ivec2(gl_FragCoord.xy), 0).r : 0.0);
    ray.end = min(ray.far, drawn);
#endif

#if METHOD == RELIEF
    SlabHit hit = reliefHit(heightMap, ray, panel.steps, panel.refinements);
#elif METHOD == DISTANCE
    SlabHit hit = sphereTracedHit(distanceMap, ray, panel.steps, panel.tolerance);
#elif METHOD == PARALLAX
    SlabHit hit = parallaxHit(heightMap, ray, 1.0 / gl_FragCoord.w, cosine, panel.limitOffset != 0);
#else
    SlabHit hit = SlabHit(1.0 / gl_FragCoord.w, true, 0.0);
#endif
    vec3 point = pointOn(ray, hit.along);
    ReliefSurface finish = finishAt(point.xy, levelAt(hit.along, cosine));
#if METHOD == FLAT
    finish.normal = vec3(0.0, 0.0, 1.0);
    finish.ambientVisibility = 1.0;
#elif METHOD == DISTANCE && RODS
    vec4 rod = textureLod(rodNormalMap, inVolume(rodNormalMap, point), 0.0);
    if (rod.a > 0.5) {
        finish = rodFinish(scaledNormal(rod.xyz - 128.0 / 255.0) + vec3(0.0, 0.0, 1e-5));
    }
#endif

    // A point that is turned from the sun is dark whatever the ray finds.
    vec3 sunInTangentSpace = panel.towardSun * vec3(relief.size, relief.depth * relief.heightScale);
    int shadowSteps = hit.found && dot(finish.normal, sunInTangentSpace) > 0.0 ? panel.shadowSteps : 1;
#if METHOD == RELIEF && SELF_SHADOW
    vec2 shadow = reliefShadow(heightMap, point, panel.towardSun, panel.tiles, shadowSteps);
#elif METHOD == DISTANCE && SELF_SHADOW
    vec2 shadow = sphereTracedShadow(distanceMap, point, finish.normal, panel.towardSun, panel.tiles, shadowSteps,
                                     RODS != 0);
#else
    vec2 shadow = vec2(1.0, 0.0);
#endif
    writeSurface(finish, tangentToView, shadow.x, vec2(hit.steps, shadow.y));

#if METHOD >= PARALLAX
    float onPolygon = (relief.datum - ray.origin.z) / ray.direction.z;
    bool polygonsDepth = panel.trueDepth == 0 && onPolygon > view.nearPlane && onPolygon < 1e30;
    gl_FragDepth = view.nearPlane / (polygonsDepth ? onPolygon : hit.along);
    if (!hit.found) {
        discard;
    }
#endif
}
