// What the passes of ground-truth ambient occlusion share. An estimate is a depth with the visibility packed into it.
#include "common/math.glsl"
#include "common/edge_aware.glsl"
#include "common/gbuffer.glsl"
#include "ssao/depth_pyramid.glsl"
#include "ssao/gtao_uniforms.glsl"
