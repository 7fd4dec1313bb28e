// The four shading models. lobes.cpp compiles this file as C++ too, so it keeps to what both languages accept, and
// whoever includes it provides PI, TAU and basisAround. `alpha` is the square of the roughness.

const int PHONG = 0;
const int BLINN_PHONG = 1;
const int NORMALISED = 2;
const int GGX = 3;

const float LEAST_ROUGHNESS = 0.1F;
const float LEAST_COSINE = 0.01F;

// Blinn's exponent for a highlight of the same width (Walter et al. 2007). Phong's angle is twice Blinn's, and so his
// exponent is a quarter of this.
float exponentOf(float alpha) {
    return 2.0F / (alpha * alpha) - 2.0F;
}

float ggxDistribution(float alpha, float cosHalf) {
    float spread = cosHalf * cosHalf * (alpha * alpha - 1.0F) + 1.0F;
    return alpha * alpha / (PI * spread * spread);
}

#define ggxReach ggxSmithTerm // Its name in release 0.1.

// The root that Smith's masking function has for GGX: G1 = 2 cos / (cos + this).
float ggxSmithTerm(float alpha, float cosine) {
    return sqrt(mix(cosine * cosine, 1.0F, alpha * alpha));
}

// Radiance towards the eye for unit irradiance across a beam, as the factors of the head-on and of the grazing
// reflectance. The beam is `spread` radians in radius, which widens the lobe and keeps its energy.
vec2 lobeFactors(int lobe, float alpha, float spread, vec3 normal, vec3 toEye, vec3 toLight) {
    float wide = min(sqrt(alpha * alpha + 0.25F * spread * spread), 1.0F);
    float cosEye = max(dot(normal, toEye), LEAST_COSINE);
    float cosLight = max(dot(normal, toLight), 0.0F);
    vec3 halfway = toEye + toLight;
    halfway = halfway * inversesqrt(max(dot(halfway, halfway), 1e-8F));
    float cosHalf = clamp(dot(normal, halfway), 0.0F, 1.0F);
    float cosBetween = clamp(dot(toEye, halfway), 1e-3F, 1.0F);

    // Height-correlated Smith masking (Heitz 2014) and Schlick's Fresnel.
    float ggx = ggxDistribution(wide, cosHalf) * 0.5F /
                (cosLight * ggxSmithTerm(wide, cosEye) + cosEye * ggxSmithTerm(wide, cosLight));
    float away = 1.0F - cosBetween;
    float grazing = away * away * away * away * away;

    float exponent = exponentOf(wide);
    float cosine = lobe == PHONG ? dot(reflect(-toEye, normal), toLight) : cosHalf;
    float power = pow(clamp(cosine, 1e-9F, 1.0F), lobe == PHONG ? 0.25F * exponent : exponent);
    // Schueler's cube stands in for both Fresnel and masking.
    float scale = lobe == NORMALISED ? (1.0F + exponent) / (8.0F * cosBetween * cosBetween * cosBetween)
                                     : alpha * alpha / (wide * wide);
    return cosLight * (lobe == GGX ? ggx * vec2(1.0F - grazing, grazing) : vec2(power * scale / PI, 0.0F));
}

// About +Z. Phong's lobe is sampled as it is. The others lie within the long tails of GGX, whose visible normals are
// drawn from a spherical cap (Dupuy and Benyoub 2023).
vec3 sampleLobe(int lobe, float alpha, vec3 toEye, vec2 unit) {
    vec3 stretched = normalize(toEye * vec3(alpha, alpha, 1.0F));
    float height = lobe == PHONG ? pow(1.0F - unit.x, 1.0F / (0.25F * exponentOf(alpha) + 1.0F))
                                 : 1.0F - unit.x * (1.0F + stretched.z);
    float ring = sqrt(max(1.0F - height * height, 0.0F));
    vec3 point = vec3(ring * cos(TAU * unit.y), ring * sin(TAU * unit.y), height);
    return lobe == PHONG ? basisAround(toEye * vec3(-1.0F, -1.0F, 1.0F)) * point
                         : reflect(-toEye, normalize((point + stretched) * vec3(alpha, alpha, 1.0F)));
}

float lobeDensity(int lobe, float alpha, vec3 normal, vec3 toEye, vec3 toLight) {
    float exponent = 0.25F * exponentOf(alpha);
    float cosEye = max(dot(normal, toEye), LEAST_COSINE);
    float cosMirror = dot(reflect(-toEye, normal), toLight);
    float phong = cosMirror > 0.0F ? pow(min(cosMirror, 1.0F), exponent) * (exponent + 1.0F) / TAU : 0.0F;
    float cosHalf = min(dot(normal, normalize(toEye + toLight)), 1.0F);
    return lobe == PHONG ? phong : ggxDistribution(alpha, cosHalf) * 0.5F / (cosEye + ggxSmithTerm(alpha, cosEye));
}

// Where the integral of lobeFactors is kept in its table, from 0 to 1. The root gives grazing angles more room.
vec2 reflectancePlace(float cosEye, float roughness) {
    vec2 least = vec2(sqrt(LEAST_COSINE), LEAST_ROUGHNESS);
    return clamp((vec2(sqrt(max(cosEye, 0.0F)), roughness) - least) / (1.0F - least), 0.0F, 1.0F);
}

// A material as one eye sees it.
struct Response {
    vec3 headOn;  // these two multiply lobeFactors
    vec3 grazing;
    vec3 specular;  // the fractions of a uniform environment that the lobe and the diffuse base reflect
    vec3 diffuse;
};

// `integral` is from the table. With `conserve`, the base gets only what the lobe leaves, no lobe may reflect more than
// all, and GGX gets back what its facets scatter among themselves (Turquin 2019).
Response respond(int lobe, vec3 color, float metallic, vec2 integral, bool conserve) {
    // The classic lobes are so faint that artists give them far more than a dielectric's 4%.
    vec3 headOn = mix(vec3(lobe < NORMALISED ? 0.5F : 0.04F), color, metallic);
    vec3 published = headOn * integral.x + integral.y;
    vec3 gain = lobe == GGX ? 1.0F + headOn * (1.0F / max(integral.x + integral.y, 1e-3F) - 1.0F)
                            : 1.0F / max(published, 1.0F);
    gain = conserve ? gain : vec3(1.0F);
    vec3 left = conserve ? max(1.0F - published * gain, 0.0F) : vec3(1.0F);
    Response response = {headOn * gain, gain, published * gain, color * (1.0F - metallic) * left};
    return response;
}
