// Each cell of the panorama is a directional light with a shadow map (Barsi et al. 2005). One pass adds sixteen.
#include "environment-lighting/light_maps.glsl"

layout(binding = 5) uniform sampler2D maps;

vec4 environmentLight(Point point, Response response) {
    vec3 inBall = inUnitBall(point.position, point.face);
    vec3 sum = vec3(0.0);
    vec2 open = vec2(1e-20);  // the diffuse light that arrives, and all of it
    int light = 0;
    do {
        vec4 toward = batch.toward[light];
        float reaches = lightReaches(maps, light, inBall);
        sum += batch.irradiance[light].rgb * reaches * reflectedLight(point, response, toward.xyz, toward.w);
        open += vec2(reaches, 1.0) * batch.irradiance[light].g * max(dot(point.normal, toward.xyz), 0.0);
    } while (++light < 16);
    return vec4(sum * occlusionBeyond(point, open.x / open.y), sunlight(point));
}
