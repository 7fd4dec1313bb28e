// Sphere tracing (Hart 1996) of a 3D distance map (Donnelly 2005): each step is as long as the way to the nearest
// surface, so none passes through anything.
#include "common/view.glsl"
#include "displacement/slab.glsl"

const float SURFACE_VALUE = 0.2;  // DistanceVolume::surfaceValue
const float LEAST_CLOSING = 0.12;  // a ray that is nearly parallel to a surface still has to end

// The first and last slices lie on the slab's bottom and top.
vec3 inVolume(sampler3D volume, vec3 point) {
    float slices = textureSize(volume, 0).z;
    return vec3(point.xy, (point.z * (slices - 1.0) + 0.5) / slices);
}

// The same ray in the volume's texture coordinates, which spares each step the conversion.
SlabRay inVolume(sampler3D volume, SlabRay ray) {
    ray.direction = inVolume(volume, ray.direction) - inVolume(volume, vec3(0.0));
    ray.origin = inVolume(volume, ray.origin);
    return ray;
}

float distanceAt(sampler3D distances, vec3 coordinates) {
    return (textureLod(distances, coordinates, 0.0).r - SURFACE_VALUE) * (relief.depth / (1.0 - SURFACE_VALUE));
}

// Distances are those of the relief as it was baked. Measured there, a ray is safe at any scale of the heights.
float bakedLength(vec3 direction) {
    return length(direction * vec3(relief.size, relief.depth));
}

// `tolerance` is in pixels.
SlabHit sphereTracedHit(sampler3D distances, SlabRay slabRay, int mostSteps, float tolerance) {
    SlabRay ray = inVolume(distances, slabRay);
    float perDistance = 1.0 / bakedLength(slabRay.direction);
    float closeEnough = tolerance * pixelWidthAt(ray.near);
    float along = ray.near;
    float clearance = 1e-9;
    float closing;
    float steps = 0.0;
    // Towards a plane, each step takes the same fraction of the distance: the cosine between them. That tells how far the
    // ray has to go, and keeps one that only brushes past an outline from stopping there.
    do {
        float before = clearance;
        clearance = distanceAt(distances, pointOn(ray, along));
        closing = clamp(1.0 - clearance / before, LEAST_CLOSING, 1.0);
        along += clearance * perDistance;
        steps += 1.0;
    } while (clearance > closeEnough * closing && along < ray.end && steps < mostSteps);

    along += clearance <= closeEnough * closing ? clearance * perDistance * (1.0 / closing - 1.0) : 0.0;
    return SlabHit(clamp(along, ray.near, ray.far), along < ray.end || mustHit(ray), steps);
}

// The sun's visibility, and how many steps that took. The narrowest cone that the ray passed gives the penumbra.
vec2 sphereTracedShadow(sampler3D distances, vec3 from, vec3 normal, vec3 towardSun, vec2 tiles, int mostSteps,
                        bool overhangs) {
    float voxel = relief.size.x / textureSize(distances, 0).x;
    vec3 lift = normalize(normal * vec3(1.0, 1.0, relief.heightScale)) * voxel / vec3(relief.size, relief.depth);
    SlabRay ray = inVolume(distances, throughSlab(from + 0.2 * lift, towardSun / bakedLength(towardSun), tiles, 0.0));
    // With no overhangs, all above an empty sphere is empty too: a rising ray may go on to the side of that column.
    float stretch = overhangs ? 1.0 : min(bakedLength(towardSun) / max(length(towardSun.xy * relief.size), 1e-6), 4.0);
    float along = voxel;
    float visibility = 1.0;
    float steps = 0.0;
    do {
        float clearance = distanceAt(distances, pointOn(ray, along));
        visibility = min(visibility, 0.5 + clearance / max(PENUMBRA * along, 0.5 * voxel));
        // A little further than is safe: only the tip of a corner can be missed, and a ray soon leaves its own surface.
        along += stretch * max(clearance, 0.0) + 0.75 * voxel;
        steps += 1.0;
    } while (visibility > 0.0 && along < ray.far && steps < mostSteps);
    return vec2(max(visibility, 0.0), steps);
}
