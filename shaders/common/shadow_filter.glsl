// Percentage-closer filtering (Reeves et al. 1987) of a box that slides smoothly over a shadow map, four texels a
// gather. Positions are in texels, and depth is reversed: 1 is nearest to the sun.

struct Footprint {
    vec3 center;
    vec2 width;  // a width of 1 is bilinear filtering
    vec2 slope;  // of the receiver's depth, for each texel; every texel is tested against that plane (Isidoro 2006)
};

// Gather here, and then at steps of 2 until the box is covered.
vec2 firstCorner(Footprint box) {
    return floor(box.center.xy - 0.5 * box.width) + 1.0;
}

// The receiver's depth at the four texels around a corner, in the order of textureGather. Its plane is followed only
// towards the sun: away from it, the plane of a small steep face would soon pass behind whatever that face stands on.
vec4 receiverDepths(Footprint box, vec2 corner) {
    vec4 rise = dot(corner - box.center.xy, box.slope) + box.slope.x * vec4(-0.5, 0.5, 0.5, -0.5) +
                box.slope.y * vec4(0.5, 0.5, -0.5, -0.5);
    return box.center.z + max(rise, 0.0);
}

// How much of the box lies in the lit ones of the four texels around a corner. 
float litArea(Footprint box, vec2 corner, vec4 depths) {
    vec2 low = box.center.xy - 0.5 * box.width - corner;
    vec2 high = low + box.width;
    vec2 before = clamp(high, -1.0, 0.0) - clamp(low, -1.0, 0.0);
    vec2 after = clamp(high, 0.0, 1.0) - clamp(low, 0.0, 1.0);
    return dot(step(depths, receiverDepths(box, corner)),
               vec4(before.x, after.x, after.x, before.x) * vec4(after.y, after.y, before.y, before.y));
}

// The lit fraction of a 3x3-texel box. Four gathers cover the 4x4 texels that it can touch.
float filteredVisibility(sampler2D map, vec3 texel) {
    Footprint box = Footprint(texel, vec2(3.0), vec2(0.0));
    vec2 toUv = 1.0 / vec2(textureSize(map, 0));
    float lit = 0.0;
    for (int quad = 0; quad < 4; ++quad) {
        vec2 corner = firstCorner(box) + 2.0 * vec2(quad & 1, quad >> 1);
        lit += litArea(box, corner, textureGather(map, corner * toUv));
    }
    return lit / 9.0;
}
