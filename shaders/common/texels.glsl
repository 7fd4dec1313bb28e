// texelFetch of the first level, held within the edge, for a texture with nearest filtering and clamping. llvmpipe
// samples such a texture in half the time that it takes to fetch from it, unless it is RGBA8.
vec4 texelOf(sampler2D source, ivec2 texel) {
    return textureLod(source, (vec2(texel) + 0.5) / vec2(textureSize(source, 0)), 0.0);
}
