// Harmonics of visibility times the cosine (Colbert and Krivanek 2009). Diffuse light is their product with those of the
// panorama. Glossy light samples the lobe, and dims each sample by the visibility that they give for its direction.
#include "environment-lighting/filtered_sampling.glsl"

layout(binding = 4) uniform samplerCube source;
layout(binding = 5) uniform sampler2DArray fitted;
layout(binding = 6) uniform sampler2D depthBuffer;

vec4 environmentLight(Point point, Response response) {
    Taps taps = tapsAround(depthBuffer, point);
    mat4 visible = mat4(upsampleLayer(fitted, 0, taps), upsampleLayer(fitted, 1, taps), upsampleLayer(fitted, 2, taps),
                        upsampleLayer(fitted, 3, taps));
    vec3 lambert = vec3(innerProduct(visible, environment.radiance[0]), innerProduct(visible, environment.radiance[1]),
                      innerProduct(visible, environment.radiance[2])) / PI;
    vec3 glossy = vec3(0.0);
    int index = 0;
    do {
        LobeSample tap = lobeSample(look.lobe, square(point.roughness), point.normal, point.toEye, index,
                                    environment.glossySamples, float(textureSize(source, 0).x));
        float open = innerProduct(visible, harmonicsAt(tap.direction)) / max(dot(point.normal, tap.direction), 0.1);
        glossy += saturate(open) * (response.headOn * tap.weight.x + response.grazing * tap.weight.y) *
                  textureLod(source, tap.direction, tap.level).rgb;
    } while (++index < environment.glossySamples);
    // The first harmonic is the integral of visibility times the cosine, over the root of 4 pi.
    float occlusion = occlusionBeyond(point, visible[0][0] * sqrt(4.0 / PI));
    return vec4((response.diffuse * max(lambert, 0.0) + glossy / float(environment.glossySamples)) * occlusion, sunlight(point));
}
