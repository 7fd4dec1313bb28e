#include "common/fragment_plane.glsl"

// Builds the tangent frame from screen derivatives, so meshes need no tangents (Schueler 2006). `slope` is depthSlope().
vec3 perturb(vec3 normal, vec2 slope, vec2 uv, vec3 tangentNormal) {
    vec3 ray = viewRay(gl_FragCoord.xy);
    vec3 perpendicularY = cross(vec3(0.0, 1.0, 0.0) - ray * slope.y, normal);
    vec3 perpendicularX = cross(normal, vec3(1.0, 0.0, 0.0) - ray * slope.x);
    vec2 uvX = dFdx(uv);
    vec2 uvY = dFdy(uv);
    vec3 tangent = perpendicularY * uvX.x + perpendicularX * uvY.x;
    vec3 bitangent = perpendicularY * uvX.y + perpendicularX * uvY.y;
    float scale = inversesqrt(max(max(dot(tangent, tangent), dot(bitangent, bitangent)), 1e-30));
    return (tangent * tangentNormal.x + bitangent * tangentNormal.y) * scale + normal * max(tangentNormal.z, 0.01);
}
