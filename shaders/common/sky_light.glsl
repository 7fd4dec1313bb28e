#include "common/uniforms.glsl"
#include "common/brdf.glsl"
#include "common/sky_uniforms.glsl"

// All vectors are in world space.
vec3 ambientLight(Shading surface, vec3 toEye) {
    vec3 mirror = reflect(-toEye, surface.normal);
    float blur = 0.04 + surface.roughness;
    vec3 sharp = mix(sky.ground, mix(sky.horizon, sky.zenith, saturate(1.6 * mirror.y)),
                     smoothstep(-blur, blur, mirror.y));
    vec3 lambert = max((sky.ambient * vec4(surface.normal, 1.0)).rgb, 0.0);
    vec3 reflectance = environmentReflectance(surface, toEye);
    return surface.diffuse * (1.0 - reflectance) * lambert + reflectance * mix(sharp, lambert, surface.roughness);
}

vec3 sunLight(Shading surface, vec3 toEye, float translucency) {
    vec3 through = surface.diffuse * translucency * saturate(-dot(surface.normal, sky.towardSun)) / PI;
    return sky.sunIrradiance * (reflectedLight(surface, toEye, sky.towardSun) + through);
}
