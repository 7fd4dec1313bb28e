#pragma once

#include "inspect/gl_hooks.hpp"

#include <string>

namespace vitrine::test {

class GlHooks : public inspect::GlHooks {
public:
    /// Keeps pass() up to date.
    void followPasses() {
        replace<glPushDebugGroup>([this](auto real, GLenum source, GLuint id, GLsizei length, const GLchar* name) {
            pass_.assign(name, static_cast<std::size_t>(length));
            real(source, id, length, name);
        });
    }
    [[nodiscard]] const std::string& pass() const { return pass_; }

private:
    std::string pass_;
};

} // namespace vitrine::test
