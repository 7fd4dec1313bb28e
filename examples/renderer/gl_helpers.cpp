#include "gl_helpers.hpp"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

#include <fstream>
#include <iostream>
#include <stdexcept>
#include <vector>

namespace example {

int runInContext(std::span<char*> commandLine, const char* usage, const std::function<void(std::span<char*>)>& run) {
    if (commandLine.size() < 2 || commandLine.size() > 3) {
        std::cerr << "Usage: " << usage << '\n';
        return 2;
    }
    int status = 0;
    try {
        glfwInit();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        GLFWwindow* window = glfwCreateWindow(width, height, "Example", nullptr, nullptr);
        if (window == nullptr) {
            throw std::runtime_error("there is no display with OpenGL 4.5");
        }
        glfwMakeContextCurrent(window);
        gladLoadGL(glfwGetProcAddress);
        run(commandLine.subspan(1));
        if (glGetError() != GL_NO_ERROR) {
            throw std::runtime_error("OpenGL reported an error");
        }
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        status = 1;
    }
    glfwTerminate();
    return status;
}

GLuint loadProgram(const std::string& name) {
    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        std::ifstream file(EXAMPLE_SHADERS "/" + name + (stage == GL_VERTEX_SHADER ? ".vert" : ".frag"));
        const std::string text(std::istreambuf_iterator<char>(file), {});
        const char* source = text.c_str();
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &source, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked != GL_TRUE) {
        throw std::runtime_error(EXAMPLE_SHADERS "/" + name + ": the shaders are missing, or do not compile");
    }
    return program;
}

Target::Target(GLenum colorFormat) {
    glCreateTextures(GL_TEXTURE_2D, 1, &color);
    glTextureStorage2D(color, 1, colorFormat, width, height);
    glCreateTextures(GL_TEXTURE_2D, 1, &depth);
    glTextureStorage2D(depth, 1, GL_DEPTH_COMPONENT24, width, height);
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, color, 0);
    glNamedFramebufferTexture(framebuffer, GL_DEPTH_ATTACHMENT, depth, 0);
}

void Target::begin() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, width, height);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void writePng(const char* file, GLuint texture, int channels) {
    const int bytes = width * height * channels;
    std::vector<unsigned char> pixels(static_cast<std::size_t>(bytes));
    glGetTextureImage(texture, 0, channels == 1 ? GL_RED : GL_RGB, GL_UNSIGNED_BYTE, bytes, pixels.data());
    stbi_flip_vertically_on_write(1);
    if (stbi_write_png(file, width, height, channels, pixels.data(), 0) == 0) {
        throw std::runtime_error(std::string(file) + ": cannot be written");
    }
}

} // namespace example
