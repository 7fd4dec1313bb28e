#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/last_view.hpp"
#include "io/presets.hpp"
#include "pinned.hpp"
#include "scene/tour.hpp"
#include "support/studio.hpp"

#include <set>

namespace vitrine::test {
namespace {

/// As --set takes it.
std::string typed(const io::Json& value) {
    if (value.is_array()) {
        return fmt::format("{},{},{}", value[0].dump(), value[1].dump(), value[2].dump());
    }
    return value.is_string() ? value.get<std::string>() : value.dump();
}

/// Whether giving the parameter that value would change nothing.
bool holds(Parameter& parameter, const io::Json& value) {
    const Value before = parameter.value();
    parameter.assign(typed(value));
    const bool same = parameter.value() == before;
    parameter.assign(before);
    return same;
}

/// Every released parameter has what the file sets, or else its released default. Where a default has to change,
/// the format's version goes up, and reading a version 1 file supplies the old one.
void checkOpensWhole(Exhibit& exhibit, const io::Json& file) {
    const io::Json settings = file.value("settings", io::Json::object());
    for (const auto& entry : released().at("scenes").at(exhibit.info().id).at("parameters").items()) {
        Parameter& parameter = exhibit.parameters()[entry.key()];
        // These defaults follow the input.
        if (settings.contains(entry.key()) || !file.contains("input") || !parameter.isInContentUnits()) {
            INFO(entry.key() << " is " << toText(parameter.value()));
            CHECK(holds(parameter, settings.value(entry.key(), entry.value().at("default"))));
        }
    }
    CHECK(exhibit.time == file.value("time", 0.0));
    CHECK(exhibit.input().has_value() == file.contains("input"));
    const io::Json camera = file.value("camera", io::Json::object());
    CHECK(exhibit.camera.fovDegrees == camera.value("fov", exhibit.staging().camera.fovDegrees));
    for (std::size_t axis = 0; axis < 3 && camera.contains("eye"); ++axis) {
        CHECK(exhibit.pose().eye[static_cast<int>(axis)] == near(camera.at("eye")[axis], 1e-3));
        CHECK(exhibit.pose().target[static_cast<int>(axis)] == near(camera.at("target")[axis], 1e-3));
    }
}

/// Draws a frame, and strikes off the buffers and counters that it has.
void strikeOffOutputs(Runner& runner, std::set<std::string>& unseen) {
    runner.drawStill({.size = {16, 9}, .inspected = "*"}, 1);
    for (const ExposedBuffer& buffer : runner.outputs().buffers) {
        unseen.erase(buffer.info->name);
    }
    for (const Counter& counter : runner.outputs().counters) {
        unseen.erase(fmt::format("counter {}", counter.name));
    }
}

} // namespace

TEST_CASE("release: every scene has its parameters, and takes their values") {
    for (const auto& scene : released().at("scenes").items()) {
        Exhibit exhibit(findScene(scene.key()));
        for (const auto& entry : scene.value().at("parameters").items()) {
            INFO(scene.key() << ": " << entry.key());
            const io::Json& was = entry.value();
            Parameter& parameter = exhibit.parameters()[entry.key()];
            CHECK(parameter.typeName() == was.at("type").get<std::string>());
            io::Json values = was.value("choices", io::Json::array());
            for (const char* key : {"min", "max", "default"}) {
                values.push_back(was.value(key, was.at("default")));
            }
            for (const io::Json& value : values) {
                CHECK_NOTHROW(parameter.assign(typed(value)));
            }
        }
    }
}

TEST_CASE_METHOD(Gl,
                 "release: its presets open whole, keep their names, and between them make every buffer and counter") {
    // For the buffers that no released preset makes.
    const std::multimap<std::string, std::string> extraSettings{{"ssao", "method=hbao msaa=true"}};
    const TempFolder folder;
    std::filesystem::create_directory_symlink(io::assetDirectory() / "volumes", folder / "volumes");
    for (const auto& scene : released().at("scenes").items()) {
        const SceneInfo& info = findScene(scene.key());
        auto unseen = scene.value().at("buffers").get<std::set<std::string>>();
        for (const std::string counter : scene.value().at("counters")) {
            unseen.insert("counter " + counter);
        }
        std::optional<Runner> runner;
        for (const auto& entry : scene.value().at("presets").items()) {
            INFO(info.id << "/" << entry.key());
            CHECK_NOTHROW(findPreset(info, entry.key()));
            const Preset preset = io::readPreset(folder.write("presets/scene/p.json", entry.value().dump()));
            if (runner && runner->exhibit().input() == preset.input) {
                runner->exhibit().apply(preset);
            } else {
                runner.emplace(Exhibit::open(info, preset));
            }
            checkOpensWhole(runner->exhibit(), entry.value());
            if (!unseen.empty()) {
                strikeOffOutputs(*runner, unseen);
            }
        }
        for (auto [extra, end] = extraSettings.equal_range(info.id); extra != end; ++extra) {
            for (const std::string& setting : split(extra->second, ' ')) {
                runner->exhibit().parameters().assign(std::vector{Assignment::parse(setting)});
            }
            strikeOffOutputs(*runner, unseen);
        }
        INFO(info.id);
        CAPTURE(unseen);
        CHECK(unseen.empty());
    }
}

TEST_CASE("release: its last view opens whole") {
    const TempFolder state;
    const std::string text = io::readFile(releaseFolder() / "last-view.json");
    state.write("vitrine/last-view.json", text);
    state.write("vitrine/model.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    REQUIRE(setenv("XDG_STATE_HOME", state.path().c_str(), 1) == 0);
    const std::optional<Preset> view = io::readLastView();
    unsetenv("XDG_STATE_HOME");
    REQUIRE(view.has_value());
    CHECK(view->scene == "cascaded-shadows");
    checkOpensWhole(*Exhibit::open(findScene(view->scene), *view), io::Json::parse(text));
}

} // namespace vitrine::test
