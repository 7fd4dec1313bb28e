#pragma once

#include <glad/gl.h>

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace vitrine::test {

/// Stands between the code under test and the driver, by replacing entries of glad's table while it lives.
/// An entry can be replaced by only one of these at a time.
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
    void aroundDraws(const std::function<void(const std::function<void()>&)>& around);

    /// Keeps pass() up to date.
    void followPasses();
    [[nodiscard]] const std::string& pass() const { return pass_; }

private:
    template <auto& Entry, class Call, class Result, class... Arguments>
    void install(Result (*real)(Arguments...), const Call& call) {
        static std::function<Result(Arguments...)> current;
        current = [real, call](Arguments... arguments) { return call(real, arguments...); };
        Entry = [](Arguments... arguments) { return current(arguments...); };
        undo_.emplace_back([real] { Entry = real; });
    }

    std::vector<std::function<void()>> undo_;
    std::string pass_;
};

} // namespace vitrine::test
