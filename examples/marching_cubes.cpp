// Marching cubes from a renderer's own 3D texture into its own buffers, which it then draws itself.

#include "renderer/gl_helpers.hpp"

#include <gpu/frame_host.hpp>
#include <techniques/isosurface/extractor.hpp>

#include <glm/gtc/matrix_transform.hpp>

#include <fstream>
#include <iostream>

namespace {

using example::height;
using example::width;

constexpr int side = 64;

// The tanglecube, x^4 - 5x^2 + y^4 - 5y^2 + z^4 - 5z^2 + 11.8 = 0, with its sign turned to be positive inside.
std::vector<float> sampleTanglecube() {
    std::vector<float> samples;
    for (int i = 0; i < side * side * side; ++i) {
        const glm::vec3 point = 5.0F * (glm::vec3(i % side, i / side % side, i / side / side) / (side - 1.0F) - 0.5F);
        samples.push_back(glm::dot(point * point, 5.0F - point * point) - 11.8F);
    }
    return samples;
}

GLuint makeBuffer(GLsizeiptr bytes) {
    GLuint buffer = 0;
    glCreateBuffers(1, &buffer);
    glNamedBufferStorage(buffer, bytes, nullptr, 0);
    return buffer;
}

void drawSurface(std::span<char*> arguments) {
    const std::vector<float> samples = sampleTanglecube();
    GLuint volume = 0;
    glCreateTextures(GL_TEXTURE_3D, 1, &volume);
    glTextureStorage3D(volume, 1, GL_R32F, side, side, side);
    glTextureSubImage3D(volume, 0, 0, 0, 0, side, side, side, GL_RED, GL_FLOAT, samples.data());
    const GLuint vertices = makeBuffer(1 << 20);
    const GLuint indices = makeBuffer(1 << 20);

    // Once. The host comes first, as it loads OpenGL for the library.
    vitrine::FrameHost host(glfwGetProcAddress);
    vitrine::iso::Field field;
    vitrine::iso::Extractor extractor;
    extractor.writeTo(vitrine::gl::Buffer::borrow(vertices), vitrine::gl::Buffer::borrow(indices));

    // Whenever the field or the isovalue changes. Extraction needs no camera.
    {
        auto frame = host.beginFrame({});
        field.use(frame, vitrine::gl::Texture::borrow(volume, vitrine::gl::Filter::Linear), glm::mat4(1.0F));
        extractor.update(frame, field, {.iso = 0.0F});
    }

    // The renderer's own pass. The count of indices stays on the GPU, in an indirect command.
    GLuint layout = 0;
    glCreateVertexArrays(1, &layout);
    glVertexArrayVertexBuffer(layout, 0, vertices, 0, sizeof(glm::vec4));
    glVertexArrayAttribFormat(layout, 0, 3, GL_FLOAT, GL_FALSE, 0);
    glEnableVertexArrayAttrib(layout, 0);
    glVertexArrayElementBuffer(layout, indices);
    const glm::mat4 gridToClip = glm::perspective(glm::radians(40.0F), float{width} / height, 10.0F, 400.0F) *
                                 glm::lookAt(glm::vec3(100.0F, 85.0F, 140.0F), glm::vec3(30.0F), {0.0F, 1.0F, 0.0F});
    const example::Target picture(GL_RGBA8);
    glClearColor(0.5F, 0.5F, 0.5F, 1.0F);
    picture.begin();
    glUseProgram(example::loadProgram("surface"));
    glUniformMatrix4fv(0, 1, GL_FALSE, &gridToClip[0].x);
    glBindVertexArray(layout);
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, extractor.mesh().totals.name());
    glDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, nullptr);

    example::writePng(arguments[0], picture.color, 3);
    std::cout << extractor.figures().totals.triangles << " triangles\n";
    if (arguments.size() > 1) {
        std::ofstream raw(arguments[1], std::ios::binary);
        raw.exceptions(std::ios::failbit | std::ios::badbit);
        raw.write(reinterpret_cast<const char*>(samples.data()), std::ssize(samples) * std::streamsize{sizeof(float)});
    }
}

} // namespace

int main(int argc, char** argv) {
    return example::runInContext({argv, argv + argc}, "marching_cubes PICTURE.png [FIELD_64x64x64_float32.raw]",
                                 drawSurface);
}
