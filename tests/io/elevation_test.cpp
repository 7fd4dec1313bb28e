#include "core/noise.hpp"
#include "core/sampling.hpp"
#include "io/height/height_maps.hpp"
#include "io/image/images.hpp"
#include "io/model_samples.hpp"
#include "support/scene_fixture.hpp"

namespace vitrine::test {
namespace {

/// Whole numbers from about -300 to 900.
FloatImage coastalHills(Size size) {
    FloatImage heights(size, 1);
    for (int index = 0; float& height : heights.values()) {
        const glm::vec2 place(index % size.width, index / size.width);
        height = std::round((2000.0F * fractalNoise(place / 100.0F, {3, 3}, 3, 1)) - 700.0F);
        ++index;
    }
    return heights;
}

template <class T>
std::string rawOf(const FloatImage& heights, bool bigEndian = false, float offset = 0.0F, float scale = 1.0F) {
    std::string bytes;
    for (const float height : heights.values()) {
        io::appendLittleEndian(bytes, static_cast<T>(scale * (height + offset)));
        std::reverse(bytes.end() - (bigEndian ? sizeof(T) : 0), bytes.end());
    }
    return bytes;
}

io::HeightMap elevationOf(const std::string& name, const std::string& bytes, const io::HeightOptions& options = {}) {
    return io::readElevation(TempFolder().write(name, bytes), options);
}

/// The largest difference in metres.
double errorOf(const io::HeightMap& map, const FloatImage& truth, double offset = 0.0) {
    REQUIRE(map.heights.size() == truth.size());
    double largest = 0.0;
    for (std::size_t index = 0; const float height : map.heights.values()) {
        largest = std::max(largest,
                           std::abs(glm::mix(map.range.min, map.range.max, height) - offset - truth.values()[index++]));
    }
    return largest;
}

std::string noiseBytes(std::size_t count) {
    std::string bytes(count, '\0');
    std::ranges::generate(bytes, [index = 0]() mutable { return static_cast<char>(hashBits(index++, 1, 2) >> 24U); });
    return bytes;
}

const std::string gridHeader = "ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 4000000\ncellsize 25\n";

} // namespace

TEST_CASE("elevation: a bare file's type, byte order and shape are found and announced") {
    const Size size = GENERATE(Size{64, 64}, Size{90, 50}, Size{32, 128}, Size{65, 64});
    const bool big = GENERATE(false, true);
    const FloatImage hills = coastalHills(size);
    REQUIRE(leastOf(hills) < -10.0);
    const auto check = [&](const std::string& bytes, const std::string& type, double offset) {
        const io::HeightMap map = elevationOf("h.raw", bytes);
        CHECK(errorOf(map, hills, offset) < 0.01);
        CHECK_THAT(map.warnings.at(0), has(fmt::format("h.raw: read as {}x{} {} {}", size.width, size.height, type,
                                                       big ? "big" : "little")));
    };
    check(rawOf<std::int16_t>(hills, big), "int16", 0.0);
    check(rawOf<std::uint16_t>(hills, big, 32'500.0F), "uint16", 32'500.0);
    check(rawOf<float>(hills, big), "float32", 0.0);
    check(rawOf<double>(hills, big), "float64", 0.0);
    CHECK(errorOf(elevationOf("h.r16", rawOf<std::int16_t>(hills, big)), hills) < 0.01);
    CHECK(errorOf(elevationOf("h.r32", rawOf<float>(hills, big)), hills) < 0.01);
    CHECK(elevationOf("h.raw", rawOf<std::uint8_t>(hills, false, 700.0F, 0.125F)).heights.size() == size);
}

TEST_CASE("elevation: a bare file that is not smooth is refused with the candidates, unless it is said what it is") {
    const std::string noise = noiseBytes(2 * Size{32, 32}.area());
    CHECK_THROWS_WITH(elevationOf("h.raw", noise),
                      has("h.raw") && has("32x32 uint16 little-endian") && has("raw-type"));
    const io::HeightMap released = elevationOf("h.r16", noise);
    CHECK((released.sampleType == "uint16" && released.heights.size() == Size{32, 32}));
    CHECK_THAT(released.warnings.at(0), has("not smooth"));

    const io::HeightMap told =
        elevationOf("h.raw", noise, {.rawWidth = 16, .rawType = io::SampleType::Int16, .rawBigEndian = true});
    CHECK((told.heights.size() == Size{16, 64} && told.range.min < 0.0 && told.warnings.empty()));
    const io::HeightMap named = elevationOf("h_16x64_int16_be.raw", noise);
    CHECK((named.heights == told.heights && named.warnings.empty()));
    CHECK_THROWS_WITH(elevationOf("h.raw", noise, {.rawWidth = 33}), has("no whole rows"));
    CHECK_THROWS_WITH(elevationOf("h.r16", rawOf<std::int16_t>(coastalHills({64, 64})).substr(0, 7000)),
                      has("cut short"));
}

TEST_CASE("elevation: a mask of black and white is not taken for signed") {
    FloatImage mask({40, 40}, 1, 1000.0F);
    mask.paste(FloatImage({20, 20}, 1, 64'000.0F), {10, 10});
    const io::HeightMap map = elevationOf("h.r16", rawOf<std::uint16_t>(mask));
    CHECK(errorOf(map, mask) < 0.01);
    CHECK(map.warnings.empty());
}

TEST_CASE("elevation: ramps and patterns in a square .r16 are read as release 0.1 read them") {
    using Pattern = int (*)(int x, int y);
    const Pattern pattern = GENERATE(
        as<Pattern>(), [](int, int y) { return 1000 * y; }, [](int x, int) { return 1024 * x; },
        [](int x, int) { return 2048 * (x % 32); }, [](int x, int y) { return (500 * (x % 16)) + (90 * y); },
        [](int, int y) { return 65'535 * (y / 8 % 2); }, [](int x, int y) { return 512 * (x + y); });
    FloatImage heights({64, 64}, 1);
    std::ranges::generate(heights.values(), [&, index = -1]() mutable {
        ++index;
        return static_cast<float>(pattern(index % 64, index / 64));
    });
    CHECK(errorOf(elevationOf("h.r16", rawOf<std::uint16_t>(heights)), heights) < 0.01);
}

TEST_CASE("elevation: voids are filled smoothly, said, and left out of the range") {
    FloatImage slope({41, 41}, 1);
    std::ranges::generate(slope.values(),
                          [index = 0]() mutable { return static_cast<float>(100 + (5 * (index++ % 41))); });
    const auto holed = [&slope](float mark) {
        FloatImage marked = slope;
        marked.paste(FloatImage({9, 7}, 1, mark), {20, 11});
        return marked;
    };
    ByteImage clear(slope.size(), 2, 255);
    const FloatImage unknown = holed(NAN);
    for (int index = 0; const float height : unknown.values()) {
        clear.at(index % 41, index / 41, 0) = static_cast<std::uint8_t>(std::isnan(height) ? 0.0F : height - 90.0F);
        clear.at(index % 41, index / 41, 1) = std::isnan(height) ? 0 : 255;
        ++index;
    }
    for (const auto& [map, offset] :
         {std::pair(elevationOf("N10E010.hgt", rawOf<std::int16_t>(holed(-32768), true)), 0.0),
          {elevationOf("h.r32", rawOf<float>(holed(NAN))), 0.0},
          {elevationOf("h.r32", rawOf<float>(holed(-3.4e38F))), 0.0},
          {elevationOf("h.r32", rawOf<float>(holed(-9999))), 0.0},
          {elevationOf("h.r16", rawOf<std::uint16_t>(holed(0)), {.noData = "0"}), 0.0},
          {elevationOf("h.png", io::encodePng(clear)), -90.0}}) {
        CHECK((map.voids == 63 && map.range.min == 100.0 + offset && map.range.max == 300.0 + offset));
        CHECK(errorOf(map, slope, offset) < 1.0);
        CHECK_THAT(map.warnings.back(), has("63 samples"));
    }
    CHECK(elevationOf("h.r32", rawOf<float>(holed(-9999)), {.noData = "none"}).range.min == -9999.0);
}

TEST_CASE("elevation: the colours of map tiles are decoded, and other colours are said") {
    const FloatImage hills = coastalHills({48, 40});
    const auto tileOf = [&hills](float offset, float scale) {
        ByteImage tile(hills.size(), 3);
        for (std::size_t index = 0; std::uint8_t& level : tile.values()) {
            level = static_cast<std::uint8_t>(std::lround(scale * (hills.values()[index / 3] + offset)) >>
                                              (16 - (8 * (index % 3))));
            ++index;
        }
        return io::encodePng(tile);
    };
    CHECK(errorOf(elevationOf("t.png", tileOf(10'000.0F, 10.0F)), hills) < 0.01);
    CHECK(errorOf(elevationOf("t.png", tileOf(32'768.0F, 256.0F)), hills) < 0.01);
    CHECK_THAT(elevationOf("t.png", tileOf(10'000.0F, 10.0F)).warnings.at(0), has("Terrain-RGB"));
    CHECK_FALSE(elevationOf("t.png", tileOf(10'000.0F, 10.0F), {.encoding = io::HeightEncoding::Grey}).inMetres);
    CHECK_THAT(elevationOf("t.png", tileOf(800.0F, 7001.0F)).warnings.at(0), has("in colour"));
}

TEST_CASE("elevation: an SRTM tile has the size of a degree at its latitude") {
    const std::string tile = rawOf<std::int16_t>(coastalHills({61, 61}), true);
    // A minute of longitude and of latitude at 60.5 degrees, from tables of WGS 84.
    const io::HeightMap map = elevationOf("n60w003.hgt", tile);
    CHECK(glm::distance(map.pixelSize.value_or(glm::dvec2()), {915.9, 1857.0}) < 0.2);
    CHECK(map.centre == glm::dvec2(-2.5, 60.5));
    CHECK_THAT(elevationOf("hills.hgt", tile).warnings.at(0), has("pixel-size"));
    CHECK_THROWS_WITH(elevationOf("N60W003.hgt", tile.substr(2)), has("no SRTM tile"));
}

TEST_CASE("elevation: an ESRI grid is read with its units, and never guessed at in silence") {
    const TempFolder folder;
    const auto grid = folder.write("a.asc", gridHeader + "NODATA_value -1\r\n10 20,5 30\r\n-1 50 60\r\n\x1A");
    const io::HeightMap bare = io::readElevation(grid);
    CHECK((bare.pixelSize == glm::dvec2(25.0) && bare.centre == glm::dvec2(500'037.5, 4'000'025.0) && bare.voids == 1));
    CHECK(bare.heights.at(1, 0) == 0.21F);
    CHECK_THAT(bare.warnings.at(0), has("metres are assumed"));
    folder.write("a.prj", R"(PROJCS["a",GEOGCS["b",UNIT["Degree",0.0174]],UNIT["Foot",0.3048]])");
    const io::HeightMap feet = io::readElevation(grid);
    CHECK((feet.pixelSize == glm::dvec2(25 * 0.3048) && feet.range.max == 60 * 0.3048));
    CHECK_THAT(elevationOf("a.asc", "ncols 2 nrows 1 xllcenter 7 yllcenter 45 cellsize 0.001 0 90").warnings.at(0),
               has("degrees"));

    CHECK_THROWS_WITH(elevationOf("a.asc", gridHeader + "1 2 3 4 5"), has("a.asc") && has("fewer values"));
    CHECK_THROWS_WITH(elevationOf("a.asc", gridHeader + "1 2 3 4 5 6 7"), has("more values"));
    CHECK_THROWS_WITH(elevationOf("a.asc", gridHeader + "1,250 980 3 4 5 6"), has("thousands"));
    CHECK_THROWS_WITH(elevationOf("a.asc", gridHeader + "1 2 3 4 five 6"), has("'five'"));
    CHECK_THROWS_WITH(elevationOf("a.asc", "ncols 9000 nrows 9000"), has("beyond the limit"));
    CHECK_THROWS_WITH(elevationOf("a.asc", "1.5 2.5 3.5\n"), has("no ESRI grid"));
}

#ifndef VITRINE_WITHOUT_TIFF
TEST_CASE("elevation: a GeoTIFF gives its scale, its unit, its voids and which way is north") {
    const FloatImage hills = coastalHills({16, 16});
    const auto geoTiff = [&](const std::vector<int>& keys, double rowStep,
                             const std::map<int, std::string>& texts = {}) {
        std::vector<int> directory{1, 1, 0, static_cast<int>(keys.size() / 2)};
        for (std::size_t key = 0; key < keys.size(); key += 2) {
            directory.insert(directory.end(), {keys[key], 0, 1, keys[key + 1]});
        }
        return elevationOf("a.tif",
                           tiffOf(16, 16, rawOf<std::int16_t>(hills), {{258, {16}}, {339, {2}}, {34735, directory}},
                                  {{33550, {0.01, rowStep, 0}}, {33922, {0, 0, 0, 8, 0.08, 0}}}, texts));
    };
    const io::HeightMap metres = geoTiff({1024, 1, 3076, 9001}, 0.02);
    CHECK(errorOf(metres, hills) < 0.01);
    CHECK((metres.pixelSize == glm::dvec2(0.01, 0.02) && metres.warnings.empty()));
    CHECK(glm::distance(geoTiff({1024, 2}, 0.01).pixelSize.value_or(glm::dvec2()), {1113.2, 1105.7}) < 0.1);
    CHECK(geoTiff({1024, 1, 3076, 9001, 4099, 9002}, 0.01).range.max == near(0.3048 * maxOf(hills), 1e-6));
    CHECK(geoTiff({1024, 1, 3076, 9001}, -0.01).heights.at(3, 0) == metres.heights.at(3, 15));

    const io::HeightMap marked =
        geoTiff({1024, 1, 3076, 9001}, 0.01,
                {{42113, fmt::format("{}", leastOf(hills))}, {42112, R"(<Item role="scale">0.5</Item>)"}});
    CHECK((marked.voids > 0 && marked.range.min > 0.5 * leastOf(hills) && marked.range.max == 0.5 * maxOf(hills)));
}

TEST_CASE("elevation: a TIFF of floats is not clamped, and takes its place from a world file") {
    const TempFolder folder;
    const FloatImage hills = coastalHills({16, 12});
    const std::string tiff = tiffOf(16, 12, rawOf<float>(hills), {{258, {32}}, {339, {3}}});
    CHECK(errorOf(io::readElevation(folder.write("a.tiff", tiff)), hills) < 0.01);
    CHECK_FALSE(io::readElevation(folder / "a.tiff").pixelSize);
    folder.write("a.tfw", "30\r\n0\r\n0\r\n-20\r\n500015\r\n4000230\r\n");
    CHECK(io::readElevation(folder / "a.tiff").pixelSize == glm::dvec2(30, 20));
    CHECK(io::readElevation(folder / "a.tiff").centre == glm::dvec2(500'240, 4'000'120));
    CHECK_THROWS_WITH(elevationOf("cut.tif", tiff.substr(0, 300)), has("cut.tif"));
    CHECK_THROWS_WITH(elevationOf("vast.tif", tiffOf(9000, 9000, "")), has("beyond the limit"));
}
#endif

} // namespace vitrine::test
