// environmentLight() by each method. The last three are all `ratio`: as it is, over a floor, and where some shadows are
// cast through a screen door.
#pragma variant METHOD 0 1 2 3 4 5 6
#include "environment-lighting/glossy_direction.glsl"
#include "common/panorama.glsl"
#include "environment-lighting/sun_map.glsl"
#include "environment-lighting/upsample.glsl"

layout(binding = 3) uniform sampler2D sunMap;

// Of a light of unit irradiance.
vec3 reflectedLight(Point point, Response response, vec3 toLight, float spread) {
    vec2 factors = lobeFactors(look.lobe, square(point.roughness), spread, point.normal, point.toEye, toLight);
    return response.headOn * factors.x + response.grazing * factors.y +
           response.diffuse * max(dot(point.normal, toLight), 0.0) / PI;
}

float sunlight(Point point) {
    return filteredVisibility(sunMap, inSunMap(point.position, point.face, 1.6));
}

// The occlusion map's factor, where a method's own shadows already leave only the fraction `open`. Both tell of the same
// blockers, so the darker of the two holds.
float occlusionBeyond(Point point, float open) {
#if FULL_MATERIAL
    return min(point.occlusion / max(open, 1e-3), 1.0);
#else
    return 1.0;
#endif
}

// Each method gives what is reflected of the panorama without its sun, and in alpha the fraction of the sun that arrives.
#if METHOD == 0
#include "environment-lighting/by_hemispheres.glsl"
#elif METHOD == 1
#include "environment-lighting/by_prefiltering.glsl"
#elif METHOD == 2
#include "environment-lighting/by_lights.glsl"
#elif METHOD == 3
#include "environment-lighting/by_fit.glsl"
#else
#define OVER_FLOOR (METHOD == 5)
#define SCREEN_DOORS (METHOD == 6)
#include "environment-lighting/by_ratio.glsl"
#endif
