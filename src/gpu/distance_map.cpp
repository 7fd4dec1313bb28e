#include "gpu/distance_map.hpp"

namespace vitrine {

View cubeFaceView(glm::vec3 center, int face, int side, float sceneSize) {
    // OpenGL's order is +X, -X, +Y, -Y, +Z, -Z, which cubeDirection turns about X.
    glm::vec3 forward(0.0F);
    forward[face / 2] = (face % 2 == 0) == (face < 2) ? sceneSize : -sceneSize;
    return {.camera = {.pose = {.eye = center, .target = center + forward}, .fovDegrees = 90.0F},
            .size = {side, side},
            .nearPlane = 1e-3F * sceneSize};
}

} // namespace vitrine
