// One look-up for the diffuse base and one for the lobe, with nothing in the way.

layout(binding = 4) uniform samplerCube prefiltered;

vec4 environmentLight(Point point, Response response) {
    vec3 glossy = glossyLight(prefiltered, glossyDirection(point), point.roughness).rgb;
    return vec4((response.diffuse * diffuseLight(point.normal) + response.specular * glossy) * point.occlusion, 1.0);
}
