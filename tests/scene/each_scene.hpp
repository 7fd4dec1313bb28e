#pragma once

#include "support/scene_fixture.hpp"

#include <set>

/// For the tests that every scene gets with no code of its own.
namespace vitrine::test {

/// As CMake found them, because scenes may register themselves after the tests have.
[[nodiscard]] std::set<std::string> builtScenes();

/// Adds the test "SCENE: what" for each scene. It returns true, for use in a static's initialiser.
bool registerForEachScene(void (*test)(), const char* what, const char* tags = "");

[[nodiscard]] std::string sceneUnderTest();

/// A hash of the picture, every buffer and every counter. Fails the test if a value is not finite.
std::size_t fingerprint(Runner& runner, Size size);

/// Every choice, both sides of a toggle, both ends of a range, or a text's default and example.
[[nodiscard]] std::vector<Value> extremesOf(const Parameter& parameter);

} // namespace vitrine::test
