#include "scene/parameters.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

enum class Shape { Box, Ball };

struct Declared {
    Declared() {
        parameters.choice("shape", shape, {{Shape::Box, "box"}, {Shape::Ball, "ball"}}, "");
        parameters.integer("count", count, {1, 8}, "");
        parameters.number("share", fraction, {0.1F, 1.0F}, "");
        parameters.direction("sun", sun, "");
        parameters.group("Ball", [this] { return shape == Shape::Ball; });
        parameters.toggle("hollow", hollow, "");
        parameters.length("wall", wall, {0.1F, 2.0F}, "").when([this] { return hollow; });
    }

    void set(const std::string& text) { parameters.assign(std::vector{Assignment::parse(text)}); }

    Shape shape = Shape::Box;
    int count = 2;
    float fraction = 0.5F;
    glm::vec3 sun{0.0F, 1.0F, 0.0F};
    bool hollow = false;
    float wall = 0.5F;
    Parameters parameters;
};

} // namespace

TEST_CASE_METHOD(Declared, "parameters write their variables and report what changed") {
    for (const char* text : {"shape=ball", "count=8", "share=0.1", "sun=1,2,3", "hollow=on"}) {
        set(text);
    }
    CHECK((shape == Shape::Ball && count == 8 && fraction == 0.1F && sun == glm::vec3(1, 2, 3) && hollow));
    CHECK(describeSettings(parameters.changed()) == "shape=ball count=8 share=0.1 sun=1,2,3 hollow=true");
    parameters.reset();
    CHECK(parameters.changed().empty());
}

TEST_CASE_METHOD(Declared, "a bad setting names its cause") {
    CHECK_THROWS_WITH(set("cuont=2"), has("'count'"));
    CHECK_THROWS_WITH(set("shape=bal"), has("'ball'"));
    CHECK_THROWS_WITH(set("count=9"), has("1 to 8"));
    CHECK_THROWS_WITH(set("count=2.5"), has("whole number"));
    CHECK_THROWS_WITH(set("share=nan"), has("give a number"));
    CHECK_THROWS_WITH(set("sun=0,0,0"), has("direction"));
    CHECK_THROWS_WITH(set("wall=-1"), has("positive"));
    CHECK_THROWS_WITH(set("hollow"), has("NAME=VALUE"));
}

TEST_CASE_METHOD(Declared, "a list of settings applies whole or not at all") {
    set("count=3");
    CHECK_THROWS(parameters.assign(std::vector<Assignment>{{"count", 5}, {"share", 7.0F}}));
    CHECK(count == 3);
}

TEST_CASE_METHOD(Declared, "a length's default follows the input and an explicit one is never clamped") {
    parameters["wall"].setLengthScale(1000.0F);
    CHECK(wall == 500.0F);
    CHECK(parameters["wall"].range().max == 2000.0F);
    set("wall=0.001");
    CHECK(wall == 0.001F);
}

TEST_CASE_METHOD(Declared, "a parameter applies only while all its conditions hold") {
    set("hollow=true");
    CHECK_FALSE(parameters["wall"].applies());
    set("shape=ball");
    CHECK(parameters["wall"].applies());
    set("hollow=false");
    CHECK_FALSE(parameters["wall"].applies());
}

} // namespace vitrine::test
