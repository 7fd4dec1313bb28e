// Through the frame's view, or with the variant PLAN through the matrix of a shadow map or a plan.
#include "common/view.glsl"
#if PLAN
#include "common/shadow_caster_uniforms.glsl"
#endif

// Neither turning labels on nor drawing again for emission may move a surface.
invariant gl_Position;

vec4 projected(vec3 world) {
#if PLAN
    return caster.modelToClip * vec4(world, 1.0);
#else
    return view.viewToClip * vec4(mat3(view.worldToView) * (world - view.viewToWorld[3].xyz), 1.0);
#endif
}

vec3 seenDirection(vec3 direction) {
#if PLAN
    return direction.xzy;
#else
    return mat3(view.worldToView) * direction;
#endif
}
