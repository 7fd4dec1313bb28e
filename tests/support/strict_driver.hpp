#pragma once

#include "support/gl_hook.hpp"

#include <map>
#include <set>

namespace vitrine::test {

/// Makes the driver as unforgiving as OpenGL allows. Storage that is new or invalidated holds NaN, and before each draw
/// it notes what the program declares and nothing backs.
class StrictDriver {
public:
    StrictDriver();

    /// Those since the last call, one a line; empty if there was none.
    [[nodiscard]] std::string takeFaults();

private:
    /// What a program needs at one binding.
    struct Need {
        std::string name;
        GLenum binding = 0; ///< The indexed state to ask for.
        GLint index = 0;
        GLint bytes = 0;
    };

    void poisonStorage();
    void audit();
    [[nodiscard]] static std::vector<Need> needsOf(GLuint program);

    std::map<GLuint, std::vector<Need>> needs_;
    std::set<std::string> faults_;
    GlHooks hooks_;
};

} // namespace vitrine::test
