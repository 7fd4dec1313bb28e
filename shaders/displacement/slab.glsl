// Rays through a relief, in slab space: texture coordinates, and height from 0 to 1.
#include "common/uniforms.glsl"
#include "displacement/relief_uniforms.glsl"

// It is in the slab from `near` to `far`. For a view ray, these are depths.
struct SlabRay {
    vec3 origin;
    vec3 direction;
    float near;
    float far;
    float end;      // where the search may stop, which is no further
    bool grounded;  // it leaves through the bottom
};

struct SlabHit {
    float along;
    bool found;
    float steps;
};

// The slab is a box from the origin to `tiles`, and the ray counts from `start`.
SlabRay throughSlab(vec3 origin, vec3 direction, vec2 tiles, float start) {
    vec3 perUnit = 1.0 / mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
    vec3 toLow = -origin * perUnit;
    vec3 toHigh = (vec3(tiles, 1.0) - origin) * perUnit;
    vec3 enters = min(toLow, toHigh);
    vec3 leaves = max(toLow, toHigh);
    float far = min(min(leaves.x, leaves.y), leaves.z);
    return SlabRay(origin, direction, max(max(enters.x, enters.y), max(enters.z, start)), far, far,
                   direction.z < 0.0 && far == leaves.z);
}

vec3 pointOn(SlabRay ray, float along) {
    return ray.origin + along * ray.direction;
}

// Whether the ray must hit something, be it the bottom of the slab.
bool mustHit(SlabRay ray) {
    return ray.grounded && ray.end == ray.far;
}

// A shadow's edge is this fraction of the way to its caster wide: some five times the sun's, which hides the texels.
const float PENUMBRA = 0.05;
