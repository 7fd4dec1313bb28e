#include "io/shared_library.hpp"

#include "core/error.hpp"

#include <dlfcn.h>

namespace vitrine::io {
namespace {

/// Debian's name for it: libtiff6 for libtiff.so.6.
std::string packageOfLibrary(std::string soname) {
    const std::size_t at = soname.find(".so.");
    return at == std::string::npos ? soname : soname.erase(at, 4);
}

} // namespace

SharedLibrary::SharedLibrary(const std::filesystem::path& file) : name_(file.filename()), handle_(nullptr, dlclose) {
    // Its code stays mapped once it is closed, since another thread may be running it while the program exits.
    constexpr int flags = RTLD_LAZY | RTLD_LOCAL | RTLD_NODELETE;
    handle_.reset(dlopen(file.c_str(), flags));
    if (!handle_) {
        handle_.reset(dlopen(name_.c_str(), flags));
    }
    if (!handle_) {
        throw InputError("its reader cannot be loaded ({}); install {}", dlerror(), packageOfLibrary(name_.string()));
    }
}

void* SharedLibrary::addressOf(const char* name) const {
    void* address = dlsym(handle_.get(), name);
    if (address == nullptr) {
        throw InputError("{} lacks {}; install {} again", name_.string(), name, packageOfLibrary(name_.string()));
    }
    return address;
}

} // namespace vitrine::io
