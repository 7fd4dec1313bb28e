#include "gpu/resampler.hpp"
#include "support/catch.hpp"
#include "support/frame_rig.hpp"

namespace vitrine::test {

TEST_CASE_METHOD(Gl, "antialiasing: no upscaler reads the part of its buffer that was not drawn") {
    SceneFixture fixture("antialiasing", {.time = 0.5});
    const Size size{101, 57};
    for (const std::string upscaler : {"point", "bilinear", "bicubic", "two-frame", "temporal"}) {
        fixture.set({"method=mlaa", "resolution=fixed", "scale=1", "upscaler=" + upscaler});
        fixture.runner().draw({.size = size}); // Leaves a whole picture in the buffer.
        fixture.set({"scale=0.55"});
        fixture.runner().drawStill({.size = size}, 3);
        const ByteImage overPicture = fixture.runner().picture().readBytes();
        fixture.runner().drawStill({.size = size, .inspected = "drawn"}, 3);
        CHECK((fixture.runner().picture().readBytes() == overPicture));

        const FloatImage drawn = fixture.runner().buffer("drawn").texture->read();
        CHECK(colorAt(drawn, {100, 0}) == glm::vec3(1.0F, 0.0F, 1.0F));
        CHECK(meanOf(imageOf(size, [&](int x, int y) { return glm::vec3(drawn.at(x, y, 1) > 0.0F ? 1.0F : 0.0F); })) ==
              Approx(0.55 * 0.55).epsilon(0.03));
    }
}

TEST_CASE_METHOD(Gl, "antialiasing: scale 1 changes nothing, and scale 2 is a 2x2 box") {
    SceneFixture fixture("antialiasing");
    const Size size{80, 45};
    const FloatImage large = fixture.set({"method=none"}).buffer("color", {160, 90});
    const FloatImage direct = fixture.buffer("color", size);
    CHECK((fixture.set({"resolution=fixed", "scale=1", "upscaler=point"}).buffer("color", size) == direct));

    const FloatImage box = imageOf(size, [&](int x, int y) {
        const glm::ivec2 corner(2 * x, 2 * y);
        return 0.25F * (colorAt(large, corner) + colorAt(large, corner + 1) +
                        colorAt(large, corner + glm::ivec2(1, 0)) + colorAt(large, corner + glm::ivec2(0, 1)));
    });
    CHECK(distanceBetween(fixture.set({"scale=2", "upscaler=bilinear"}).buffer("color", size), box) < 5e-4);
    CHECK(distanceBetween(direct, box) > 0.01);
}

TEST_CASE_METHOD(Gl, "antialiasing: the bicubic filter follows a parabola, which the bilinear one cannot") {
    FrameRig rig({96, 12});
    const auto parabola = [](float x) { return glm::vec3(0.05F * (x - 16.0F) * (x - 16.0F)); };
    const gl::Texture small = textureOf({32, 4}, [&](int x, int) { return parabola(static_cast<float>(x) + 0.5F); });
    const FloatImage truth =
        imageOf(rig.view.size, [&](int x, int) { return parabola((static_cast<float>(x) + 0.5F) / 3.0F); });
    const auto error = [&](ScalingFilter filter) {
        Frame& frame = rig.next();
        Resampler().draw(frame.pass("enlarge", {.color = frame.target()}), {small, small.size()}, frame.size(), filter);
        return distanceBetween(middleOf(rig.picture(), {24, 4}), middleOf(truth, {24, 4}));
    };
    CHECK(error(ScalingFilter::Bicubic) < 5e-4);
    CHECK(error(ScalingFilter::Bilinear) > 5e-3);
}

TEST_CASE_METHOD(Gl, "antialiasing: the controller changes the scale without allocating, and settles in 30 frames") {
    SceneFixture fixture("antialiasing");
    fixture.set({"method=none", "resolution=dynamic"});
    const FrameOptions options{.size = {160, 90}};
    fixture.runner().drawStill(options, 1);
    CHECK(fixture.counter("scale") == 1.0);
    const std::size_t bytes = gl::allocatedBytes();
    for (int frame = 1; frame < 30; ++frame) {
        fixture.runner().draw(options);
        REQUIRE(gl::allocatedBytes() == bytes);
    }
    CHECK(fixture.counter("model-ms") == Approx(16.67).epsilon(0.02));
    CHECK(fixture.counter("pixels") == Approx(0.606 * 0.606 * 160 * 90).epsilon(0.04));
}

} // namespace vitrine::test
