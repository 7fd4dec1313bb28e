// The tests' figures and goldens are llvmpipe's, so they and the programs that they start use it even beside a GPU.
// tests/CMakeLists.txt sets the same for the tests that run the program directly.

#include <cstdlib>

namespace vitrine::test {
namespace {

[[maybe_unused]] const bool llvmpipeSelected = setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1) == 0 &&
                                               setenv("GALLIUM_DRIVER", "llvmpipe", 1) == 0 &&
                                               setenv("__GLX_VENDOR_LIBRARY_NAME", "mesa", 1) == 0;

} // namespace
} // namespace vitrine::test
