// What the panels show, apart from drawing it.

#include "support/catch.hpp"
#include "support/temp_folder.hpp"
#include "ui/cost_history.hpp"
#include "ui/inspector/glsl_highlighting.hpp"
#include "ui/light_gizmos.hpp"
#include "ui/search.hpp"

namespace vitrine::test {
namespace {

float areaOf(const ui::Rect& rectangle) {
    return rectangle.empty() ? 0.0F : rectangle.size().x * rectangle.size().y;
}

float overlapOf(const ui::Rect& one, const ui::Rect& other) {
    return areaOf({glm::max(one.min, other.min), glm::min(one.max, other.max)});
}

} // namespace

TEST_CASE("the panels and the picture tile the window at any size, and both sides of a split are whole") {
    const auto [window, em] = GENERATE(std::pair(glm::vec2(1366, 768), 16.0F), std::pair(glm::vec2(3840, 2160), 32.0F),
                                       std::pair(glm::vec2(400, 240), 16.0F), std::pair(glm::vec2(800, 1400), 16.0F));
    const ui::Layout layout = GENERATE(ui::Layout(), ui::Layout{{900.0F, false}, {900.0F, false}, 9.0F});
    const ui::Drawer drawer = GENERATE(ui::Drawer::None, ui::Drawer::Inspector, ui::Drawer::Slices);
    const ui::Regions r = ui::arrange(layout, window, em, drawer);
    float covered = 0.0F;
    for (const ui::Rect& panel :
         {r.menuBar, r.left, r.leftRail, r.right, r.rightRail, r.inspector, r.inspectorRail, r.tourBar, r.slices}) {
        CHECK(overlapOf(panel, r.free) == 0.0F);
        covered += areaOf(panel);
    }
    CHECK(covered + areaOf(r.free) == window.x * window.y);
    const auto [a, b] = ui::placePictures(r.free, true);
    CHECK((a.size() == b.size() && overlapOf(a, b) == 0.0F));
    for (const ui::Rect& picture : {a, b, ui::placePictures(r.free, false)[0]}) {
        CHECK((areaOf(picture) > 0.0F && overlapOf(picture, r.free) == areaOf(picture)));
        CHECK(picture.size().x + 1.0F >= 1.5F * (picture.size().y - 1.0F));
    }
}

TEST_CASE("a layout comes back from its file, and a bad one is named") {
    const TempFolder folder;
    const ui::Layout layout{{25.5F, true}, {14.0F}, 0.3F, 1.25F};
    ui::writeLayout(folder / "state/layout.json", layout);
    CHECK(ui::readLayout(folder / "state/layout.json") == layout);
    CHECK(ui::readLayout(folder / "none.json") == ui::Layout());
    for (const char* text : {"", "[1]", R"({"version": 2})", R"({"version": 1, "left": {"width": "wide"}})"}) {
        CHECK_THROWS_WITH(ui::readLayout(folder.write("bad.json", text)), has("bad.json"));
    }
}

TEST_CASE("search finds methods, usual names, parameters and authors, and opens on the match") {
    const ui::SearchIndex index;
    const auto opened = [&index](const char* query) {
        const ui::Findable& best = *index.find(query, findScene("terrain")).at(0);
        SceneInstance instance(*best.scene);
        ui::bringIntoEffect(best, instance);
        return fmt::format("{} {} {}", best.scene->id, best.parameter, toText(instance.parameters()["method"].value()));
    };
    CHECK(opened("gtao") == "ssao method gtao");
    CHECK(opened("SSR") == "reflections method screen-space");
    CHECK(opened("bloom") == "camera-effects glow bokeh");
    CHECK(opened("mendez") == "ssao method gather");
    CHECK(opened("Szécsi photon") == "indirect-light method instant-radiosity");
    CHECK(opened("angle bi") == "ssao hbao-angle-bias hbao");
    CHECK(opened("exposure") == "terrain exposure adaptive");
    CHECK(opened("Many lights") == "light-prepass  prepass");
    CHECK(index.find("gtao zebra", findScene("terrain")).empty());
    CHECK(index.find(" ,\xC3", findScene("terrain")).empty());
}

TEST_CASE("a parameter that a search opens is in effect, unless it needs a file") {
    for (const SceneInfo& scene : allScenes()) {
        const std::unique_ptr<SceneInstance> opened = SceneInstance::open(scene, {});
        SceneInstance& instance = *opened;
        for (const Parameter& parameter : instance.parameters()) {
            instance.parameters().reset();
            ui::bringIntoEffect({.kind = ui::Findable::Kind::Parameter, .parameter = parameter.name()}, instance);
            INFO(scene.id << " " << parameter.name());
            CHECK((parameter.applies() || parameter.needsFile()));
        }
    }
}

TEST_CASE("the cost table's rows add up as printed, whatever the frames did") {
    std::vector<gl::FrameTiming> frames;
    for (int frame = 0; frame < 7; ++frame) {
        // Each frame has its spike in another pass, and the last stalls.
        gl::FrameTiming& timing = frames.emplace_back(gl::FrameTiming{.milliseconds = frame == 6 ? 900.0 : 1.0});
        for (int pass = 0; const char* name : {"a/x", "b/x", "a/y", "c/x", "c/y", "c/z", "a/z"}) {
            timing.passes.push_back({name, pass++ == frame ? 9.004 : 1.004});
            timing.milliseconds += timing.passes.back().milliseconds;
        }
    }
    const ui::CostTable table = ui::costTableOf(frames, 3.0);
    const auto printed = [](double milliseconds, double copies) {
        return glm::i64vec2(std::llround(100.0 * milliseconds), std::llround(10.0 * copies));
    };
    glm::i64vec2 total(0);
    for (const ui::CostTable::Group& group : table.groups) {
        glm::i64vec2 sum(0);
        for (const ui::CostRow& pass : group.passes) {
            sum += printed(pass.milliseconds, pass.copies);
        }
        CHECK(sum == printed(group.milliseconds, group.copies));
        total += sum;
    }
    CHECK(total == printed(table.frame.milliseconds, table.frame.copies));
    CHECK(total == printed(16.028, 16.028 / 3.0));
    CHECK((table.groups.size() == 4 && table.groups[0].passes.size() == 3));
    CHECK(table.groups.back().milliseconds == near(1.0, 0.011));
}

TEST_CASE("costs are those of the present settings, though timings arrive late") {
    ui::CostHistory history;
    history.noteChange(1, {8, 8});
    history.noteChange(6, {16, 16});
    const auto typicalAfter = [&history](std::initializer_list<std::uint64_t> frames) {
        for (const std::uint64_t frame : frames) {
            history.record({.frame = frame});
        }
        return std::pair(history.typicalFrames().size(), history.typicalSize().width);
    };
    CHECK(typicalAfter({1, 2, 3, 4, 4}) == std::pair(std::size_t{3}, 8));
    CHECK(typicalAfter({5, 6}) == std::pair(std::size_t{1}, 16));
    CHECK(typicalAfter({7, 8}) == std::pair(std::size_t{2}, 16));
}

TEST_CASE("GLSL is highlighted by token, and no text is lost") {
    using enum ui::TokenKind;
    const auto lines = ui::highlightGlsl("#define A 1 // é\r\nif (image2) /* a\nb */\tuvec2 v = f(1.5e-3, gl_X.x2);\n");
    REQUIRE(lines.size() == 3);
    CHECK(lines[0] == std::vector<ui::Token>{{Directive, "#define A 1 "}, {Comment, "// é"}});
    CHECK((lines[1].front() == ui::Token{Keyword, "if"} && lines[1].back() == ui::Token{Comment, "/* a"}));
    CHECK(lines[2] == std::vector<ui::Token>{{Comment, "b */"},
                                             {Plain, "    "},
                                             {Type, "uvec2"},
                                             {Plain, " v = "},
                                             {Call, "f"},
                                             {Plain, "("},
                                             {Number, "1.5e-3"},
                                             {Plain, ", "},
                                             {BuiltIn, "gl_X"},
                                             {Plain, ".x2);"}});
}

TEST_CASE("the sky's dial has the view upwards and the zenith in its middle") {
    const glm::vec3 east(1.0F, 0.0F, 0.0F);
    CHECK(glm::distance(ui::onSkyDial({3, 3, 0}, east), glm::vec2(0.0F, -0.5F)) < 1e-6F);
    CHECK(glm::distance(ui::onSkyDial({0, 0, 1}, east), glm::vec2(1.0F, 0.0F)) < 1e-6F);
    const glm::vec3 low = glm::normalize(glm::vec3(-0.3F, -0.1F, 0.8F));
    CHECK(glm::distance(ui::fromSkyDial(ui::onSkyDial(low, east), east), low) < 1e-6F);
}

} // namespace vitrine::test
