float luminance(vec3 color) {
    return dot(color, vec3(0.2126, 0.7152, 0.0722));
}

// From 0 to 1. The power of 1 / 2.4 is a minimax fit in the square root, within 0.04 of an 8-bit level, which spares a
// software driver three logarithms and three exponentials.
vec3 encodeSrgb(vec3 linear) {
    vec3 root = sqrt(linear);
    vec3 curve = (-0.043474 + root * (1.445429 + root * (4.068513 + root * -0.285946))) / (1.0 + 4.185221 * root);
    return mix(12.92 * linear, curve, greaterThan(linear, vec3(0.0031308)));
}
