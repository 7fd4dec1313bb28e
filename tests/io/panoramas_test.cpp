#include "core/error.hpp"
#include "core/panorama.hpp"
#include "core/sampling.hpp"
#include "io/image/images.hpp"
#include "io/image/panoramas.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

namespace vitrine::test {
namespace {

using namespace std::string_literals;

std::string radianceFile(const std::string& resolution, const std::string& rows) {
    return "#?RADIANCE\n# made up\nFORMAT=32-bit_rle_rgbe\n\n" + resolution + "\n" + rows;
}

std::string repeated(const std::string& text, int times) {
    return times == 0 ? "" : text + repeated(text, times - 1);
}

// A texel of (1, 0.5, 0.25), then seven of (4096, 0, 0), in each of the three ways to store a row.
const std::string plainRow = "\x80\x40\x20\x81"s + repeated("\x80\0\0\x8D"s, 7);
const std::string repeatingRow = "\x80\x40\x20\x81\x80\0\0\x8D\1\1\1\6"s;
const std::string packedRow = "\2\2\0\x08\x88\x80\1\x40\x87\0\1\x20\x87\0\2\x81\x8D\x86\x8D"s;
const std::string blackRow(32, '\0');

std::string words(std::initializer_list<std::int32_t> values) {
    return {reinterpret_cast<const char*>(std::data(values)), values.size() * sizeof(std::int32_t)};
}

/// 6x3 half floats of channel Y, where row y holds 2^y, uncompressed and stored from the bottom up. Tiles are 4x2.
std::string handMadeExr(bool tiled) {
    const auto attribute = [](const std::string& name, const std::string& type, const std::string& value) {
        return name + '\0' + type + '\0' + words({static_cast<std::int32_t>(value.size())}) + value;
    };
    const std::string header =
        words({20'000'630, tiled ? 0x202 : 2}) + attribute("channels", "chlist", "Y\0"s + words({1, 0, 1, 1}) + '\0') +
        attribute("compression", "compression", "\0"s) + attribute("dataWindow", "box2i", words({0, 0, 5, 2})) +
        attribute("displayWindow", "box2i", words({0, 0, 5, 2})) + attribute("lineOrder", "lineOrder", "\1") +
        attribute("pixelAspectRatio", "float", words({0x3F800000})) +
        attribute("screenWindowCenter", "v2f", words({0, 0})) +
        attribute("screenWindowWidth", "float", words({0x3F800000})) +
        (tiled ? attribute("tiles", "tiledesc", words({4, 2}) + '\0') : "") + '\0';
    const auto row = [](int y, int width) { return repeated({'\0', static_cast<char>(0x3C + (4 * y))}, width); };
    const std::vector<std::string> blocks =
        tiled ? std::vector{words({0, 0, 0, 0, 16}) + row(0, 4) + row(1, 4),
                            words({1, 0, 0, 0, 8}) + row(0, 2) + row(1, 2), words({0, 1, 0, 0, 8}) + row(2, 4),
                            words({1, 1, 0, 0, 4}) + row(2, 2)}
              : std::vector{words({0, 12}) + row(0, 6), words({1, 12}) + row(1, 6), words({2, 12}) + row(2, 6)};
    std::string offsets;
    std::string data;
    for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) {
        offsets.insert(0, words({static_cast<std::int32_t>(header.size() + (8 * blocks.size()) + data.size()), 0}));
        data += *block;
    }
    return header + offsets + data;
}

} // namespace

TEST_CASE("an OpenEXR panorama of half floats is upright in rows and in tiles, however they are ordered") {
    const TempFolder folder;
    for (const bool tiled : {false, true}) {
        const Panorama panorama(io::readPanorama(folder.write("a.exr", handMadeExr(tiled))).radiance);
        for (int texel = 0; texel < 18; ++texel) {
            CHECK(panorama.texel(texel % 6, texel / 6) == glm::vec3(std::ldexp(1.0F, texel / 6)));
        }
    }
}

TEST_CASE("a Radiance panorama reads alike in every encoding and order of its rows") {
    const TempFolder folder;
    const std::string rows = plainRow + repeatingRow + packedRow + blackRow;
    const Panorama upright(io::readPanorama(folder.write("a.HDR", radianceFile("-Y 4 +X 8", rows))).radiance);
    const Panorama turned(io::readPanorama(folder.write("b.hdr", radianceFile("+Y 4 -X 8", rows))).radiance);
    for (int y = 0; y < 4; ++y) {
        for (int x = 0; x < 8; ++x) {
            const glm::vec3 lit = x == 0 ? glm::vec3(1.0F, 0.5F, 0.25F) : glm::vec3(4096.0F, 0.0F, 0.0F);
            CHECK(upright.texel(x, y) == (y < 3 ? lit : glm::vec3(0.0F)));
            CHECK(turned.texel(7 - x, 3 - y) == upright.texel(x, y));
        }
    }
}

TEST_CASE("an OpenEXR panorama keeps its values, and those that are no light are mended with a warning") {
    const TempFolder folder;
    FloatImage image({8, 4}, 3);
    std::ranges::generate(image.values(), [next = 0.0F]() mutable { return next += 1000.5F; });
    io::writeFloatImage(folder / "a.exr", image.withChannels(4, 0.5F));
    CHECK(io::readPanorama(folder / "a.exr").radiance == image);
    CHECK(io::readPanorama(folder / "a.exr").warnings.empty());
    io::writeFloatImage(folder / "grey.exr", image.withChannels(1));
    CHECK(io::readPanorama(folder / "grey.exr").radiance.at(3, 2, 2) == image.at(3, 2, 0));

    std::ranges::copy(std::array{NAN, -2.0F, INFINITY}, image.values().begin());
    io::writeFloatImage(folder / "b.exr", image);
    const io::PanoramaFile mended = io::readPanorama(folder / "b.exr");
    CHECK(Panorama(mended.radiance).texel(0, 0) == glm::vec3(0.0F, 0.0F, image.values().back()));
    REQUIRE(mended.warnings.size() == 2);
    CHECK_THAT(mended.warnings[0], has("b.exr: 2 values are negative"));
    CHECK_THAT(mended.warnings[1], has("infinite"));
}

TEST_CASE("a photograph's levels become linear light, and a Radiance picture's own primaries those of sRGB") {
    const TempFolder folder;
    const ByteImage grey({16, 8}, 3, 188);
    for (const auto& file : {folder.write("a.png", io::encodePng(grey)), folder.write("a.JPG", io::encodeJpeg(grey))}) {
        CHECK(io::readPanorama(file).radiance.at(5, 5, 1) == near(0.503, 0.006));
        CHECK_THAT(io::readPanorama(file).warnings.at(0), has("brighter than white"));
    }
    const auto redUnder = [&](const std::string& primaries) {
        const std::string text =
            radianceFile("-Y 4 +X 8", repeated(plainRow, 4)).insert(11, "PRIMARIES=" + primaries + "\n");
        return io::readPanorama(folder.write("a.hdr", text)).radiance.at(0, 0);
    };
    CHECK(redUnder("0 0 0 0 0 0 0 0") == 1.0F);
    CHECK(redUnder("0.708 0.292 0.17 0.797 0.131 0.046 0.3127 0.329") ==
          near(1.6605 - (0.5 * 0.5876) - (0.25 * 0.0728), 1e-3));
}

TEST_CASE("a panorama that cannot be right is refused with its name and the cause") {
    const TempFolder folder;
    io::writeFloatImage(folder / "square.exr", FloatImage({4, 4}, 3));
    io::writeFloatImage(folder / "whole.exr", FloatImage({64, 32}, 3, 1.0F));
    for (const auto& [name, bytes, cause] : std::vector<std::array<std::string, 3>>{
             {"a.hdr", "P6 8 4", "does not start as a Radiance"},
             {"a.hdr", radianceFile("-Y 8 +X 8", repeated(plainRow, 8)), "twice as wide"},
             {"a.hdr", radianceFile("-Y 40000 +X 80000", ""), "beyond the limit"},
             {"a.hdr", radianceFile("-Y 8192 +X 16384", plainRow), "cut short"},
             {"a.hdr", radianceFile("+X 8 -Y 4", ""), "not given in rows"},
             {"a.hdr", radianceFile("-Y 4 +X 8", "\2\2\0\x08\x89\x80"s), "damaged"},
             {"a.hdr", "#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n", "not RGBE"},
             {"a.exr", "hello, world", "does not start as an OpenEXR"},
             {"a.exr", io::readFile(folder / "square.exr"), "twice as wide"},
             {"a.jpg", "", "does not start as a PNG or a JPEG"},
             {"a.png", io::encodePng(ByteImage({4, 4}, 3)), "twice as wide"},
             {"a.gif", "", "give an .hdr, .exr"}}) {
        CHECK_THROWS_WITH(io::readPanorama(folder.write(name, bytes)), has(name + ": ") && has(cause));
    }
    for (const auto& [name, whole] : {std::pair("cut.hdr", radianceFile("-Y 4 +X 8", repeated(packedRow, 4))),
                                      std::pair("cut.exr", io::readFile(folder / "whole.exr"))}) {
        CHECK_NOTHROW(io::readPanorama(folder.write(name, whole)));
        for (std::size_t length = 0; length < whole.size(); length += 3) {
            CHECK_THROWS_AS(io::readPanorama(folder.write(name, whole.substr(0, length))), FileError);
        }
    }
}

TEST_CASE("narrowing a panorama keeps its light, even that of one texel at a pole") {
    const auto lightOf = [](const Panorama& panorama) {
        double sum = 0.0;
        for (int y = 0; y < panorama.image().height(); ++y) {
            for (const float value : panorama.image().row(y)) {
                sum += value * panorama.solidAngle(y);
            }
        }
        return sum;
    };
    FloatImage image({50, 25}, 3, 0.01F);
    image.at(7, 0) = 5000.0F;
    const Panorama narrow(narrowedPanorama(image, 12));
    CHECK(narrow.image().size() == Size{12, 6});
    CHECK(lightOf(narrow) == Approx(lightOf(Panorama(image))).epsilon(1e-4));
    CHECK(lightOf(Panorama(image.resized({12, 6}))) < 0.5 * lightOf(narrow));
}

} // namespace vitrine::test
