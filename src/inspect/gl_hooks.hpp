#pragma once

#include <glad/gl.h>

#include <functional>
#include <vector>

namespace vitrine::inspect {

/// Stands between the program and the driver, by replacing entries of glad's table while it lives.
/// The same type of call can be on an entry only once at a time.
class GlHooks {
public:
    GlHooks() = default;
    ~GlHooks();
    GlHooks(const GlHooks&) = delete;
    GlHooks& operator=(const GlHooks&) = delete;

    /// `call` gets the driver's function, and then the arguments: `replace<glFinish>([](auto real) { real(); })`.
    template <auto& Entry, class Call>
    void replace(const Call& call) {
        install<Entry>(Entry, call);
    }

    /// `around` gets a function that does the work, for every kind of draw and dispatch.
    template <class Around>
    void aroundDraws(const Around& around) {
        replaceEach<glDrawArrays, glDrawArraysInstanced, glDrawArraysInstancedBaseInstance, glDrawArraysIndirect,
                    glDrawElements, glDrawElementsBaseVertex, glDrawElementsIndirect, glDrawElementsInstanced,
                    glDrawElementsInstancedBaseInstance, glDrawElementsInstancedBaseVertex,
                    glDrawElementsInstancedBaseVertexBaseInstance, glDrawRangeElements, glDrawTransformFeedback,
                    glMultiDrawArrays, glMultiDrawArraysIndirect, glMultiDrawElements, glMultiDrawElementsIndirect,
                    glDispatchCompute, glDispatchComputeIndirect>(
            [around](auto real, auto... arguments) { around([&] { real(arguments...); }); });
    }

    template <auto&... Entries, class Call>
    void replaceEach(const Call& call) {
        (replace<Entries>(call), ...);
    }

private:
    template <auto& Entry, class Call, class Result, class... Arguments>
    void install(Result(GLAD_API_PTR* real)(Arguments...), const Call& call) {
        static std::function<Result(Arguments...)> current;
        current = [real, call](Arguments... arguments) { return call(real, arguments...); };
        Entry = [](Arguments... arguments) { return current(arguments...); };
        undo_.emplace_back([real] { Entry = real; });
    }

    std::vector<std::function<void()>> undo_;
};

inline GlHooks::~GlHooks() {
    for (; !undo_.empty(); undo_.pop_back()) {
        undo_.back()();
    }
}

} // namespace vitrine::inspect
