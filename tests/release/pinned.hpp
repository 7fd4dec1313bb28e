#pragma once

#include "core/build_info.hpp"
#include "io/files.hpp"
#include "io/json.hpp"

/// The tests in this folder fail if something that a release offered stops working. Mend the product, not the tests or
/// the files beside them, which are as the release wrote them.
namespace vitrine::test {

[[nodiscard]] inline std::filesystem::path releaseFolder() {
    return std::filesystem::path(build::sourceDirectory) / "tests" / "release" / "0.1.0";
}

/// As scripts/pin-release wrote it.
[[nodiscard]] inline const io::Json& released() {
    static const io::Json interface = io::Json::parse(io::readFile(releaseFolder() / "interface.json"));
    return interface;
}

} // namespace vitrine::test
