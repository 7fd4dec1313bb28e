// Two 16-bit numbers in each.
struct Highlight {
    uint texel;
    uint redAndGreen;
    uint blueAndConfusion;
};

layout(std430, binding = 0) buffer Highlights {
    uint vertexCount;
    uint highlightCount;
    uvec2 firstVertexAndInstance;
    Highlight highlights[];
};
