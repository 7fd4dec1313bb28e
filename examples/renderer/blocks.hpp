#pragma once

#include "gl_helpers.hpp"

#include <glm/glm.hpp>

#include <vector>

namespace example {

/// Steps and a colonnade on a floor, all made of boxes.
class Blocks {
public:
    struct Box {
        glm::vec3 low;
        glm::vec3 high;
    };
    static constexpr int verticesInBox = 36;

    Blocks();

    /// Draws world-space normals and depth.
    void draw(const Target& target, const glm::mat4& worldToClip) const;
    /// For opening the same geometry in Vitrine.
    void writeObj(const char* file) const;

    std::vector<Box> boxes;
    GLuint vertexArray = 0; ///< The boxes' triangles in turn, with positions at attribute 0 and normals at 1.

private:
    struct Vertex {
        glm::vec3 position;
        glm::vec3 normal;
    };

    std::vector<Vertex> vertices_;
    GLuint program_ = loadProgram("blocks");
};

} // namespace example
