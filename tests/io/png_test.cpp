#include "core/sampling.hpp"
#include "io/height/height_maps.hpp"
#include "io/image/images.hpp"
#include "io/model/obj_reader.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {
namespace {

/// Python's zlib makes the file, so that nothing of the writer under test is in it. `data` is a Python expression.
std::string pngOf(const TempFolder& folder, const std::string& header, const std::string& data) {
    const std::string script =
        "import struct, sys, zlib\n"
        "chunk = lambda name, data: struct.pack('>I', len(data)) + name + data + struct.pack('>I', zlib.crc32(name + "
        "data))\n"
        "packed = " +
        data +
        "\n"
        "open(sys.argv[1], 'wb').write(b'\\x89PNG\\r\\n\\x1a\\n' + chunk(b'IHDR', struct.pack('>IIBBBBB', " +
        header +
        "))"
        " + chunk(b'IDAT', packed[:1]) + chunk(b'IDAT', packed[1:]) + chunk(b'IEND', b''))";
    REQUIRE(Process({"python3", "-c", script, folder / "a.png"}).wait().status == 0);
    return folder / "a.png";
}

} // namespace

TEST_CASE("a PNG that unpacks beyond its header is refused by every reader, before it is unpacked") {
    const TempFolder folder;
    // Four gibibytes: one flushed block of a mebibyte, over and over. A decoder that tried would run out of memory.
    const std::string file =
        pngOf(folder, "16, 16, 8, 0, 0, 0, 0",
              "(lambda z: b'x\\x9c' + 4096 * (z.compress(bytes(1 << 20)) + z.flush(zlib.Z_FULL_FLUSH)) + z.flush())"
              "(zlib.compressobj(wbits=-15))");
    CHECK_THROWS_WITH(io::readImage(file, 4), has("a.png") && has("more than the 16x16 pixels"));
    CHECK_THROWS_WITH(io::readElevation(file).heights, has("a.png") && has("more than the 16x16 pixels"));
    folder.write("m.mtl", "newmtl a\nmap_Kd a.png\n");
    const Model model = io::readObj(
        folder.write("m.obj", "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"));
    REQUIRE(model.warnings.size() == 1);
    CHECK_THAT(model.warnings.front(), has("more than the 16x16 pixels"));
}

TEST_CASE("a PNG may hold exactly what its header says, at any depth and interlaced, and a little padding") {
    const TempFolder folder;
    // The header, and the bytes that it stands for, counted by hand.
    const auto [header, bytes] = GENERATE(std::pair("5, 3, 8, 0, 0, 0, 0", 18), std::pair("9, 2, 1, 0, 0, 0, 0", 6),
                                          std::pair("3, 2, 16, 6, 0, 0, 0", 50), std::pair("8, 8, 8, 0, 0, 0, 1", 79),
                                          std::pair("3, 3, 8, 2, 0, 0, 1", 33), std::pair("1, 1, 8, 4, 0, 0, 1", 3));
    const auto read = [&, header = header](const std::string& data) {
        return io::readImage(pngOf(folder, header, "zlib.compress(" + data + ")"), 1);
    };
    CHECK_NOTHROW(read(fmt::format("bytes({}) + b'x'", bytes - 1)));
    CHECK_NOTHROW(read(fmt::format("bytes({})", bytes + 1024)));
    CHECK_THROWS_WITH(read(fmt::format("bytes({}) + b'x'", bytes)), has("more than"));
    CHECK_THROWS_WITH(read(fmt::format("bytes({})", bytes + 1025)), has("more than"));
}

TEST_CASE("a written PNG reads back with its pixels and its text") {
    ByteImage image({37, 23}, GENERATE(1, 2, 3, 4));
    std::ranges::generate(image.values(), [i = 0U]() mutable {
        ++i;
        return static_cast<std::uint8_t>(i / 300 % 2 == 0 ? i / 5 : hashBits(i));
    });
    const io::PngText text{{"Key", "a value"}};
    const std::string bytes = io::encodePng(image, GENERATE(io::Compression::Quick, io::Compression::Smallest), text);
    CHECK_NOTHROW(io::requireIntactPng(bytes));
    CHECK(io::decodeImage<std::uint8_t>(bytes, image.channels()) == image);
    CHECK(io::pngTextOf(bytes) == text);
}

} // namespace vitrine::test
