// Where a ray meets a piece, from its shape map: a layered distance map around its centre, in its own space, scaled to
// a radius of 1. Along each direction the solid reaches from the centre to layer 0, and from layer 1 to layer 2.
#include "reflections/cube_faces.glsl"
#include "reflections/piece_surface.glsl"
#include "reflections/substance.glsl"

layout(binding = 9) uniform sampler2D shapeDistances;  // a row of six faces for each piece
layout(binding = 10) uniform sampler2D shapeLayers;    // three such rows for each piece

const float SHAPE_CLEARANCE = 0.012;  // A texel and a half: how far a map may be from its mesh.
const float SHAPE_BRACKET = 0.04;     // Over so short a stretch, one secant step is as good as the map.
const float NEWTON_TOLERANCE = 0.008;  // The step from this near is the last: its error is about the square.
const int NEWTON_STEPS = 6;

struct Path {
    vec3 position;
    vec3 direction;
    vec3 normal;  // at `position`, on the side from which the path came
    vec3 weight;
    int piece;    // that `position` is on
    float index;  // of the glass that it is in, or 0
    float depth;  // of the glass that it has just crossed
    int bounces;
};

bool isConvex(int piece) {
    return (stage.convexPieces >> piece & 1) != 0;
}

vec3 turnBy(vec4 quaternion, vec3 v) {
    return v + 2.0 * cross(quaternion.xyz, cross(quaternion.xyz, v) + quaternion.w * v);
}

vec3 layerDistances(int piece, vec3 point, int side) {
    CubePlace place = cubePlace(point);
    ivec2 texel = min(ivec2(place.uv * float(side)), side - 1) + side * ivec2(place.face, piece);
    return texelFetch(shapeDistances, texel, 0).xyz;
}

// How far outside each layer a point is, along the radius.
vec3 outsideLayers(vec3 point, vec3 distances) {
    return (length(point) - distances) * vec3(1.0, -1.0, 1.0);
}

// The normal and the distance of one layer. They are interpolated, except where that would round a facet's edge.
vec4 layerSurface(int piece, vec3 point, int layer, int side, bool faceted) {
    CubePlace place = cubePlace(point);
    vec2 corner = vec2(side * ivec2(place.face, 3 * piece + layer));
    vec2 texel = corner + clamp(place.uv * float(side), 0.5, float(side) - 0.5);
    texel = faceted ? floor(texel) + 0.5 : texel;
    return textureLod(shapeLayers, texel / vec2(textureSize(shapeLayers, 0)), 0.0);
}

// In a piece's own space, with the stretch of it that is in both the piece's box and its sphere.
struct ShapeRay {
    vec3 start;
    vec3 heading;
    float first;
    float last;
    bool inside;
};

ShapeRay shapeRay(vec3 start, vec3 heading, vec3 halfSize, bool inside) {
    vec3 perLength = 1.0 / (heading + mix(vec3(-1e-9), vec3(1e-9), greaterThanEqual(heading, vec3(0.0))));
    vec3 middles = -start * perLength;
    vec3 halves = halfSize * abs(perLength);
    float closest = -dot(start, heading);
    float halfChord = sqrt(max(1.0 + closest * closest - dot(start, start), 0.0));
    float first = max(max(strongest(middles - halves), closest - halfChord), inside ? SHAPE_CLEARANCE : 0.0);
    return ShapeRay(start, heading, first, max(min(-strongest(-middles - halves), closest + halfChord), first), inside);
}

// Strides until the ray has crossed a layer, halves the bracket, and ends with a secant step. Negative for a miss.
float marchShape(int piece, ShapeRay ray, int side, out int layer) {
    vec2 before = vec2(0.0, ray.inside ? 1e-3 : -1.0);  // The length along the ray, and how far it is from crossing.
    vec2 behind = vec2(-1.0);
    vec3 solid = vec3(0.0);  // The layers at the end of the bracket that is in the solid.
    float along = ray.first;
    bool more;
    do {
        vec3 distances = layerDistances(piece, ray.start + ray.heading * along, side);
        vec3 outside = outsideLayers(ray.start + ray.heading * along, distances);
        float gap = min(outside.x, max(outside.y, outside.z)) * (ray.inside ? -1.0 : 1.0);
        bool crossed = (gap < 0.0 && before.y >= 0.0) || (ray.inside && along >= ray.last);
        solid = crossed != ray.inside || solid.y == 0.0 ? distances : solid;
        behind = crossed ? vec2(along, min(gap, 0.0)) : behind;
        before = crossed ? before : vec2(along, gap);
        bool bracketed = behind.x >= 0.0;
        more = bracketed ? behind.x - before.x > SHAPE_BRACKET : along < ray.last;
        along = bracketed ? 0.5 * (before.x + behind.x) : min(along + stage.shapeStep, ray.last);
    } while (more);

    along = mix(before.x, behind.x, saturate(before.y / max(before.y - behind.y, 1e-9)));
    vec3 outside = outsideLayers(ray.start + ray.heading * along, solid);
    layer = outside.x < max(outside.y, outside.z) ? 0 : outside.y > outside.z ? 1 : 2;
    return behind.x >= 0.0 ? along : -1.0;
}

// If the path meets the piece, moves it there and returns true. Within a convex piece it goes on for as long as it is
// totally reflected, since that needs no branch and no other piece.
bool searchShape(int piece, inout Path path) {
    vec4 sphere = texelFetch(pieceTable, TEXELS_A_PIECE * piece);
    vec4 toLocal = texelFetch(pieceTable, TEXELS_A_PIECE * piece + 1);
    vec4 box = texelFetch(pieceTable, TEXELS_A_PIECE * piece + 2);  // Half its size, and whether it is faceted.
    bool inside = path.index > 0.0;
    vec3 lift = piece == path.piece && !inside ? faceforward(path.normal, -path.direction, path.normal) : vec3(0.0);
    ShapeRay ray = shapeRay(turnBy(toLocal, (path.position - sphere.xyz) / sphere.w + lift * SHAPE_CLEARANCE),
                            turnBy(toLocal, path.direction), box.xyz, inside);
    int side = textureSize(shapeDistances, 0).x / 6;
    bool convex = isConvex(piece);
    int layer = 0;
    float along = inside ? ray.last : ray.first;
    if (!convex) {
        along = marchShape(piece, ray, side, layer);
    }

    // A convex piece needs no march. It lies behind each of its tangent planes, so from outside, going to the plane
    // under the present point never overshoots: this is Newton's method, and exact on a facet.
    float criticalCosine = inside && convex ? sqrt(max(1.0 - 1.0 / square(path.index), 0.0)) : -1.0;
    float outwards = inside ? -1.0 : 1.0;
    float crossed = 0.0;
    int bounces = path.bounces + 1;
    int maxBounces = stage.bounces;
    int steps = 0;
    vec3 normal;
    bool more;
    do {
        vec3 point = ray.start + ray.heading * along;
        vec4 surface = layerSurface(piece, point, layer, side, box.w > 0.5);
        normal = outwards * surface.xyz;
        float height = dot(surface.xyz, point) * (1.0 - surface.w * inversesqrt(max(dot(point, point), 1e-9)));
        float closing = -dot(normal, ray.heading);
        float next = max(along + outwards * height / max(closing, 0.02), 0.0);
        along = !convex ? along : inside || next < ray.last ? next : -1.0;
        more = convex && ++steps < NEWTON_STEPS && along >= 0.0 && height > NEWTON_TOLERANCE;
        if (!more && closing < criticalCosine && bounces < maxBounces) {
            ray.start += ray.heading * along;
            ray.heading = normalize(ray.heading + 2.0 * max(closing, 0.01) * normal);
            crossed += along;
            float closest = -dot(ray.start, ray.heading);
            along = closest + sqrt(max(1.0 + closest * closest - dot(ray.start, ray.start), 0.0));
            steps = 0;
            ++bounces;
            more = true;
        }
    } while (more);

    if (along >= 0.0) {
        vec4 toWorld = vec4(-toLocal.xyz, toLocal.w);
        path.position = sphere.xyz + sphere.w * turnBy(toWorld, ray.start + ray.heading * along);
        path.direction = turnBy(toWorld, ray.heading);
        path.normal = facing(turnBy(toWorld, normal), path.direction);
        path.piece = piece;
        path.depth = inside ? (crossed + along) * sphere.w : 0.0;
        path.bounces = bounces;
    }
    return along >= 0.0;
}
