#include "support/loop_meter.hpp"

#include "core/text.hpp"
#include "gl/watchdog.hpp"

#include <fmt/format.h>

#include <array>

namespace vitrine::test {
namespace {

constexpr GLuint meterBinding = 15;

/// The project's loops all open their body with a brace on the same line.
std::string metered(const std::string& source, GLint stage) {
    const auto has = [&source](const char* word) { return source.find(word) != std::string::npos; };
    // A shader that writes to memory would otherwise run for fragments that the depth test spares.
    const bool early = stage == GL_FRAGMENT_SHADER && !has("gl_FragDepth") && !has("discard");
    std::string text;
    for (std::string& line : split(source, '\n')) {
        const std::string_view code = trim(line);
        if (code.starts_with("#version")) {
            line += fmt::format(
                "\nlayout(std430, binding = {}) buffer Meter {{ uint meterLow; uint meterHigh; }};\n"
                "uint meterCount = 1u;\n"
                "void meterReport() {{\n"
                "    if (atomicAdd(meterLow, meterCount) + meterCount < meterCount) atomicAdd(meterHigh, 1u);\n"
                "}}\n{}#define main meteredMain",
                meterBinding, early ? "layout(early_fragment_tests) in;\n" : "");
        } else if (code.starts_with("for (") || code.starts_with("while (") || code.starts_with("do {")) {
            line.replace(line.rfind('{'), 1, "{ ++meterCount;");
        } else if (code == "discard;") {
            line = "meterReport(); discard;";
        }
        text += line + '\n';
    }
    return text + "#undef main\nvoid main() { meteredMain(); meterReport(); }\n";
}

} // namespace

LoopMeter::LoopMeter() : realLimit_(gl::iterationLimit()), limit_(realLimit_) {
    hooks_.followPasses();
    hooks_.replace<glViewport>([this](auto real, GLint x, GLint y, GLsizei width, GLsizei height) {
        gl::iterationLimit() = Size{width, height}.area() > 2 * frame_.area() ? realLimit_ : limit_;
        real(x, y, width, height);
    });
    hooks_.replace<glPopDebugGroup>([this](auto real) {
        gl::iterationLimit() = limit_;
        real();
    });
    hooks_.replace<glShaderSource>([](auto real, GLuint shader, GLsizei count, const GLchar* const* texts,
                                      const GLint* lengths) {
        GLint stage = 0;
        glGetShaderiv(shader, GL_SHADER_TYPE, &stage);
        const bool counted = stage == GL_FRAGMENT_SHADER || stage == GL_COMPUTE_SHADER || stage == GL_GEOMETRY_SHADER;
        const std::string text = counted ? metered(*texts, stage) : *texts;
        const char* pointer = text.c_str();
        real(shader, count, &pointer, lengths);
    });
    hooks_.aroundDraws([this](const auto& draw) {
        std::array<GLuint, 2> words{};
        glNamedBufferSubData(total_.name(), 0, sizeof(words), words.data());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, meterBinding, total_.name());
        draw();
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
        glFinish();
        glGetNamedBufferSubData(total_.name(), 0, sizeof(words), words.data());
        double& longest = longest_[hooks_.pass()];
        longest = std::max(longest, words[0] + (0x1p32 * words[1]));
    });
}

LoopMeter::~LoopMeter() {
    gl::iterationLimit() = realLimit_;
}

void LoopMeter::lowerLimit(double limit, Size frame) {
    gl::iterationLimit() = limit_ = limit;
    frame_ = frame;
}

} // namespace vitrine::test
