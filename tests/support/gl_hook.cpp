#include "support/gl_hook.hpp"

namespace vitrine::test {

GlHooks::~GlHooks() {
    for (; !undo_.empty(); undo_.pop_back()) {
        undo_.back()();
    }
}

void GlHooks::aroundDraws(const std::function<void(const std::function<void()>&)>& around) {
    const auto draw = [around](auto real, auto... arguments) { around([&] { real(arguments...); }); };
    replace<glDrawArrays>(draw);
    replace<glDrawArraysInstanced>(draw);
    replace<glDrawArraysInstancedBaseInstance>(draw);
    replace<glDrawArraysIndirect>(draw);
    replace<glDrawElements>(draw);
    replace<glDrawElementsBaseVertex>(draw);
    replace<glDrawElementsIndirect>(draw);
    replace<glDrawElementsInstanced>(draw);
    replace<glDrawElementsInstancedBaseInstance>(draw);
    replace<glDrawElementsInstancedBaseVertexBaseInstance>(draw);
    replace<glDrawTransformFeedback>(draw);
    replace<glMultiDrawArraysIndirect>(draw);
    replace<glMultiDrawElementsIndirect>(draw);
    replace<glDispatchCompute>(draw);
    replace<glDispatchComputeIndirect>(draw);
}

void GlHooks::followPasses() {
    replace<glPushDebugGroup>([this](auto real, GLenum source, GLuint id, GLsizei length, const GLchar* name) {
        pass_.assign(name, static_cast<std::size_t>(length));
        real(source, id, length, name);
    });
}

} // namespace vitrine::test
