#version 450 core
#pragma variant SEARCH 0 1 2
#pragma variant GLASS 0 1
// A piece as it is drawn into another's cube map, where it is small: glass refracts once, and colours do not part.
#include "reflections/lookup.glsl"

in Surface {
    vec3 fromEye;
    vec3 normal;
    float thickness;
} surface;

layout(location = 0) out vec4 radianceAndDistance;

void main() {
    vec3 offset = surface.fromEye / stage.unit;
    vec3 direction = normalize(offset);
    vec3 normal = facing(gl_FrontFacing ? surface.normal : -surface.normal, direction);
    float bend = sqrt(length(dFdx(normal)) * length(dFdy(normal)));
    Glance glance = Glance(eyePosition() + surface.fromEye, direction, normal, bend, 0.0, 0.0);

    Substance substance = substanceOf(piece.index);
    vec3 fraction = reflectance(substance, -dot(direction, normal));
    vec3 sum = fraction * lookUp(mirroredRay(glance), 2.0 * bend);
#if GLASS
    sum += (1.0 - fraction) * lookUp(refractedOnce(glance, substance.index.g), bend);
#endif
    radianceAndDistance = vec4(sum, length(offset));
}
