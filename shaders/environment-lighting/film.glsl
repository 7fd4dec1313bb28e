// How thick a film is on a surface that faces this way, from 0 at its thinnest to 1: it drains downwards, in eddies.
// coatings.cpp compiles this file as C++ too.
float filmFraction(vec3 normal) {
    float eddy = sin(3.0F * normal.x + 2.0F * sin(4.0F * normal.y + 3.0F * normal.z));
    return 0.5F - 0.38F * normal.y + 0.12F * eddy;
}
