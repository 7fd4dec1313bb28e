#include "core/mipmaps.hpp"
#include "support/catch.hpp"

namespace vitrine::test {

TEST_CASE("mip levels average light, not its encoding, and end at one texel") {
    ByteImage stripes({2, 3}, 4, 0);
    for (int y = 0; y < 3; ++y) {
        std::fill_n(&stripes.at(1, y), 4, 254);
    }
    const ByteImage level = nextMipLevel(stripes, Encoding::Root);
    REQUIRE(level.size() == Size{1, 1});
    CHECK(level.at(0, 0, 0) == near(254 / std::sqrt(2.0), 0.5));
    CHECK(level.at(0, 0, 3) == 127);
    CHECK(nextMipLevel(stripes, Encoding::Linear).at(0, 0, 0) == 127);
}

TEST_CASE("a colour map keeps its light as square roots, and its alpha as it is") {
    // Level 188 of sRGB is half the light, and 10 lies on the curve's straight foot.
    const ByteImage middle = rootsOfSrgb(ByteImage({1, 1}, 4, 188));
    CHECK(middle.at(0, 0, 1) == near(255 * std::sqrt(0.5029), 0.5));
    CHECK(middle.at(0, 0, 3) == 188);
    CHECK(rootsOfSrgb(ByteImage({1, 1}, 4, 10)).at(0, 0, 0) == near(255 * std::sqrt(10 / 255.0 / 12.92), 0.5));
}

} // namespace vitrine::test
