// Follows light from piece to piece through their shape maps, and then into the room's distance map
// (Umenhoffer, Patow and Szirmay-Kalos 2007). Rays from the eye and photons both go this way.
#include "reflections/map_search.glsl"
#include "reflections/shape_search.glsl"

layout(binding = 8) uniform samplerCube roomPlanes;

// As room_plane.frag writes it.
float distanceRatio(vec3 offset) {
    return dot(textureLod(roomPlanes, cubeDirection(offset), 0.0), vec4(offset, length(offset)));
}

Path pathAt(Glance glance, int piece, vec3 weight) {
    return Path(glance.position, glance.direction, glance.normal, weight, piece, 0.0, 0.0, 0);
}

const float NEVER = 1e30;

// What a path may meet and has not yet been tested against, each by the length along it or NEVER.
struct Candidates {
    vec4 spheres;
    float mirror;
};

Candidates candidatesFor(Path path) {
    bool inside = path.index > 0.0;
    Candidates found;
    for (int i = 0; i < 4; ++i) {
        vec3 toCenter = stage.spheres[i].xyz - path.position;
        float closest = dot(toCenter, path.direction);
        float halfChord2 = stage.spheres[i].w + closest * closest - dot(toCenter, toCenter);
        float halfChord = sqrt(max(halfChord2, 0.0));
        bool met = i == path.piece ? inside || !isConvex(i) : !inside && halfChord2 > 0.0 && closest > -halfChord;
        found.spheres[i] = met ? closest - halfChord : NEVER;
    }
    float along = (stage.mirrorZ - path.position.z) / min(path.direction.z, -1e-9);
    vec2 place = path.position.xy + path.direction.xy * along;
    found.mirror = along > 0.0 && place == clamp(place, stage.mirrorSpan.xy, stage.mirrorSpan.zw) ? along : NEVER;
    return found;
}

bool anyLeft(Candidates candidates) {
    return candidates.spheres != vec4(NEVER) || candidates.mirror != NEVER;
}

// Takes the nearest candidate off the list. If the path meets it, moves the path there and returns true.
bool tryNearest(inout Path path, inout Candidates candidates) {
    vec4 spheres = candidates.spheres;
    float first = min(min(spheres.x, spheres.y), min(spheres.z, spheres.w));
    int met = first == NEVER ? MIRROR : spheres.x == first ? 0 : spheres.y == first ? 1 : spheres.z == first ? 2 : 3;
    candidates.spheres = mix(spheres, vec4(NEVER), equal(ivec4(met), ivec4(0, 1, 2, 3)));

    if (met != MIRROR) {
        return searchShape(met, path);
    }
    path.position += path.direction * candidates.mirror;
    path.normal = vec3(0.0, 0.0, 1.0);
    path.piece = MIRROR;
    path.depth = 0.0;
    ++path.bounces;
    return true;
}

// The two ways on from the surface that a path has reached. `mask` is its channels.
void split(Path path, vec3 mask, out Path mirrored, out Path refracted) {
    Substance substance = substanceOf(path.piece);
    bool inside = path.index > 0.0;
    float index = indexFor(substance, mask);
    vec3 bent = refract(path.direction, path.normal, inside ? index : 1.0 / index);
    // A boundary reflects the same fraction both ways, so from inside it is that for the ray in the air.
    vec3 fraction = reflectance(substance, -dot(inside ? bent : path.direction, path.normal));
    fraction = inside && bent == vec3(0.0) ? vec3(1.0) : fraction;

    path.weight *= exp(-substance.loss * path.depth);
    mirrored = path;
    mirrored.direction = reflect(path.direction, path.normal);
    mirrored.weight *= fraction;
    refracted = path;
    refracted.direction = bent;
    refracted.weight *= substance.glass ? 1.0 - fraction : vec3(0.0);
    refracted.index = inside ? 0.0 : index;
}

// Leaves the stronger way on in `path`, and returns the other.
Path branch(inout Path path, vec3 mask) {
    Path mirrored;
    Path refracted;
    split(path, mask, mirrored, refracted);
    if (strongest(mirrored.weight) >= strongest(refracted.weight)) {
        path = mirrored;
        return refracted;
    }
    path = refracted;
    return mirrored;
}

// From the room's centre, in units.
vec3 roomOffset(vec3 position) {
    return (position - stage.roomCenter) / stage.unit;
}
