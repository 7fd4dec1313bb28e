// The four pixels of a 2x2 quad pass values to each other through derivatives (Penner 2011), which spares fetches.
// All four must make the same calls. It takes quads to start at even coordinates, which OpenGL does not promise.

// The step from this pixel out of its quad, on each axis.
ivec2 outOfQuad() {
    return 2 * (ivec2(gl_FragCoord.xy) & 1) - 1;
}

// What the other pixel of the quad's row has for the same expression.
vec4 fromRowMate(vec4 own) {
    return own - float(outOfQuad().x) * dFdxFine(own);
}

vec4 fromColumnMate(vec4 own) {
    return own - float(outOfQuad().y) * dFdyFine(own);
}
