#include "io/image/images.hpp"
#include "io/model_samples.hpp"
#include "support/catch.hpp"

namespace vitrine::test {
namespace {

template <class Sample = std::uint8_t>
std::vector<int> decodedLevels(std::string_view file, int channels) {
    const Image<Sample> image = io::decodeImage<Sample>(file, channels);
    return {image.values().begin(), image.values().end()};
}

} // namespace

#ifdef VITRINE_WITHOUT_TIFF

TEST_CASE("a build without libtiff names its package") {
    CHECK_THROWS_WITH(decodedLevels(tiffOf(1, 1, "a"), 4), has("libtiff-dev"));
}

#else

namespace {

// The numbers of TIFF's tags.
constexpr int tiffBits = 258;
constexpr int tiffCompression = 259;
constexpr int tiffPhotometric = 262;
constexpr int tiffOrientation = 274;
constexpr int tiffSamples = 277;
constexpr int tiffColorMap = 320;
constexpr int tiffExtraSamples = 338;
constexpr int tiffSampleFormat = 339;

} // namespace

TEST_CASE("TIFF: samples of any depth and meaning become RGBA") {
    using Levels = std::vector<int>;
    CHECK(decodedLevels(tiffOf(1, 1, "\x10"), 4) == Levels{16, 16, 16, 255});
    CHECK(decodedLevels(tiffOf(3, 1, "\x80", {{tiffBits, {1}}, {tiffPhotometric, {0}}}), 1) == Levels{0, 255, 255});
    CHECK(decodedLevels<std::uint16_t>(tiffOf(1, 1, "\x34\x12", {{tiffBits, {16}}}), 1) == Levels{0x1234});
    CHECK(decodedLevels(tiffOf(3, 1, "\xFE\x07", {{tiffCompression, {32773}}}), 1) == Levels{7, 7, 7}); // PackBits
    CHECK(decodedLevels(tiffOf(2, 1, "\x80",
                               {{tiffBits, {1}}, {tiffPhotometric, {3}}, {tiffColorMap, {0, 65535, 257, 0, 514, 0}}}),
                        3) == Levels{255, 0, 0, 0, 1, 2});
    CHECK(decodedLevels(tiffOf(1, 1, std::string("\xFF\0\0\0", 4), {{tiffPhotometric, {5}}, {tiffSamples, {4}}}), 3) ==
          Levels{0, 255, 255}); // CMYK

    std::string floats;
    io::appendLittleEndian(floats, 0.2F, 9.0F, -1.0F, std::numeric_limits<float>::quiet_NaN());
    CHECK(decodedLevels(tiffOf(4, 1, floats, {{tiffBits, {32}}, {tiffSampleFormat, {3}}}), 1) == Levels{51, 255, 0, 0});
}

TEST_CASE("TIFF: associated alpha is divided out, and straight alpha is not") {
    const auto withAlpha = [](int meaning) {
        return decodedLevels(tiffOf(1, 1, "\x0A\x14\x33\x33",
                                    {{tiffPhotometric, {2}}, {tiffSamples, {4}}, {tiffExtraSamples, {meaning}}}),
                             4);
    };
    CHECK(withAlpha(1) == std::vector{50, 100, 255, 51});
    CHECK(withAlpha(2) == std::vector{10, 20, 51, 51});
}

TEST_CASE("TIFF: each orientation comes upright") {
    const std::vector<std::vector<int>> upright{{1, 2, 3, 4, 5, 6}, {3, 2, 1, 6, 5, 4}, {6, 5, 4, 3, 2, 1},
                                                {4, 5, 6, 1, 2, 3}, {1, 4, 2, 5, 3, 6}, {4, 1, 5, 2, 6, 3},
                                                {6, 3, 5, 2, 4, 1}, {3, 6, 2, 5, 1, 4}};
    for (int orientation = 1; const std::vector<int>& expected : upright) {
        const std::string file = tiffOf(3, 2, "\1\2\3\4\5\6", {{tiffOrientation, {orientation}}});
        CHECK(decodedLevels(file, 1) == expected);
        CHECK(io::imageSize(file) == (orientation++ > 4 ? Size{2, 3} : Size{3, 2}));
    }
}

TEST_CASE("TIFF: tiles may overhang the image") {
    const std::string tiles = std::string(256, '\1') + std::string(256, '\2');
    const std::vector<int> row =
        decodedLevels(tiffOf(17, 1, tiles, {{273, {8, 264}}, {279, {256, 256}}, {322, {16}}, {323, {16}}}), 1);
    CHECK(std::ranges::count(row, 1) == 16);
    CHECK(row.back() == 2);
}

TEST_CASE("TIFF: what is too large or cut short is refused") {
    CHECK_THROWS_WITH(io::imageSize(tiffOf(20'000, 1, "a")), has("20000x1") && has("limit"));
    CHECK_THROWS_WITH(decodedLevels(tiffOf(100, 100, "a"), 4), has("cannot decode the TIFF"));
    CHECK_THROWS_WITH(decodedLevels(tiffOf(1, 1, "a").substr(0, 12), 4), has("cannot decode the TIFF"));
}

#endif

TEST_CASE("WebP: it is told by its bytes, or else the build names its package") {
    const std::string file = webpOf(2, 1, {10, 20, 30, 40});
#ifdef VITRINE_WITHOUT_WEBP
    CHECK_THROWS_WITH(decodedLevels(file, 4), has("libwebp-dev"));
#else
    CHECK(io::imageSize(file) == Size{2, 1});
    CHECK(decodedLevels(file, 4) == std::vector{10, 20, 30, 40, 10, 20, 30, 40});
    CHECK(decodedLevels<std::uint16_t>(file, 3).at(0) == 2570);
    CHECK_THROWS_WITH(decodedLevels(file.substr(0, 30), 4), has("WebP") && has("cut short"));
#endif
}

} // namespace vitrine::test
