// A colour map holds the square roots of linear light in plain bytes (core/mipmaps.hpp), squared after filtering. Its
// mip levels are exact means; between neighbouring texels, a blend is a little darker than sRGB filtering makes it. A
// software driver filters plain bytes three times as fast.

// Alpha is coverage.
vec4 decodeColorMap(vec4 texel) {
    return vec4(texel.rgb * texel.rgb, texel.a);
}

// Without anisotropic filtering a floor blurs along its length; a slightly finer level trades some of that for grain.
const float SHARPNESS = -0.6;

// Two levels are blended only over the middle of the way between them, so most pixels read one.
float mapLevel(vec2 texel, float bias) {
    vec2 acrossX = dFdx(texel);
    vec2 acrossY = dFdy(texel);
    float level = 0.5 * log2(max(max(dot(acrossX, acrossX), dot(acrossY, acrossY)), 1e-8)) + SHARPNESS + bias;
    return floor(level) + clamp(4.0 * fract(level) - 1.5, 0.0, 1.0);
}

vec4 sampleColorMap(sampler2D map, vec2 uv, float bias) {
    return decodeColorMap(textureLod(map, uv, mapLevel(uv * vec2(textureSize(map, 0)), bias)));
}
