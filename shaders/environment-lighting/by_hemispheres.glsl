// A sky and a ground of one colour each (Schueler 2009). The horizon that the lobe sees sharpens with its gloss.
vec4 environmentLight(Point point, Response response) {
    float gloss = saturate(log2(max(exponentOf(square(point.roughness)), 1.0)) / 12.0);
    float height = reflect(-point.toEye, point.normal).y / max(1.0 - gloss, 1e-3);
    vec3 glossy = mix(environment.lower, environment.upper, saturate(0.5 + 0.5 * height));
    vec3 lambert = mix(environment.lower, environment.upper, 0.5 + 0.5 * point.normal.y);
    if (look.lobe == NORMALISED) {
        // The chapter's own Fresnel term for this light, which only smooth surfaces reach in full.
        vec3 headOn = mix(vec3(0.04), point.color, point.metallic);
        float grazing = square(square(gloss * (1.0 - dot(point.normal, point.toEye))));
        response.specular = mix(headOn, min(60.0 * headOn, 1.0), grazing);
        response.diffuse = point.color * (1.0 - point.metallic) * (1.0 - float(look.conserve) * response.specular);
    }
    return vec4((response.diffuse * lambert + response.specular * glossy) * point.occlusion, sunlight(point));
}
