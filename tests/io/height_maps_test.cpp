#include "core/error.hpp"
#include "io/height/height_maps.hpp"
#include "io/image/images.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

namespace vitrine::test {
namespace {

std::string bigEndian(std::uint32_t value, unsigned bytes) {
    std::string text;
    while (bytes-- > 0) {
        text += static_cast<char>(value >> (8 * bytes));
    }
    return text;
}

std::string pngChunk(const std::string& nameAndData) {
    std::uint32_t crc = ~0U;
    for (const char byte : nameAndData) {
        crc ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc >> 1U) ^ ((crc & 1U) * 0xEDB88320U);
        }
    }
    return bigEndian(static_cast<std::uint32_t>(nameAndData.size() - 4), 4) + nameAndData + bigEndian(~crc, 4);
}

/// 16-bit grey, in one block that is stored, not compressed. The header need not tell the truth.
std::string widePng(std::uint32_t width, std::uint32_t height, const std::vector<std::uint32_t>& samples) {
    std::string rows;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        rows += std::string(i % width == 0 ? 1 : 0, '\0') + bigEndian(samples[i], 2);
    }
    std::uint32_t sum = 1;
    std::uint32_t sumOfSums = 0;
    for (const char byte : rows) {
        sum = (sum + static_cast<unsigned char>(byte)) % 65521;
        sumOfSums = (sumOfSums + sum) % 65521;
    }
    const auto length = static_cast<std::uint32_t>(rows.size());
    return "\x89PNG\r\n\x1A\n" +
           pngChunk("IHDR" + bigEndian(width, 4) + bigEndian(height, 4) + '\x10' + bigEndian(0, 4)) +
           pngChunk("IDAT\x78\x01\x01" + bigEndian(length, 1) + bigEndian(length >> 8U, 1) + bigEndian(~length, 1) +
                    bigEndian(~length >> 8U, 1) + rows + bigEndian((sumOfSums << 16U) | sum, 4)) +
           pngChunk("IEND");
}

std::vector<float> heightsIn(const std::filesystem::path& file) {
    const FloatImage heights = io::readElevation(file).heights;
    return {heights.values().begin(), heights.values().end()};
}

} // namespace

TEST_CASE("height maps: a 16-bit PNG of any shape keeps its lowest bit, and spans its own range") {
    const TempFolder folder;
    const auto file = folder.write("a.PNG", widePng(3, 2, {1000, 1001, 1002, 17'384, 33'767, 33'768}));
    CHECK(io::readElevation(file).heights.size() == Size{3, 2});
    CHECK(heightsIn(file) == std::vector{0.0F, 0x1p-15F, 0x1p-14F, 0.5F, 1.0F - 0x1p-15F, 1.0F});
}

TEST_CASE("height maps: 8-bit grey and colour PNGs give the same heights") {
    const TempFolder folder;
    for (const int channels : {1, 3}) {
        ByteImage image({1, 3}, channels, 10);
        std::ranges::fill(image.row(1), 35);
        std::ranges::fill(image.row(2), 110);
        CHECK(heightsIn(folder.write("a.png", io::encodePng(image))) == std::vector{0.0F, 0.25F, 1.0F});
    }
}

TEST_CASE("height maps: raw squares are little-endian, and their length tells their depth") {
    const TempFolder folder;
    const std::string wide("\x00\x01\x01\x01\x00\x02\x00\x03", 8);
    CHECK(heightsIn(folder.write("a.r16", wide)) == std::vector{0.0F, 0x1p-9F, 0.5F, 1.0F});
    CHECK(heightsIn(folder.write("a.raw", wide)) == heightsIn(folder / "a.r16"));
    CHECK(heightsIn(folder.write("b.raw", "\x01\x02\x03\x05")) == std::vector{0.0F, 0.25F, 0.5F, 1.0F});
    CHECK(heightsIn(folder.write("flat.r16", std::string(18, 'x'))) == std::vector(9, 0.0F));
}

TEST_CASE("height maps: a bad file is refused with its name and the cause") {
    const TempFolder folder;
    const auto refused = [&](const std::string& name, const std::string& bytes, const std::string& cause) {
        CHECK_THROWS_WITH(io::readElevation(folder.write(name, bytes)).heights, has(name) && has(cause));
    };
    const std::string good = widePng(2, 2, {1, 2, 3, 4});
    refused("cut.png", good.substr(0, good.size() - 20), "cut short");
    refused("damaged.png", std::string(good).replace(50, 1, "x"), "fails its checksum");
    refused("few.png", widePng(2, 9, {1, 2, 3, 4}), "cannot decode");
    refused("text.png", "this is no picture, though it is long enough", "does not start as a PNG");
    refused("long.png", widePng(16'385, 1, {1}), "16385x1 samples are beyond the limit");
    refused("vast.png", widePng(9000, 9000, {1}), "beyond the limit");
    refused("wraps.png", widePng(0xFFFFFFFFU, 0xFFFFFFFFU, {1}), "beyond the limit");
    refused("empty.r16", "", "empty");
    refused("oblong.raw", std::string(24, 'x'), "cut short");
    refused("odd.r16", std::string(9, 'x'), "no whole rows of uint16");
    refused("map.dem", "x", "give a .png, .tif");
    CHECK_THROWS_AS(io::readElevation(folder / "missing.r16").heights, FileError);

    const auto sparse = folder.write("vast.r16", "");
    std::filesystem::resize_file(sparse, 2ULL * 8194 * 8194);
    CHECK_THROWS_WITH(io::readElevation(sparse).heights, has("8194x8194 samples are beyond the limit"));
}

} // namespace vitrine::test
