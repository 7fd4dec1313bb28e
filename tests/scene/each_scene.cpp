#include "each_scene.hpp"

#include "core/text.hpp"
#include "platform/context_setup.hpp"

#include <cmath>
#include <deque>

namespace vitrine::test {

std::set<std::string> builtScenes() {
    const std::vector<std::string> ids = split(VITRINE_BUILT_SCENES, ',');
    return {ids.begin(), ids.end()};
}

bool registerForEachScene(void (*test)(), const char* what, const char* tags) {
    static std::deque<std::string> names;
    for (const std::string& id : builtScenes()) {
        REGISTER_TEST_CASE(test, names.emplace_back(id + ": " + what).c_str(), tags);
    }
    return true;
}

std::string sceneUnderTest() {
    const std::string name = Catch::getResultCapture().getCurrentTestName();
    return name.substr(0, name.find(':'));
}

std::size_t fingerprint(Runner& runner, Size size) {
    runner.drawStill({.size = size, .inspected = "*"});
    const ByteImage picture = runner.picture().readBytes();
    std::string state(picture.values().begin(), picture.values().end());
    for (const ExposedBuffer& buffer : runner.outputs().buffers) {
        const FloatImage image = buffer.texture->read();
        const std::string_view bytes(reinterpret_cast<const char*>(image.values().data()), image.values().size_bytes());
        // A large buffer seldom changes, and need not be searched twice.
        static std::set<std::size_t> finite;
        const std::size_t hash = std::hash<std::string_view>()(bytes);
        if (finite.insert(hash).second &&
            !std::ranges::all_of(image.values(), [](float x) { return std::isfinite(x); })) {
            FAIL_CHECK("buffer " << buffer.info->name << " holds NaN or infinity");
        }
        state += std::to_string(hash);
    }
    for (const Counter& counter : runner.outputs().counters) {
        CHECK(std::isfinite(counter.value));
        state += fmt::format("{}{}", counter.name, counter.value);
    }
    CHECK(gl::takeDebugErrors().empty());
    return std::hash<std::string>()(state);
}

std::vector<Value> extremesOf(const Parameter& parameter) {
    switch (parameter.type()) {
    case ParameterType::Toggle:
        return {false, true};
    case ParameterType::Direction:
        return {glm::vec3(0.0F, 1.0F, 0.0F), glm::vec3(1.0F, 0.0F, 0.0F), glm::vec3(0.0F, -1.0F, 0.0F)};
    case ParameterType::Text:
        return {parameter.defaultValue(), parameter.example()};
    case ParameterType::Choice: {
        std::vector<Value> names;
        std::ranges::transform(parameter.options(), std::back_inserter(names), &Option::name);
        return names;
    }
    default:
        return {parameter.range().min, parameter.range().max};
    }
}

} // namespace vitrine::test
