#include "scene/registry.hpp"
#include "support/catch.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "showcase: each switch takes its technique's passes, and its share of the picture, away") {
    SceneFixture fixture("showcase");
    const Size size{160, 90};
    const auto runs = [&](std::string_view group) {
        glFinish();
        return std::ranges::any_of(fixture.runner().timing().passes,
                                   [&](const gl::PassTime& pass) { return pass.name.starts_with(group); });
    };
    const FloatImage whole = toFloat(fixture.picture(size));
    CHECK(fixture.counter("lights") >= 200.0);
    for (const auto& [name, group] : {std::pair("terrain", "terrain/"), std::pair("shadows", "shadow/"),
                                      std::pair("ao", "ao/"), std::pair("lanterns", "lighting/"),
                                      std::pair("isosurface", "extract/"), std::pair("particles", "particles/")}) {
        INFO(name);
        fixture.runner().drawStill({.size = size, .mode = FrameMode::Uncached});
        CHECK(runs(group));
        CHECK(distanceBetween(toFloat(fixture.set({fmt::format("{}=false", name)}).picture(size)), whole) > 1e-3);
        CHECK_FALSE(runs(group));
        fixture.set({fmt::format("{}=true", name)});
    }
}

TEST_CASE_METHOD(Gl, "showcase: its occlusion and shadows are nearer to ray tracing than none") {
    SceneFixture fixture("showcase");
    const Size size{240, 135};
    for (const char* buffer : {"ao", "shadow"}) {
        // The rays do not see the melt.
        const FloatImage truth =
            fixture.set({"method=reference", "isosurface=false", "particles=false"}).buffer(buffer, size);
        CHECK(distanceBetween(fixture.set({"method=realtime"}).buffer(buffer, size), truth) <
              0.6 * distanceBetween(fixture.set({"method=plain"}).buffer(buffer, size), truth));
    }
}

TEST_CASE("showcase: it comes first, and refuses a file by name") {
    CHECK(allScenes().front().id == "showcase");
    CHECK(defaultScene().id == "ssao");
    CHECK_THROWS_WITH(SceneInstance::open(findScene("showcase"), {}, {.input = "mine.obj"}),
                      has("mine.obj") && has("another scene"));
}

} // namespace vitrine::test
