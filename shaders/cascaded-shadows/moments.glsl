// Variance shadow maps. `distance` runs from -1 to 1 through a cascade's box, away from the sun.

// Both rise with distance: the first is steep far from the sun, the second near it.
vec2 warp(float distance, vec2 exponents) {
    return vec2(exp(exponents.x * distance), -exp(-exponents.y * distance));
}

// Each value, then its square.
vec4 momentsOf(vec2 values) {
    return vec4(values.x, values.x * values.x, values.y, values.y * values.y);
}

// The one-sided Chebyshev bound on the fraction of texels that lie at or beyond the receiver. `noise` is the standard
// deviation that a flat surface is allowed, and `rounding` the moments' relative error.
float litBound(vec2 moments, float receiver, float noise, float rounding) {
    float variance = max(moments.y - moments.x * moments.x, max(noise * noise + rounding * moments.y, 1e-37));
    float behind = max(receiver - moments.x, 0.0);
    return variance / (variance + behind * behind);
}
