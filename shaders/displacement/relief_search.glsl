// Relief mapping (Policarpo, Oliveira and Comba 2005): even steps to the first point under the surface, then bisection.
#include "displacement/slab.glsl"

float heightOver(sampler2D heights, vec3 point) {
    return point.z - textureLod(heights, point.xy, 0.0).r;
}

SlabHit reliefHit(sampler2D heights, SlabRay ray, int mostSteps, int refinements) {
    // Each is a place on the ray and its height over the surface.
    vec2 under = vec2(ray.near, heightOver(heights, pointOn(ray, ray.near)));
    vec2 over = under;
    float stride = (ray.far - ray.near) / mostSteps;
    float steps = 0.0;
    bool entersUnder = under.y <= 0.0;
    do {
        over = under;
        steps += 1.0;
        under.x = ray.near + steps * stride;
        under.y = heightOver(heights, pointOn(ray, under.x));
    } while (under.y > 0.0 && under.x < ray.end && steps < mostSteps && !entersUnder);
    bool found = under.y <= 0.0 || mustHit(ray) || entersUnder;

    for (int refinement = 0; refinement < refinements; ++refinement) {
        vec2 middle = vec2(0.5 * (over.x + under.x));
        middle.y = heightOver(heights, pointOn(ray, middle.x));
        over = middle.y > 0.0 ? middle : over;
        under = middle.y > 0.0 ? under : middle;
    }
    // The last interval is cut where a straight slope would be, as parallax occlusion mapping does (Tatarchuk 2006).
    float along = mix(over.x, under.x, clamp(over.y / max(over.y - under.y, 1e-9), 0.0, 1.0));
    return SlabHit(entersUnder ? ray.near : along, found, steps + refinements);
}

// The sun's visibility, and how many steps that took. `towardSun` is one model unit long.
vec2 reliefShadow(sampler2D heights, vec3 from, vec3 towardSun, vec2 tiles, int mostSteps) {
    SlabRay ray = throughSlab(from, towardSun, tiles, 0.0);
    float texel = 1.0 / relief.texelsPerUnit;
    // The hit may lie a little under the surface. Steps grow, because most shadows come from close by.
    ray.origin.z += max(-heightOver(heights, from), 0.0);
    float visibility = 1.0;
    float steps = 0.0;
    do {
        steps += 1.0;
        float fraction = steps / mostSteps;
        float along = texel + max(ray.far, 0.0) * fraction * (0.25 + 0.75 * fraction);
        float clearance = heightOver(heights, pointOn(ray, along)) * relief.depth * relief.heightScale;
        visibility = min(visibility, 0.5 + (clearance + 0.25 * texel) / max(PENUMBRA * along, 0.5 * texel));
    } while (visibility > 0.0 && steps < mostSteps);
    return vec2(max(visibility, 0.0), steps);
}
