// A target beside the colours and normals, RGBA8: ambient visibility, the relief's own shadow, one more than the
// steps of the view ray, and the steps of the shadow ray. Where no relief shows it is (1, 1, 0, 0).

bool showsRelief(vec4 auxiliary) {
    return auxiliary.b > 0.0;
}

vec2 stepsOf(vec4 auxiliary) {
    return max(round(255.0 * auxiliary.ba) - vec2(1.0, 0.0), 0.0);
}
