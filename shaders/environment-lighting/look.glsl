// The surface under a fragment, with the scene's changes to its material, in world space.
#include "common/cutout.glsl"
#include "common/material.glsl"
#include "environment-lighting/environment.glsl"
#include "environment-lighting/look_uniforms.glsl"

struct Point {
    vec3 position;
    vec3 normal;
    vec3 face;
    vec3 viewFace;
    vec3 toEye;
    vec3 color;
    float roughness;
    float metallic;
    vec3 emission;
    float occlusion;
    float opacity;
};

// Near a silhouette an interpolated normal can face away from the eye.
vec3 facingEye(vec3 normal, vec3 toEye) {
    return normalize(normal + max(LEAST_COSINE - dot(normal, toEye), 0.0) * toEye);
}

// It may discard the fragment.
Point pointOf(SurfacePoint seen) {
#if FULL_MATERIAL && CUTOUT
    bool blended = look.opacityLimit > 0.0;
    if (blended ? seen.opacity < look.leastOpacity || seen.opacity >= look.opacityLimit : isHole(seen.opacity)) {
        discard;
    }
    float opacity = blended ? min(seen.opacity, 1.0) : 1.0;
#else
    cutOut(seen.opacity);
    float opacity = 1.0;
#endif
#if FULL_MATERIAL
    if (material.unlit > 0.5) {  // it gets its colour back, which a look may light
        seen.baseColor = seen.emission;
        seen.emission = vec3(0.0);
    }
#endif
    mat3 toWorld = mat3(environment.viewToWorld);
    vec3 ray = toWorld * viewRay(gl_FragCoord.xy);
    vec3 toEye = -normalize(ray);
    return Point(environment.viewToWorld[3].xyz + ray / gl_FragCoord.w, facingEye(normalize(toWorld * seen.normal), toEye),
                 toWorld * seen.face, seen.face, toEye, mix(seen.baseColor, look.color, look.recolor),
                 clamp(mix(seen.roughness, look.roughness, look.refinish), LEAST_ROUGHNESS, 1.0),
                 mix(seen.metallic, look.metallic, look.refinish), seen.emission, seen.occlusion, opacity);
}

Point pointUnderFragment() {
    return pointOf(sampleMaterial());
}

// For blending. A draw that only adds the light of further lights covers nothing.
vec4 premultiplied(vec4 radiance, Point point) {
#if FULL_MATERIAL
    return point.opacity * vec4(radiance.rgb, look.emits);
#else
    return radiance;
#endif
}

// `place` runs from 0 to 1 between the centres of the outer texels of one of `count` tables, which are stacked.
vec4 tableAt(sampler2D tables, vec2 place, int index, int count) {
    vec2 size = vec2(textureSize(tables, 0));
    vec2 one = size / vec2(1, count);
    return textureLod(tables, (place * (one - 1.0) + 0.5 + vec2(0.0, one.y * float(index))) / size, 0.0);
}
