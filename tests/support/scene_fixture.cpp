#include "support/scene_fixture.hpp"

#include "measure/metrics.hpp"
#include "platform/context_setup.hpp"
#include "platform/headless_context.hpp"
#include "scene/tour.hpp"

#include <numeric>

namespace vitrine::test {

Gl::Gl() {
    // Never destroyed: at exit the driver may already have run its own handlers.
    [[maybe_unused]] static const auto* const context = new gl::HeadlessContext(true);
}

Gl::~Gl() {
    for (const std::string& error : gl::takeDebugErrors()) {
        FAIL_CHECK("OpenGL error: " << error);
    }
}

SceneFixture::SceneFixture(std::string_view scene, const Preset& overrides)
    : runner_(SceneInstance::open(findScene(scene), findPreset(findScene(scene), "default"), overrides)) {}

SceneFixture& SceneFixture::set(const std::vector<std::string>& settings) {
    std::vector<Assignment> assignments;
    std::ranges::transform(settings, std::back_inserter(assignments), Assignment::parse);
    instance().parameters().assign(assignments);
    return *this;
}

FloatImage SceneFixture::buffer(std::string_view name, Size size) {
    runner_.drawStill({.size = size, .inspected = name});
    return captureValues(runner_, name);
}

ByteImage SceneFixture::picture(Size size) {
    runner_.drawStill({.size = size});
    return captureDisplayed(runner_);
}

double SceneFixture::counter(std::string_view name) const {
    const auto found = std::ranges::find(runner_.outputs().counters, name, &Counter::name);
    if (found == runner_.outputs().counters.end()) {
        throw std::out_of_range(fmt::format("the frame has no counter '{}'", name));
    }
    return found->value;
}

std::string objOf(const std::vector<Quad>& quads) {
    std::string text;
    for (const Quad& quad : quads) {
        for (const glm::vec3 corner : quad) {
            text += fmt::format("v {} {} {}\n", corner.x, corner.y, corner.z);
        }
        text += "f -4 -3 -2 -1\n";
    }
    return text;
}

FloatImage cropOf(const FloatImage& image, glm::ivec2 corner, Size size) {
    FloatImage crop(size, image.channels());
    for (int y = 0; y < size.height; ++y) {
        const auto start = static_cast<std::size_t>(corner.x) * static_cast<std::size_t>(image.channels());
        std::ranges::copy(image.row(corner.y + y).subspan(start, crop.row(y).size()), crop.row(y).begin());
    }
    return crop;
}

FloatImage middleOf(const FloatImage& image, Size size) {
    return cropOf(image, {(image.width() - size.width) / 2, (image.height() - size.height) / 2}, size);
}

double meanOf(const FloatImage& image) {
    return std::accumulate(image.values().begin(), image.values().end(), 0.0) /
           static_cast<double>(image.values().size());
}

double leastOf(const FloatImage& image) {
    return std::ranges::min(image.values());
}

double maxOf(const FloatImage& image) {
    return std::ranges::max(image.values());
}

double distanceBetween(const FloatImage& a, const FloatImage& b) {
    return measure::compareImages(a, b).mae;
}

} // namespace vitrine::test
