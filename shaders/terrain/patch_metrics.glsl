// How many segments an edge needs. Both patches at an edge must get the same bits, so every rule here takes its
// arguments in the grid's order, never in the patch's own. METRIC is Metric: samples, depth, edge length or error.
#pragma variant METRIC 0 1 2 3
#include "common/math.glsl"
#include "terrain/field.glsl"
#include "terrain/tessellation_uniforms.glsl"

layout(binding = 1) uniform sampler2D patchSummaries;

// What 99 of 100 pixels stay under, over the mean sag that the roughness pyramid holds. Measured on generated and on
// real terrain.
const float ERROR_PER_SAG = 1.5;

// PatchSummary, with its box in the world.
struct Patch {
    vec4 coarseErrors;  // log2, at 2, 4, 8 and 16 segments
    vec2 fineErrors;    // at 32 and 64
    vec3 low;
    vec3 high;
    vec2 slope;
    float slopeSpread;
    float twist;        // log2 of the error with a vertex on every sample
};

ivec2 cornerPlace(ivec2 corner) {
    return min(corner * tessellation.patchCells, field.cells);
}

Patch patchAt(ivec2 index) {
    ivec2 texel = ivec2(3 * index.x, index.y);
    vec4 second = texelFetch(patchSummaries, texel + ivec2(1, 0), 0);
    vec4 third = texelFetch(patchSummaries, texel + ivec2(2, 0), 0);
    vec3 slopes = third.xyz * field.relief / field.cell.xyx;
    return Patch(texelFetch(patchSummaries, texel, 0), second.xy, worldPoint(vec2(cornerPlace(index)), second.z),
                 worldPoint(vec2(cornerPlace(index + 1)), second.w), slopes.xy, slopes.z, third.w);
}

// The depth that scales something on screen. What is beside or behind the eye counts as if it were in a corner of the
// picture, so that nothing divides by zero at the eye's plane.
float scalingDepth(float depth, float range) {
    return max(max(depth, tessellation.cornerCosine * range), 1e-3 * field.cellSize);
}

// 1, and up to 1 + silhouette where some of the patch's slopes are those of the line of sight. It falls below 1
// once all of them are turned away: such a patch is hidden.
float silhouetteWeight(Patch area) {
    vec3 toEye = tessellation.eye - 0.5 * (area.low + area.high);
    float facing = (toEye.y - dot(area.slope, toEye.xz)) / max(length(toEye.xz), field.cellSize);
    float spreads = facing / (area.slopeSpread + 1e-3);
    float grazed = 1.0 - smoothstep(0.0, 1.0, abs(spreads));
    return (1.0 + tessellation.silhouette * grazed) * mix(0.3, 1.0, smoothstep(-1.8, -0.4, spreads));
}

// The level at which the roughness pyramid, read on logarithmic axes, comes down to the allowed error.
float levelForError(Patch area) {
    vec3 toCenter = 0.5 * (area.low + area.high) - tessellation.eye;
    vec3 halfSize = 0.5 * (area.high - area.low);
    float depth = scalingDepth(dot(toCenter, tessellation.forward) - dot(halfSize, abs(tessellation.forward)),
                               length(max(abs(toCenter) - halfSize, 0.0)));
    // From above, a change of height is foreshortened. Counting at least half of it keeps depth right too.
    float sideways = max(length(toCenter.xz) * inversesqrt(dot(toCenter, toCenter) + 1e-6), 0.5);
    float pixelsPerHeight = sideways * field.relief * tessellation.focalPixels / depth;
    float allowed = log2(tessellation.targetPixels / (ERROR_PER_SAG * pixelsPerHeight * silhouetteWeight(area)));

    vec4 finer = vec4(area.coarseErrors.yzw, area.fineErrors.x);
    vec4 doublings = clamp((area.coarseErrors - allowed) / (area.coarseErrors - finer), 0.0, 1.0);
    float lastDoubling = saturate((area.fineErrors.x - allowed) / (area.fineErrors.x - area.fineErrors.y));
    float anywhere = 2.0 * exp2(dot(doublings, vec4(1.0)) + lastDoubling);

    // With vertices on the samples only the cells' twist is lost, and a quarter of it at each doubling. Those levels
    // are far better than the ones between, so they are held as long as they last, and left by a short ramp.
    const float RAMP = 0.15;
    float quarterings = clamp(0.5 * (area.twist - allowed) + RAMP, 0.0, 6.0);
    float onSamples = float(tessellation.patchCells) * exp2(floor(quarterings) + min(fract(quarterings) / RAMP, 1.0));
    return min(anywhere, onSamples);
}

// Just above an even level, two more segments are paid for while they are still too short to help. This grows them
// twice as fast, and then holds the vertices still.
float hastened(float level) {
    float pairs = 0.5 * level;
    return 2.0 * (floor(pairs) + min(2.0 * fract(pairs), 1.0));
}

struct EdgeLevels {
    float edge;
    vec2 sides;  // with the error metric, what the patches before and after the edge need inside
};

// The edge runs from the grid's corner `start` one patch `along`.
EdgeLevels levelsOfEdge(ivec2 start, ivec2 along) {
    ivec2 first = cornerPlace(start);
    ivec2 last = cornerPlace(start + along);
#if METRIC == 0
    return EdgeLevels(float(last.x - first.x + last.y - first.y), vec2(0.0));
#else
    Patch before = patchAt(max(start - along.yx, 0));
    Patch after = patchAt(min(start, tessellation.patches - 1));
#if METRIC == 3
    precise vec2 sides = vec2(levelForError(before), levelForError(after));
    precise float level = sqrt(sides.x * sides.y);
    return EdgeLevels(hastened(level), vec2(hastened(sides.x), hastened(sides.y)));
#else
    vec3 from = worldPoint(vec2(first), heightSample(first));
    vec3 to = worldPoint(vec2(last), heightSample(last));
    vec3 toMiddle = 0.5 * (from + to) - tessellation.eye;
    float depth = scalingDepth(dot(toMiddle, tessellation.forward), length(toMiddle));
#if METRIC == 1
    float plain = mix(tessellation.maxLevel, 1.0, saturate(depth / tessellation.farDistance));
#else
    // The sphere around the edge, whose size on screen does not depend on how the edge is turned.
    float plain = distance(from, to) * tessellation.focalPixels / (depth * tessellation.targetPixels);
#endif
    precise float level = plain * max(silhouetteWeight(before), silhouetteWeight(after));
    return EdgeLevels(level, vec2(0.0));
#endif
#endif
}
