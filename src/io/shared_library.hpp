#pragma once

#include <filesystem>
#include <memory>

namespace vitrine::io {

/// A library that is loaded when it is first needed, so that it adds nothing to the start of other runs.
class SharedLibrary {
public:
    /// `file` is where the build found it; if it is gone, the system looks for its name. Throws InputError.
    explicit SharedLibrary(const std::filesystem::path& file);

    /// Throws InputError if the library has no such function.
    template <class Function>
    [[nodiscard]] Function* find(const char* name) const {
        return reinterpret_cast<Function*>(addressOf(name));
    }

private:
    [[nodiscard]] void* addressOf(const char* name) const;

    std::filesystem::path name_;
    std::unique_ptr<void, int (*)(void*)> handle_;
};

} // namespace vitrine::io
