#include "support/late_gpu.hpp"

#include "gl/driver.hpp"

namespace vitrine::test {
namespace {

bool& driverIsSoftware() {
    return const_cast<gl::Driver&>(gl::driver()).software;
}

} // namespace

LateGpu::LateGpu(int framesBehind) : lag(framesBehind), wasSoftware_(std::exchange(driverIsSoftware(), false)) {
    hooks_.replace<glQueryCounter>([this](auto real, GLuint query, GLenum target) {
        stamps_[query] = frame_;
        real(query, target);
    });
    hooks_.replace<glGetQueryObjectui64v>([this](auto real, GLuint query, GLenum what, GLuint64* value) {
        real(query, GL_QUERY_RESULT, value);
        const bool ready = !stamps_.contains(query) || isReady(stamps_[query]);
        if (what == GL_QUERY_RESULT_AVAILABLE) {
            *value = ready ? 1 : 0;
        } else if (!ready) {
            ++waits;
        }
    });
    hooks_.replace<glDeleteQueries>([this](auto real, GLsizei count, const GLuint* queries) {
        std::for_each_n(queries, count, [this](GLuint query) { stamps_.erase(query); });
        real(count, queries);
    });
    hooks_.replace<glFenceSync>([this](auto real, GLenum condition, GLbitfield flags) {
        GLsync fence = real(condition, flags);
        fences_[fence] = frame_;
        return fence;
    });
    hooks_.replace<glClientWaitSync>([this](auto real, GLsync fence, GLbitfield flags, GLuint64 timeout) -> GLenum {
        return timeout > 0 || isReady(fences_[fence]) ? real(fence, flags, GL_TIMEOUT_IGNORED) : GL_TIMEOUT_EXPIRED;
    });
    hooks_.replace<glFinish>([this](auto real) {
        ++waits;
        real();
    });
}

LateGpu::~LateGpu() {
    driverIsSoftware() = wasSoftware_;
}

} // namespace vitrine::test
