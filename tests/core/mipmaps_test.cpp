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
    CHECK(level.at(0, 0, 0) == near(187, 8));
    CHECK(level.at(0, 0, 3) == 127);
    CHECK(nextMipLevel(stripes, Encoding::Linear).at(0, 0, 0) == 127);
}

} // namespace vitrine::test
