#include "io/image/image_file.hpp"
#include "io/image/images.hpp"
#include "io/video/frame_pattern.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

#include <numeric>

namespace vitrine::test {

using namespace std::string_literals;

TEST_CASE("float images come back as they were written, with their own channels") {
    const TempFolder folder;
    for (const int channels : {1, 2, 3, 4}) {
        FloatImage image({5, 3}, channels);
        std::iota(image.values().begin(), image.values().end(), -2.5F);
        io::writeFloatImage(folder / "a.exr", image);
        io::writeFloatImage(folder / "a.pfm", image);
        const io::ImageFile exr = io::readImageFile(folder / "a.exr");
        CHECK(exr.values == image.withChannels(std::min(channels, 3)));
        CHECK((exr.linear && exr.translucent == (channels == 4)));
        CHECK(io::readImageFile(folder / "a.pfm").values == image.withChannels(channels == 1 ? 1 : 3));
    }
    std::filesystem::rename(folder / "a.pfm", folder / "misnamed.png");
    CHECK(io::readImageFile(folder / "misnamed.png").linear);
}

TEST_CASE("a PFM is read from the bottom up in either byte order, and refused where it is in doubt") {
    const std::string oneThenTwo = "\x3F\x80\0\0\x40\0\0\0"s;
    for (const std::string& header : {"Pf\n1 2\n1.0\n"s, "Pf\r\n# made by hand\r\n1  2\r\n1\r\n"s}) {
        const FloatImage image = io::decodePfm(header + oneThenTwo);
        CHECK((image.at(0, 0) == 2.0F && image.at(0, 1) == 1.0F));
    }
    CHECK(io::decodePfm("Pf\n1 1\n-1\n\n\0\x80\x3F"s).at(0, 0) == near(1.0, 1e-5)); // Its first byte is a line feed.
    CHECK_THROWS_WITH(io::decodePfm("Pf\n1 3\n1\n" + oneThenTwo), has("8 bytes") && has("12"));
    CHECK_THROWS_WITH(io::decodePfm("Pf\n1 1\n1\n" + oneThenTwo), has("8 bytes"));
    CHECK_THROWS_WITH(io::decodePfm("Pf\n1 2\n255\n" + oneThenTwo), has("scale"));
    CHECK_THROWS_WITH(io::decodePfm("PF\n16000 16000\n1\n"), has("limits"));
    CHECK_THROWS_WITH(io::decodePfm("PF4\n1 2\n1\n"), has("header"));
}

TEST_CASE("a PNG gives display levels, and what is no such image is refused by name") {
    const TempFolder folder;
    io::writePng(folder / "a.png", ByteImage({2, 2}, 4, 51));
    const io::ImageFile png = io::readImageFile(folder / "a.png");
    CHECK((png.values == FloatImage({2, 2}, 3, 0.2F) && !png.linear && png.translucent));
    for (const std::string& bytes : {"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\nABCD"s, "text"s, ""s}) {
        CHECK_THROWS_WITH(io::readImageFile(folder.write("b.png", bytes)), has("b.png: it is not a PNG"));
    }
}

TEST_CASE("a frame's number goes into the file's name alone, and other percent signs stay") {
    CHECK(io::FramePattern::in("50%d/f%03d.png").value().fileOf(7) == "50%d/f007.png");
    CHECK(io::FramePattern::in("100%s%n{}%d.png").value().fileOf(1234) == "100%s%n{}1234.png");
    CHECK_FALSE(io::FramePattern::in("%d/f.png"));
}

} // namespace vitrine::test
