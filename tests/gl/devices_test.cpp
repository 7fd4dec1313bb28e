#include "core/error.hpp"
#include "platform/devices.hpp"
#include "support/catch.hpp"

#include <cstdlib>

namespace vitrine::test {
namespace {

const std::vector<gl::Device> laptop{{.node = "/dev/dri/renderD128"},
                                     {.node = "/dev/dri/renderD129", .renderer = "NVIDIA GeForce RTX 3060/PCIe/SSE2"},
                                     {.node = "/dev/dri/renderD130", .renderer = "AMD Radeon RX 6600 (LLVM 15.0.6)"},
                                     {.software = true, .renderer = "llvmpipe (LLVM 15.0.6, 256 bits)"}};

} // namespace

TEST_CASE("a device is chosen by number, kind or name, and never guessed") {
    CHECK(gl::chooseDevice(laptop, "2") == 2);
    CHECK(gl::chooseDevice(laptop, "gpu") == 1);
    CHECK(gl::chooseDevice(laptop, "software") == 3);
    CHECK(gl::chooseDevice(laptop, "radeon") == 2);
    CHECK(gl::chooseDevice(laptop, "3060") == 1);
    CHECK_THROWS_WITH(gl::chooseDevice(laptop, "LLVM"), has("several"));
    for (const char* unknown : {"4", "-1", "intel", ""}) {
        CHECK_THROWS_AS(gl::chooseDevice(laptop, unknown), InputError);
    }
    CHECK_THROWS_AS(gl::chooseDevice(laptop, "0"), DriverError);
    CHECK_THROWS_AS(gl::chooseDevice(std::span(laptop).last(1), "gpu"), DriverError);
}

TEST_CASE("falling back to software is said only when a GPU was passed over unasked") {
    const auto warning = [](std::span<const gl::Device> devices, const char* renderer, const char* alwaysSoftware) {
        setenv("LIBGL_ALWAYS_SOFTWARE", alwaysSoftware, 1);
        const std::optional<std::string> text = gl::fallbackWarning(devices, renderer);
        setenv("LIBGL_ALWAYS_SOFTWARE", "1", 1);
        return text.value_or("");
    };
    CHECK_THAT(warning(laptop, "llvmpipe", "0"), has("/dev/dri/renderD128") && has("llvmpipe"));
    CHECK(warning(laptop, "llvmpipe", "true").empty());
    CHECK(warning(laptop, "AMD Radeon", "0").empty());
    CHECK(warning(std::span(laptop).last(1), "llvmpipe", "0").empty());
}

} // namespace vitrine::test
