#version 450 core
#include "common/texels.glsl"
#include "camera-effects/lens.glsl"

// Radii and distances are in pixels of the full picture.

layout(binding = 0) uniform sampler2D halved;
layout(binding = 1) uniform sampler2D nearTiles;
// Both are multiplied by their alpha. The far one's says where it holds anything, the near one's how much it hides.
layout(location = 0) out vec4 farLayer;
layout(location = 1) out vec4 nearLayer;

const int TILE_SIDE = 8;

// Divided once, outside the loops.
float tapFraction = 1.0 / float(lens.tapCount);

// A point of Vogel's spiral. Each texel of a 2x2 block starts it elsewhere, so that between them they have four times
// the taps.
struct Spiral {
    vec2 heading;
    float turn;   // its angle, over a whole turn
    float index;
};

Spiral firstTap() {
    ivec2 parity = ivec2(gl_FragCoord.xy) & 1;
    float quarter = 0.25 * float(2 * (parity.x ^ parity.y) + parity.y);
    vec2 heading = (parity.x == parity.y ? 1.0 : -1.0) * vec2(1 - parity.y, parity.y);
    return Spiral(heading, quarter, quarter + 0.125);
}

// Moves on, and says whether there is another tap.
bool advance(inout Spiral spiral) {
    spiral = Spiral(rotate(spiral.heading, unitCircle(TAU * GOLDEN_TURN)), spiral.turn + GOLDEN_TURN, spiral.index + 1.0);
    return spiral.index < float(lens.tapCount);
}

// The place in an iris of radius 1, the radius of the smallest iris that holds it, and the area that it stands for.
vec4 placeOf(Spiral spiral) {
    float ring = sqrt(spiral.index * tapFraction);
    float fromMiddle2 = square((fract(spiral.turn * lens.blades) - 0.5) * lens.sector);
    float stretch = lens.innerRadius / (1.0 - fromMiddle2 * (0.5 - fromMiddle2 * (1.0 / 24.0)));  // over the cosine
    return vec4(spiral.heading * ring * stretch, ring, stretch * stretch);
}

vec4 tapAt(vec2 offset) {
    return texelOf(halved, ivec2(gl_FragCoord.xy + 0.5 * offset));
}

// A circle's light at a distance from its centre, times pi. Its edge is one texel wide.
float densityOf(float radius, float away) {
    return saturate(0.5 * (radius - away) + 0.7) / max(radius * radius, 1.0);
}

// What lies behind a pixel cannot spread over it further than the pixel's own circle.
vec4 gatherFar(vec4 own) {
    vec4 sum = 1e-3 * vec4(own.rgb, 1.0) / max(own.a * own.a, 1.0);
    float scale = tapScale(own.a);
    Spiral spiral = firstTap();
    do {
        vec4 tap = placeOf(spiral) * vec4(vec3(own.a), 1.0);
        vec4 other = tapAt(-scale * tap.xy);
        sum += vec4(other.rgb, 1.0) * tap.w * densityOf(min(other.a, own.a), tap.z) * step(0.5, other.a);
    } while (advance(spiral) && own.a > 0.0 && scale > 0.0);
    return sum / sum.a;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 own = texelOf(halved, texel);
    vec3 behind = gatherFar(own).rgb;

    float search = texelOf(nearTiles, ivec2(gl_FragCoord.xy * (1.0 / TILE_SIDE))).x;
    vec4 near = vec4(0.0);
    vec4 hidden = vec4(0.0);
    float scale = tapScale(search);
    Spiral spiral = firstTap();
    do {
        vec4 tap = placeOf(spiral) * vec4(vec3(search), 1.0);
        vec4 other = tapAt(scale * tap.xy);
        float inFront = blurredness(-other.a);
        near += vec4(other.rgb, 1.0) * tap.w * inFront * densityOf(-other.a, tap.z);
        // The lens sees round the edge of a near object. What is there is guessed from what lies beside it.
        hidden += vec4(other.rgb, 1.0) * (1.0 - inFront) * step(tap.z, 2.0 - own.a);
    } while (advance(spiral) && search > 0.6);
    float cover = search > 0.6 ? saturate(near.a * search * search * tapFraction) : 0.0;
    near += 1e-6 * vec4(own.rgb, 1.0);
    vec3 nearColor = near.rgb / near.a;
    hidden += 1e-3 * vec4(nearColor, 1.0);

    behind = own.a < 0.0 ? hidden.rgb / hidden.a : behind;
    farLayer = vec4(behind, 1.0) * farFraction(own.a);
    nearLayer = vec4(nearColor, 1.0) * cover;
}
