#pragma once

#include "scene/capture.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

#include <array>

namespace vitrine::test {

/// The fixture of every test that uses GL: a headless context with debug output, in which any error fails the test.
struct Gl {
    Gl();
    ~Gl();
    Gl(const Gl&) = delete;
    Gl& operator=(const Gl&) = delete;
};

/// A scene opened from its default preset, to render stills of.
class SceneFixture {
public:
    explicit SceneFixture(std::string_view scene, const Preset& overrides = {});

    /// NAME=VALUE for each. They add up.
    SceneFixture& set(const std::vector<std::string>& settings);

    [[nodiscard]] FloatImage buffer(std::string_view name, Size size);
    [[nodiscard]] ByteImage picture(Size size);
    /// Of the last frame. Throws if there is no such counter.
    [[nodiscard]] double counter(std::string_view name) const;

    [[nodiscard]] Runner& runner() { return runner_; }
    [[nodiscard]] SceneInstance& instance() { return runner_.instance(); }

private:
    Runner runner_;
};

using Quad = std::array<glm::vec3, 4>;

/// The text of an OBJ file.
[[nodiscard]] std::string objOf(const std::vector<Quad>& quads);

[[nodiscard]] inline glm::vec3 colorAt(const FloatImage& image, glm::ivec2 pixel) {
    return {image.at(pixel.x, pixel.y, 0), image.at(pixel.x, pixel.y, 1), image.at(pixel.x, pixel.y, 2)};
}

/// The pixels from `corner`, counted from the top left.
[[nodiscard]] FloatImage cropOf(const FloatImage& image, glm::ivec2 corner, Size size);
[[nodiscard]] FloatImage middleOf(const FloatImage& image, Size size);
[[nodiscard]] double meanOf(const FloatImage& image);
[[nodiscard]] double leastOf(const FloatImage& image);
[[nodiscard]] double maxOf(const FloatImage& image);
/// The mean absolute difference.
[[nodiscard]] double distanceBetween(const FloatImage& a, const FloatImage& b);

} // namespace vitrine::test
