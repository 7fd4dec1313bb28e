#include "io/data_paths.hpp"
#include "io/editor.hpp"
#include "open_session.hpp"
#include "scene/tour.hpp"
#include "support/process.hpp"

namespace vitrine::test {
namespace {

class ForkedShader : public OpenSession {
public:
    /// Makes the fork of FXAA paint this colour.
    void paintWith(const std::string& color) const {
        const std::string text = io::readFile(fork);
        io::writeFile(fork, text.substr(0, text.find("layout(")) +
                                "layout(location = 0) out vec4 shown;\nvoid main() { shown = " + color + "; }\n");
    }

    static int redOf(Runner& runner) { return captureDisplayed(runner).at(0, 0); }

    std::filesystem::path fork = folder.path() / "data/vitrine/forks/common/fxaa.frag";
};

} // namespace

TEST_CASE_METHOD(ForkedShader,
                 "a fork draws the same until it is edited, has its sliders, and side B can be the original") {
    const std::string original = io::readFile(io::shaderDirectory() / "common/fxaa.frag");
    rest();
    const ByteImage before = captureDisplayed(session.runner());
    forkShader("common/fxaa.frag");
    parameter("shaders").assign("forked");
    session.compareWith({{"shaders", "original"}});
    rest();
    CHECK(captureDisplayed(session.runner()) == before);

    paintWith("vec4(spare.b)");
    forkShader("common/fxaa.frag"); // It keeps the edit.
    parameter("spare-b").assign(0.2F);
    awaitShaders();
    CHECK(redOf(session.runner()) == 51);
    CHECK(captureDisplayed(session.sideB()->runner()) == before);
    CHECK(session.error().metrics().value_or(measure::Metrics()).mae > 0.05);
    CHECK(io::readFile(io::shaderDirectory() / "common/fxaa.frag") == original);
    CHECK_THROWS_WITH(forkShader("ssao/gtao_uniforms.glsl"), has("rebuild"));

    const auto compare = [&](const char* shaders) {
        return runVitrine({"compare", "ssao", "--input", model, "--size", "16x16", "--set", shaders, "--vs",
                           "shaders=original", "--max-mae", "0"})
            .status;
    };
    CHECK((compare("shaders=forked") == 1 && compare("shaders=original") == 0));

    session.showPreset(findPreset(findScene("ssao"), "hbao"));
    rest();
    CHECK(redOf(session.runner()) == 51);
    std::filesystem::remove(fork);
    awaitShaders();
    CHECK(captureDisplayed(session.runner()) == captureDisplayed(session.sideB()->runner()));
}

TEST_CASE_METHOD(ForkedShader, "a pinned side B keeps its shaders when they are edited") {
    forkShader("common/fxaa.frag");
    paintWith("vec4(0.2)");
    parameter("shaders").assign("forked");
    session.pinAsSideB();
    rest();
    paintWith("vec4(0.6)");
    awaitShaders();
    CHECK((redOf(session.runner()) == 153 && redOf(session.sideB()->runner()) == 51));
    CHECK(session.error().metrics().value_or(measure::Metrics()).mae == near(0.4, 1e-3));
}

TEST_CASE_METHOD(ForkedShader, "a broken fork is named with its line, and neither takes the scene away nor bars it") {
    forkShader("common/fxaa.frag");
    paintWith("nonsense");
    parameter("shaders").assign("forked");
    rest();
    CHECK_THAT(session.notices.current().at(0).text, has(fork.string() + ":"));
    CHECK((session.runner().hasPicture() && parameter("shaders").isDefault()));
    ui::Session next(
        {.instance = SceneInstance::open(findScene("ssao"), {}, {.input = model, .settings = {{"shaders", "forked"}}})},
        size);
    CHECK_THAT(next.notices.current().at(0).text, has("original shaders are shown"));
}

TEST_CASE_METHOD(OpenSession, "an edited fork reaches a pass whose result was being kept") {
    session.showScene(findScene("isosurface"));
    settle();
    forkShader("isosurface/generate.comp");
    parameter("shaders").assign("forked");
    rest();
    const ByteImage before = captureDisplayed(session.runner());
    std::string text = io::readFile(forkFileOf("isosurface/generate.comp"));
    io::writeFile(forkFileOf("isosurface/generate.comp"), text.replace(text.find("animation.time"), 0, "2.0 + "));
    awaitShaders();
    CHECK(captureDisplayed(session.runner()) != before);
}

TEST_CASE("the editor gets a file's name as one word, and its failure is reported") {
    const TempFolder folder;
    const std::filesystem::path file = folder.write("a b;$(false)'.frag", "text");
    io::Editor editor;
    setenv("VISUAL", ("cp -t " + folder / "copies").c_str(), 1);
    const auto failureWithin = [&editor](const std::function<bool()>& done) {
        std::optional<std::string> failure;
        for (int tries = 0; tries < 500 && !failure && !done(); ++tries) {
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
            failure = editor.takeFailure();
        }
        return failure.value_or("");
    };
    editor.open(file);
    CHECK_THAT(failureWithin([] { return false; }),
               has(file.string()) && has("VISUAL")); // There is no such folder yet.
    io::createDirectories(folder / "copies");
    editor.open(file);
    const auto copied = [&] { return std::filesystem::exists(folder.path() / "copies" / file.filename()); };
    CHECK((failureWithin(copied).empty() && copied()));
    unsetenv("VISUAL");
}

} // namespace vitrine::test
