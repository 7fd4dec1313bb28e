// Reverse reprojection (Nehab et al. 2007) of a history that holds values in RGB and their surface's depth in alpha.
#include "common/edge_aware.glsl"

// The relative depth difference beyond which the history shows another surface.
const float DISOCCLUSION = 0.03;

// The history where a point in view space was, from the texels that showed its surface. RGB is multiplied by alpha,
// which is the fraction of the bilinear footprint that did. The history is the view's size halved `shift` times.
vec4 reproject(sampler2D history, int shift, mat4 toPreviousClip, vec3 position) {
    vec4 clip = toPreviousClip * vec4(position, 1.0);
    vec2 pixel = (0.5 + 0.5 * clip.xy / max(clip.w, view.nearPlane)) * vec2(view.size);
    vec2 place = clamp(pixel - 0.5, -1e5, 1e5) / float(1 << shift);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < 4; ++index) {
        Corner corner = cornerOf(place, index, 0.0);
        ivec2 held = clamp(corner.cell, ivec2(0), (view.size - 1) >> shift);
        vec4 kept = texelFetch(history, held, 0);
        if (held == corner.cell && abs(kept.a - clip.w) < DISOCCLUSION * clip.w) {
            sum += corner.weight * vec4(kept.rgb, 1.0);
        }
    }
    return sum;
}
