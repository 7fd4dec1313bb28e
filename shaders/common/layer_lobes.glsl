// The material of glTF's KHR_materials_ior, _specular, _clearcoat, _sheen and _transmission. From the top: a clear coat,
// sheen, a GGX lobe, and under that a diffuse base or a thin wall. Each gets only what those above it leave.
// gpu/layer_maths.hpp compiles this file as C++ too, so it keeps to what both languages accept, and whoever includes it
// provides PI. Directions are unit vectors away from the surface.

// A wall that is smoother than this lets light straight through. Sheen is no smoother either.
const float CLEAR_ROUGHNESS = 0.05F;
// A sharper reflection would be narrower than a texel of a prefiltered map.
const float GLOSSIEST = 0.1F;
const float MOST_GRAZING = 0.01F;  // a cosine

// At one point, with their maps applied.
struct Layers {
    vec3 dielectric;  // the reflectance head-on, from the index and the specular colour
    float specular;
    float clearcoat;
    float clearcoatRoughness;
    vec3 clearcoatNormal;
    vec3 sheenColor;
    float sheenRoughness;
    float transmission;
};

float strongestOf(vec3 color) {
    return max(color.x, max(color.y, color.z));
}

float schlickWeight(float cosine) {
    float away = 1.0F - clamp(cosine, 0.0F, 1.0F);
    return away * away * away * away * away;
}

// The cross product keeps the precision that 1 - cos^2 would lose in a narrow lobe.
float facetDensity(float alpha, vec3 normal, vec3 halfway) {
    vec3 aside = cross(normal, halfway);
    float spread = dot(aside, aside) + alpha * alpha * dot(normal, halfway) * dot(normal, halfway);
    return alpha * alpha / (PI * max(spread * spread, 1e-20F));
}

// Smith's masking for GGX is 2 cos / (cos + this).
float maskingRoot(float alpha, float cosine) {
    return sqrt(mix(cosine * cosine, 1.0F, alpha * alpha));
}

vec3 halfwayBetween(vec3 toEye, vec3 toLight) {
    return (toEye + toLight) * inversesqrt(max(dot(toEye + toLight, toEye + toLight), 1e-12F));
}

// GGX (Walter et al. 2007) with height-correlated masking (Heitz 2014), times the cosine, as the factors of the head-on
// and of the grazing reflectance. A light that is `spread` radians in radius widens it.
vec2 facetLobe(float roughness, float spread, vec3 normal, vec3 toEye, vec3 toLight) {
    float alpha = min(length(vec2(roughness * roughness, 0.5F * spread)), 1.0F);
    float cosEye = max(dot(normal, toEye), MOST_GRAZING);
    float cosLight = max(dot(normal, toLight), 0.0F);
    vec3 halfway = halfwayBetween(toEye, toLight);
    float grazing = schlickWeight(dot(toEye, halfway));
    return vec2(1.0F - grazing, grazing) * facetDensity(alpha, normal, halfway) * 0.5F * cosLight /
           (cosLight * maskingRoot(alpha, cosEye) + cosEye * maskingRoot(alpha, cosLight));
}

// The logarithm of Smith's Lambda for fibres, as Conty Estevez and Kulla (2017) fit it for cosines up to a half.
float fibreFit(float alpha, float cosine) {
    float sleek = (1.0F - alpha) * (1.0F - alpha);
    float knee = mix(3.82987F, 3.32435F, sleek) * pow(max(cosine, 1e-9F), mix(0.19823F, 0.16801F, sleek));
    return mix(21.5473F, 25.3245F, sleek) / (1.0F + knee) - mix(1.9776F, 1.27393F, sleek) * cosine -
           mix(4.32054F, 4.85967F, sleek);
}

float fibreShadowing(float alpha, float cosine) {
    float fit = fibreFit(alpha, min(cosine, 1.0F - cosine));
    return exp(cosine < 0.5F ? fit : 2.0F * fibreFit(alpha, 0.5F) - fit);
}

// Their sheen, times the cosine: facets that stand on edge, by a power of the sine.
float sheenLobe(float roughness, vec3 normal, vec3 toEye, vec3 toLight) {
    float alpha = max(roughness * roughness, CLEAR_ROUGHNESS * CLEAR_ROUGHNESS);
    float cosEye = max(dot(normal, toEye), MOST_GRAZING);
    float cosLight = dot(normal, toLight);
    float sine = clamp(length(cross(normal, halfwayBetween(toEye, toLight))), 1e-9F, 1.0F);
    float fibres = (2.0F + 1.0F / alpha) * pow(sine, 1.0F / alpha) / (2.0F * PI);
    float shadowing = 1.0F + fibreShadowing(alpha, cosEye) + fibreShadowing(alpha, cosLight);
    return cosLight > 0.0F ? fibres / (4.0F * cosEye * shadowing) : 0.0F;
}

// Where the table of gpu/layer_albedo.hpp has the integrals of facetLobe and sheenLobe, from 0 to 1. The roots give
// more room to grazing angles and to smooth surfaces, where they change fastest.
vec2 albedoPlace(float cosEye, float roughness) {
    vec2 least = sqrt(vec2(MOST_GRAZING, CLEAR_ROUGHNESS));
    return clamp((sqrt(max(vec2(cosEye, roughness), 0.0F)) - least) / (1.0F - least), 0.0F, 1.0F);
}

// Whoever includes this file defines it: a look-up in that table.
vec3 layerAlbedo(float cosEye, float roughness);

// The fraction of what lies under the coat that shows, emission too.
float underCoat(Layers layers, vec3 toEye) {
    return 1.0F - layers.clearcoat * mix(0.04F, 1.0F, schlickWeight(dot(layers.clearcoatNormal, toEye)));
}

// A material as one eye sees it.
struct LayerStack {
    // The fractions of a uniform environment that each lobe sends to the eye. They add up to 1 at most.
    float coat;
    vec3 sheen;
    vec3 specular;
    vec3 diffuse;
    vec3 transmitted;
    // What the lobes' functions are multiplied by.
    float coatScale;
    vec3 sheenScale;
    vec3 headOn;
    vec3 grazing;
    vec3 transmittedScale;

    vec3 normal;
    vec3 coatNormal;
    vec3 toEye;
    float roughness;
    float coatRoughness;
    float sheenRoughness;
    float wallRoughness;
};

LayerStack stackLayers(Layers layers, vec3 color, float metallic, float roughness, vec3 normal, vec3 toEye) {
    LayerStack stack;
    stack.normal = normal;
    stack.coatNormal = layers.clearcoatNormal;
    stack.toEye = toEye;
    stack.roughness = clamp(roughness, GLOSSIEST, 1.0F);
    stack.coatRoughness = clamp(layers.clearcoatRoughness, GLOSSIEST, 1.0F);
    stack.sheenRoughness = min(layers.sheenRoughness, 1.0F);
    stack.wallRoughness = min(roughness, 1.0F);
    float cosEye = dot(normal, toEye);

    float left = underCoat(layers, toEye);
    vec3 coatAlbedo = layerAlbedo(dot(stack.coatNormal, toEye), stack.coatRoughness);
    stack.coat = 1.0F - left;
    stack.coatScale = stack.coat / (coatAlbedo.x + coatAlbedo.y);

    // At grazing angles the fit lets smooth sheen reflect more than arrives.
    float sheenAlbedo = layerAlbedo(cosEye, stack.sheenRoughness).z;
    stack.sheenScale = left * layers.sheenColor / max(sheenAlbedo, 1.0F);
    stack.sheen = stack.sheenScale * sheenAlbedo;
    left -= strongestOf(stack.sheen);

    // The gains give back what the facets scatter among themselves (Turquin 2019).
    vec3 albedo = layerAlbedo(cosEye, stack.roughness);
    float lost = 1.0F / (albedo.x + albedo.y) - 1.0F;
    vec3 dielectricGain = layers.specular * (1.0F + layers.specular * layers.dielectric * lost);
    vec3 metalGain = 1.0F + color * lost;
    stack.headOn = left * mix(layers.dielectric * dielectricGain, color * metalGain, metallic);
    stack.grazing = left * mix(dielectricGain, metalGain, metallic);
    stack.specular = stack.headOn * albedo.x + stack.grazing * albedo.y;
    left *= max(1.0F - strongestOf(dielectricGain * (layers.dielectric * albedo.x + albedo.y)), 0.0F);

    vec3 wallAlbedo = layerAlbedo(cosEye, stack.wallRoughness);
    stack.diffuse = color * (left * (1.0F - metallic) * (1.0F - layers.transmission));
    stack.transmitted = color * (left * (1.0F - metallic) * layers.transmission);
    stack.transmittedScale = stack.transmitted / (wallAlbedo.x + wallAlbedo.y);
    return stack;
}

// Radiance towards the eye for unit irradiance across a beam on the eye's side, which is `spread` radians in radius.
vec3 reflectedByLayers(LayerStack stack, vec3 toLight, float spread) {
    vec2 coat = facetLobe(stack.coatRoughness, spread, stack.coatNormal, stack.toEye, toLight);
    vec2 base = facetLobe(stack.roughness, spread, stack.normal, stack.toEye, toLight);
    vec3 light = stack.coatScale * (coat.x + coat.y) + stack.headOn * base.x + stack.grazing * base.y +
                 stack.diffuse * max(dot(stack.normal, toLight), 0.0F) / PI;
    if (strongestOf(stack.sheenScale) > 0.0F) {
        light += stack.sheenScale * sheenLobe(stack.sheenRoughness, stack.normal, stack.toEye, toLight);
    }
    return light;
}

// The same for a beam from behind a rough wall, whose lobe is the mirror image of a reflection's.
vec3 transmittedByLayers(LayerStack stack, vec3 toLight, float spread) {
    vec2 lobe = facetLobe(max(stack.wallRoughness, CLEAR_ROUGHNESS), spread, stack.normal, stack.toEye,
                          reflect(toLight, stack.normal));
    return stack.transmittedScale * (lobe.x + lobe.y);
}
