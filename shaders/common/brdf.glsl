// A metallic-roughness surface: Lambert under a GGX lobe (Walter et al. 2007) with height-correlated Smith masking
// (Heitz 2014) and Schlick's Fresnel.
#include "common/fresnel.glsl"

struct Shading {
    vec3 diffuse;
    vec3 specular;  // reflectance at normal incidence
    vec3 normal;
    float roughness;
};

Shading shadingOf(vec3 baseColor, float metallic, vec3 normal, float roughness) {
    // A smoother lobe would be narrower than a pixel under a point-like sun.
    return Shading(baseColor * (1.0 - metallic), mix(vec3(0.04), baseColor, metallic), normal, max(roughness, 0.08));
}

// Radiance towards the eye for unit irradiance from one direction.
vec3 reflectedLight(Shading surface, vec3 toEye, vec3 toLight) {
    float cosLight = saturate(dot(surface.normal, toLight));
    float cosEye = max(dot(surface.normal, toEye), 1e-3);
    vec3 halfway = toEye + toLight;
    halfway *= inversesqrt(max(dot(halfway, halfway), 1e-8));

    float alpha2 = square(square(surface.roughness));
    float distribution = alpha2 / (PI * square(square(saturate(dot(surface.normal, halfway))) * (alpha2 - 1.0) + 1.0));
    float masking = 0.5 / (cosLight * sqrt(mix(cosEye * cosEye, 1.0, alpha2)) +
                           cosEye * sqrt(mix(cosLight * cosLight, 1.0, alpha2)));
    vec3 fresnel = schlickFresnel(surface.specular, dot(toEye, halfway));
    return cosLight * (surface.diffuse * (1.0 - fresnel) / PI + distribution * masking * fresnel);
}

// The fraction of a uniform environment that the lobe reflects. Roughness damps the rise at grazing angles.
vec3 environmentReflectance(Shading surface, vec3 toEye) {
    float grazing = fifthPower(1.0 - saturate(dot(surface.normal, toEye)));
    return mix(surface.specular, max(vec3(square(1.0 - surface.roughness)), surface.specular), grazing);
}
