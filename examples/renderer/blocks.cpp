#include "blocks.hpp"

#include <fstream>
#include <stdexcept>

namespace example {
namespace {

std::vector<Blocks::Box> layOut() {
    std::vector<Blocks::Box> boxes{{{-12.0F, -0.5F, -44.0F}, {12.0F, 0.0F, 8.0F}}};
    for (int step = 0; step < 4; ++step) {
        const float rise = 0.25F * static_cast<float>(step);
        boxes.push_back({{-7.0F, rise, -42.0F}, {0.5F - (2.0F * rise), rise + 0.25F, 3.0F - (2.0F * rise)}});
    }
    for (int column = 0; column < 14; ++column) {
        const glm::vec3 foot(-2.0F, 1.0F, 0.5F - (3.0F * static_cast<float>(column)));
        boxes.push_back({foot - glm::vec3(0.55F, 0.0F, 0.55F), foot + glm::vec3(0.55F, 0.3F, 0.55F)});
        boxes.push_back({foot - glm::vec3(0.35F, 0.0F, 0.35F), foot + glm::vec3(0.35F, 3.5F, 0.35F)});
    }
    boxes.push_back({{-7.0F, 4.5F, -42.0F}, {-1.25F, 5.0F, 1.25F}});
    boxes.push_back({{-7.0F, 1.0F, -42.0F}, {-6.0F, 4.5F, 1.0F}});
    boxes.push_back({{2.0F, 0.0F, 0.0F}, {3.25F, 1.25F, 1.25F}});
    boxes.push_back({{3.5F, 0.0F, 0.75F}, {4.25F, 0.75F, 1.5F}});
    return boxes;
}

} // namespace

Blocks::Blocks() : boxes(layOut()) {
    for (const Box& box : boxes) {
        for (int face = 0; face < 6; ++face) {
            const int axis = face % 3;
            const bool high = face >= 3;
            for (const int corner : {0, 1, 3, 0, 3, 2}) {
                glm::bvec3 end(high);
                end[(axis + (high ? 1 : 2)) % 3] = corner % 2 == 1;
                end[(axis + (high ? 2 : 1)) % 3] = corner >= 2;
                Vertex& vertex = vertices_.emplace_back(Vertex{glm::mix(box.low, box.high, end), glm::vec3(0.0F)});
                vertex.normal[axis] = high ? 1.0F : -1.0F;
            }
        }
    }
    GLuint buffer = 0;
    glCreateBuffers(1, &buffer);
    glNamedBufferStorage(buffer, static_cast<GLsizeiptr>(vertices_.size() * sizeof(Vertex)), vertices_.data(), 0);
    glCreateVertexArrays(1, &vertexArray);
    glVertexArrayVertexBuffer(vertexArray, 0, buffer, 0, sizeof(Vertex));
    for (const GLuint location : {0U, 1U}) {
        glEnableVertexArrayAttrib(vertexArray, location);
        glVertexArrayAttribBinding(vertexArray, location, 0);
        glVertexArrayAttribFormat(vertexArray, location, 3, GL_FLOAT, GL_FALSE, location * GLuint{sizeof(glm::vec3)});
    }
}

void Blocks::draw(const Target& target, const glm::mat4& worldToClip) const {
    target.begin();
    glUseProgram(program_);
    glUniformMatrix4fv(0, 1, GL_FALSE, &worldToClip[0].x);
    glBindVertexArray(vertexArray);
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(vertices_.size()));
}

void Blocks::writeObj(const char* file) const {
    std::ofstream obj(file);
    for (std::size_t i = 0; i < vertices_.size(); ++i) {
        const glm::vec3 position = vertices_[i].position;
        obj << "v " << position.x << ' ' << position.y << ' ' << position.z << (i % 3 == 2 ? "\nf -3 -2 -1\n" : "\n");
    }
    if (!obj.flush()) {
        throw std::runtime_error(std::string(file) + ": cannot be written");
    }
}

} // namespace example
