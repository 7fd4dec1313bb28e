#include "io/volume/volumes.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

#include <bit>

namespace vitrine::test {
namespace {

const std::string eightBytes = "ABCDEFGH";
const std::vector<float> eightValues{65, 66, 67, 68, 69, 70, 71, 72};
const std::string metaCube = "NDims = 3\nDimSize = 2 2 2\nElementType = MET_UCHAR\n";
const std::string nrrdCube = "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2 2 2\nencoding: raw\n";

std::vector<float> valuesIn(const Volume& volume) {
    std::vector<float> values;
    std::visit([&](const auto& samples) { values.assign(samples.begin(), samples.end()); }, volume.samples);
    std::ranges::for_each(values, [&](float& value) { value = volume.valueOf(value); });
    return values;
}

io::VolumeFile volumeOf(const std::string& name, const std::string& bytes) {
    return io::readVolume(TempFolder().write(name, bytes));
}

template <class T>
std::string bytesOfSamples(const std::vector<float>& values, bool swapped = false) {
    std::string bytes;
    for (const float value : values) {
        auto stored = std::bit_cast<std::array<char, sizeof(T)>>(static_cast<T>(value));
        if (swapped) {
            std::ranges::reverse(stored);
        }
        bytes.append(stored.data(), stored.size());
    }
    return bytes;
}

template <class T>
void checkSampleType(const std::string& nrrdName, const std::string& metaName, float first) {
    std::vector<float> values = eightValues;
    values[0] = first;
    for (const bool big : {false, true}) {
        INFO(nrrdName << (big ? ", big-endian" : ""));
        const std::string bytes = bytesOfSamples<T>(values, big);
        CHECK(
            valuesIn(volumeOf(
                "a.nrrd", fmt::format("NRRD0004\ntype: {}\ndimension: 3\nsizes: 2 2 2\nendian: {}\nencoding: raw\n\n{}",
                                      nrrdName, big ? "big" : "little", bytes))) == values);
        CHECK(
            valuesIn(volumeOf(
                "a.mha",
                fmt::format("DimSize = 2 2 2\nElementType = {}\nElementByteOrderMSB = {}\nElementDataFile = LOCAL\n{}",
                            metaName, big, bytes))) == values);
    }
    CHECK(valuesIn(volumeOf("a_2x2x2_" + nrrdName + ".raw", bytesOfSamples<T>(values))) == values);
}

} // namespace

TEST_CASE("volumes: every sample type reads in either byte order") {
    checkSampleType<std::uint8_t>("uint8", "MET_UCHAR", 255);
    checkSampleType<std::int8_t>("int8", "MET_CHAR", -128);
    checkSampleType<std::uint16_t>("uint16", "MET_USHORT", 65535);
    checkSampleType<std::int16_t>("int16", "MET_SHORT", -1024);
    checkSampleType<std::uint32_t>("uint32", "MET_UINT", 4e9F);
    checkSampleType<std::int32_t>("int32", "MET_INT", -70000);
    checkSampleType<std::uint64_t>("uint64", "MET_ULONG_LONG", 0x1p63F);
    checkSampleType<std::int64_t>("int64", "MET_LONG_LONG", -5e12F);
    checkSampleType<float>("float", "MET_FLOAT", -0.125F);
    checkSampleType<double>("double", "MET_DOUBLE", 1e-9F);
}

TEST_CASE("volumes: spacing, origin and axes place the samples alike in both formats") {
    const io::VolumeFile nrrd = volumeOf(
        "a.nrrd",
        nrrdCube +
            "space: left-posterior-superior\nspace origin: (5,6,7)\nspace directions: (0,2,0) (-3,0,0) (0,0,4)\n\n" +
            eightBytes);
    const io::VolumeFile meta = volumeOf(
        "a.mha",
        metaCube +
            "Offset = 5 6 7\nElementSpacing = 2 3 4\nTransformMatrix = 0 1 0 -1 0 0 0 0 1\nElementDataFile = LOCAL\n" +
            eightBytes);
    CHECK(nrrd.lattice == meta.lattice);
    CHECK(nrrd.lattice.gridToWorld * glm::vec4(1.0F) == glm::vec4(2, 8, 11, 1));
}

TEST_CASE("volumes: headers may be shuffled, have CRLF, and name several data files") {
    const TempFolder folder;
    folder.write("all data.raw", eightBytes);
    folder.write("prefixed.raw", "a line\nxy" + eightBytes);
    folder.write("s01.raw", "ABCD");
    folder.write("s02.raw", "EFGH");
    for (const auto& [name, header] : std::vector<std::pair<std::string, std::string>>{
             {"a.mhd", "ElementDataFile = ALL DATA.raw\r\nElementType=MET_UCHAR\r\nDimSize = 2 2 2"},
             {"b.mhd", metaCube + "ElementDataFile = LIST\ns01.raw\ns02.raw\n"},
             {"c.mhd", metaCube + "ElementDataFile = s%02d.raw 1 2 1\n"},
             {"d.mhd", metaCube + "ElementDataFile = s%02d.raw 1 2\n"},
             {"a.nhdr",
              "NRRD0004\r\ndata file: all data.raw\r\nencoding: raw\r\nsizes: 2 2 2\r\ntype: uchar\r\ndimension: 3"},
             {"skip.nhdr", nrrdCube + "line skip: 1\nbyte skip: 2\ndata file: prefixed.raw\n"},
             {"tail.nhdr", nrrdCube + "byte skip: -1\ndata file: prefixed.raw\n"},
             {"b.nhdr", nrrdCube + "data file: LIST\ns01.raw\ns02.raw\n"},
             {"c.nhdr", nrrdCube + "data file: s%02d.raw 1 2 1\n"},
             {"d.nhdr", "\xEF\xBB\xBF" + nrrdCube + "data file: C:\\scans\\All Data.raw\n"}}) {
        INFO(name);
        CHECK(valuesIn(io::readVolume(folder.write(name, header))) == eightValues);
    }
}

TEST_CASE("volumes: compressed samples read whatever size the header claims for them") {
    // A zlib stream of one stored block, and its Adler-32 sum.
    const std::string stream = std::string("\x78\x01\x01\x08\x00\xF7\xFF", 7) + eightBytes + "\x09\x80\x02\x25";
    const std::string header = metaCube + "CompressedData = True\nCompressedDataSize = 3\nElementDataFile = LOCAL\n";
    CHECK(valuesIn(volumeOf("a.mha", header + stream)) == eightValues);
    CHECK_THROWS_WITH(volumeOf("a.mha", header + stream.substr(0, 12)), has("a.mha") && has("cut short"));
}

TEST_CASE("volumes: NaN samples and constant data load with a warning") {
    std::vector<float> values = eightValues;
    values[3] = std::numeric_limits<float>::quiet_NaN();
    const io::VolumeFile holed = volumeOf("a_2x2x2_float32.raw", bytesOfSamples<float>(values));
    CHECK(valuesIn(holed)[3] == 65.0F);
    CHECK_THAT(holed.warnings.at(0), has("not finite"));
    CHECK_THAT(volumeOf("a_2x2x2.raw", "AAAAAAAA").warnings.at(0), has("a_2x2x2.raw") && has("no surface"));
}

TEST_CASE("volumes: huge values are data, unless one of them marks what is missing") {
    std::vector<float> values = eightValues;
    values[3] = 9.97e36F;
    CHECK(valuesIn(volumeOf("a_2x2x2_float32.raw", bytesOfSamples<float>(values)))[3] == 65.0F);
    values[4] = -3e38F;
    CHECK(valuesIn(volumeOf("a_2x2x2_float32.raw", bytesOfSamples<float>(values)))[4] == -3e38F);
    std::string doubles = bytesOfSamples<double>(eightValues);
    doubles[7] = '\x7E';
    doubles[15] = '\x7D';
    CHECK_THROWS_WITH(volumeOf("a_2x2x2_float64.raw", doubles), has("beyond the limit of 3.4e38"));
}

TEST_CASE("volumes: frames and layers are picked, on whichever axis they are") {
    const TempFolder folder;
    const auto valuesOfFrame = [&](const std::string& name, const std::string& bytes, const std::string& frame) {
        return valuesIn(io::readVolume(folder.write(name, bytes), {}, {.frame = frame}));
    };
    const std::string start = "NRRD0004\ntype: uchar\ndimension: 4\nsizes: 2 2 2 2\nencoding: raw\n";
    const std::string meta = "ElementType = MET_UCHAR\nElementSpacing = 1 2 3 1\nElementDataFile = LOCAL\n";
    CHECK(valuesOfFrame("a.nrrd", start + "\n12345678" + eightBytes, "1") == eightValues);
    CHECK(valuesOfFrame("a.seg.nrrd", start + "kinds: list domain domain domain\n\n1A2B3C4D5E6F7G8H", "1") ==
          eightValues);
    CHECK(valuesOfFrame("a.mha", "DimSize = 2 2 2 2\n" + meta + "12345678" + eightBytes, "1") == eightValues);
    CHECK_THAT(io::readVolume(folder / "a.seg.nrrd").warnings.at(0), has("2 layers") && has("set frame"));
    const io::VolumeFile single = volumeOf("a.mha", "DimSize = 2 2 2 1\n" + meta + eightBytes);
    CHECK((single.lattice.spacing() == glm::vec3(1, 2, 3) && single.warnings.empty()));
    CHECK_THROWS_WITH(valuesOfFrame("b.nrrd", nrrdCube + "\n" + eightBytes, "1"), has("no frame 1"));
    CHECK_THROWS_WITH(volumeOf("a.nrrd", start + "kinds: complex domain domain domain\n\n"), has("complex"));
}

TEST_CASE("volumes: an NRRD's lines may end in CR alone") {
    std::string header = nrrdCube + "\n";
    std::ranges::replace(header, '\n', '\r');
    CHECK(valuesIn(volumeOf("a.nrrd", header + "ABCDEFG\n")).back() == 10.0F);
    CHECK(valuesIn(volumeOf("a.nrrd", header.replace(header.find("raw"), 3, "text") + "65 66 67 68\r69 70 71 72\r")) ==
          eightValues);
}

TEST_CASE("volumes: a bare file in the wrong byte order is said to be") {
    std::vector<float> ramp(512);
    std::ranges::generate(ramp, [value = 0.0F]() mutable { return value += 37.0F; });
    const std::string bytes = bytesOfSamples<std::uint16_t>(ramp, true);
    CHECK_THAT(volumeOf("a_8x8x8_uint16.raw", bytes).warnings.at(0), has("raw-big-endian=true"));
    CHECK(valuesIn(volumeOf("a_8x8x8_uint16_be.raw", bytes)) == ramp);
}

TEST_CASE("volumes: a broken or ambiguous one is refused with its name and the cause") {
    CHECK_THROWS_WITH(volumeOf("a.nrrd", nrrdCube + "\nABC"), has("a.nrrd") && has("cut short"));
    CHECK_THROWS_WITH(volumeOf("a.nhdr", nrrdCube + "data file: gone.raw\n"), has("gone.raw"));
    CHECK_THROWS_WITH(
        volumeOf("a.nrrd", "NRRD0004\ntype: uchar\ndimension: 2\nsizes: 2 4\nencoding: raw\n\n" + eightBytes),
        has("2 dimensions"));
    CHECK_THROWS_WITH(volumeOf("a.nrrd", nrrdCube + "\nHEADER" + eightBytes), has("14 bytes") && has("header to skip"));
    CHECK_THROWS_WITH(volumeOf("a.nrrd", nrrdCube + "spacings: 1,5 1 1\n\n" + eightBytes), has("comma"));
    CHECK_THROWS_WITH(volumeOf("a.nrrd", nrrdCube + "spacing: 2 2 2\n\n" + eightBytes), has("'spacing'"));
    CHECK_THROWS_WITH(volumeOf("a.nrrd", "hello"), has("NRRD"));
    CHECK_THROWS_WITH(volumeOf("a.mha", metaCube + "ElementDataFile = LOCAL\nABC"), has("cut short"));
    CHECK_THROWS_WITH(volumeOf("a.mha", metaCube + "ElementSpacing = 1,5 1 1\nElementDataFile = LOCAL\n"), has("1,5"));
    CHECK_THROWS_WITH(volumeOf("a.mha", metaCube + "ElementSpacing = 0 1 1\nElementDataFile = LOCAL\n" + eightBytes),
                      has("span no volume"));
    CHECK_THROWS_WITH(volumeOf("a.raw", eightBytes), has("raw-width"));
    CHECK_THROWS_WITH(volumeOf("a_2x2x2.raw", eightBytes + eightBytes), has("raw-type"));
}

TEST_CASE("volumes: the suggested level lies between two populations") {
    const Levels levels = levelsOf(volumeOf("a_2x2x2.raw", "\x0A\x0B\x0A\x0C\x0A\x0B\x64\x66"));
    CHECK((levels.lowest == 10.0F && levels.highest == 102.0F));
    CHECK(levels.suggested == near(56.0, 1.0));
}

} // namespace vitrine::test
