// Where a ray meets what a distance map holds. Origins and results are offsets from the map's centre, in units.
#include "common/cube_map.glsl"
#include "reflections/stage.glsl"

layout(binding = 7) uniform samplerCube radianceMap;

// A point's distance over the stored one in its direction. The includer says how that is kept.
float distanceRatio(vec3 offset);

float storedDistance(vec3 direction) {
    return length(direction) / max(distanceRatio(direction), 1e-12);
}

// Blinn and Newell 1976: the surroundings are taken to be so far away that only the direction matters.
vec3 searchByDirection(vec3 direction) {
    return direction * storedDistance(direction);
}

// The surface that the centre sees in that direction is taken to be a plane across the ray.
vec3 searchByParallax(vec3 origin, vec3 direction) {
    return origin + direction * max(storedDistance(direction) - dot(direction, origin), 1e-4);
}

// Szirmay-Kalos et al. 2005, with the linear search of Umenhoffer et al. 2007. Both work on the ratio of a point's
// distance to the stored one, which is 1 on a surface and linear along the ray as long as that surface is one plane.
vec3 searchByTracing(vec3 origin, vec3 direction) {
    // Steps of t / (1 - t) times this fall about evenly on the map. From the very centre any length would do.
    float scale = max(length(origin), 0.01);
    float steps = float(stage.linearSteps);
    vec2 before = vec2(0.0, 2.0);  // The length along the ray, and the ratio there.
    vec2 behind = before;
    float taken = 0.0;
    // A ray may start hidden from the centre. Only a step from in front to behind is a hit.
    do {
        before = behind;
        float along = taken < steps ? scale * taken / (steps - taken) : 2.0 * BACKDROP_DISTANCE;
        vec3 point = origin + direction * max(along, 1e-4);
        behind = vec2(along, distanceRatio(point));
    } while (++taken <= steps && (before.y >= 1.0 || behind.y < 1.0));

    int left = stage.secantSteps;
    vec3 point;
    bool more;
    do {
        float fraction = saturate((1.0 - before.y) / max(behind.y - before.y, 1e-9));
        float along = before.y < 1.0 && left > 0 ? mix(before.x, behind.x, fraction) : behind.x;
        point = origin + direction * along;
        vec2 middle = vec2(along, distanceRatio(point));
        more = --left > 0 && abs(middle.y - 1.0) > 1e-3;
        before = middle.y < 1.0 ? middle : before;
        behind = middle.y < 1.0 ? behind : middle;
    } while (more);
    return point;
}

// `width` is that of the pixel's beam where it lands, in units.
vec3 radianceAt(vec3 offset, float width) {
    float texels = 0.5 * float(textureSize(radianceMap, 0).x) * width / max(length(offset), 1e-6);
    return textureLod(radianceMap, cubeDirection(offset), log2(max(texels, 1.0))).rgb;
}

// For the buffer `hit`: in world space, and zero on the backdrop.
vec3 reportedHit(vec3 center, vec3 offset) {
    float stored = storedDistance(offset);
    return stored < 0.5 * BACKDROP_DISTANCE ? center + normalize(offset) * stored * stage.unit : vec3(0.0);
}
