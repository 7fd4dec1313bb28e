// For targets that are attached as gl::Texture::words(): the shader packs each texel itself, and readers see the
// texture's own format. llvmpipe takes up to five times as long to convert an output as to store a word.

uint rgba8Word(vec4 color) {
    ivec4 levels = ivec4(clamp(color, 0.0, 1.0) * 255.0 + 0.5);
    return uint(levels.r | levels.g << 8 | levels.b << 16 | levels.a << 24);
}

uint rgb10A2Word(vec4 color) {
    ivec4 levels = ivec4(clamp(color, 0.0, 1.0) * vec4(vec3(1023.0), 3.0) + 0.5);
    return uint(levels.r | levels.g << 10 | levels.b << 20 | levels.a << 30);
}
