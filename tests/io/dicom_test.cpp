#ifndef VITRINE_WITHOUT_DICOM

#include "io/read_log.hpp"
#include "io/scan_samples.hpp"
#include "io/volume/volumes.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

#include <functional>

namespace vitrine::test {
namespace {

/// A slice at each height, whose first value is 100 times that in Hounsfield units. Their names run against their
/// order.
void writeSeries(const TempFolder& folder, const std::vector<double>& heights,
                 const std::function<void(DicomSliceFile&)>& change = {}, bool packed = false) {
    for (const double z : heights) {
        DicomSliceFile slice(z, 1000 + static_cast<int>(100 * z));
        if (change) {
            change(slice);
        }
        folder.write(fmt::format("I{}", 900 - static_cast<int>(10 * z)), slice.file(packed));
    }
}

std::vector<float> firstColumnOf(const Volume& volume) {
    std::vector<float> values(static_cast<std::size_t>(volume.lattice.size.z));
    std::ranges::generate(values, [&, z = 0]() mutable { return volume.valueAt({0, 0, z++}); });
    return values;
}

} // namespace

TEST_CASE("DICOM: a folder or any of its files is stacked by position and rescaled, packed or not") {
    const TempFolder folder;
    writeSeries(folder, {4, 0, 2}, {}, GENERATE(false, true));
    folder.write("README.txt", "not a slice");
    for (const std::filesystem::path& input : {folder.path(), folder.path() / "I880"}) {
        const io::ReadLog log;
        const io::VolumeFile volume = io::readVolume(input);
        CHECK(firstColumnOf(volume) == std::vector{0.0F, 200.0F, 400.0F});
        CHECK(volume.valueAt({3, 1, 2}) == 407.0F);
        CHECK(volume.lattice.gridToWorld * glm::vec4(3, 1, 2, 1) == glm::vec4(11.5, 23, 4, 1));
        CHECK(volume.warnings.empty());
        CHECK(log.files().size() == 3);
    }
}

TEST_CASE("DICOM: a tilted gantry shears the grid, and slices may each have their own slope and sign") {
    const TempFolder folder;
    writeSeries(folder, {0, 2}, [](DicomSliceFile& slice) { slice.text(0x0020'0037, "DS", R"(1\0\0\0\0.8\-0.6)"); });
    const glm::vec3 corner = io::readVolume(folder.path()).lattice.gridToWorld * glm::vec4(0, 1, 1, 1);
    CHECK(glm::distance(corner, {10.0F, 22.4F, 0.2F}) < 1e-5F);

    DicomSliceFile twelveBits(4, 0xAFFC); // -4, under bits that are not its own.
    twelveBits.text(0x0020'0037, "DS", R"(1\0\0\0\0.8\-0.6)").text(0x0028'1053, "DS", "0.5");
    twelveBits.word(0x0028'0101, 12).word(0x0028'0102, 11).word(0x0028'0103, 1);
    folder.write("last.dcm", twelveBits.file());
    CHECK(firstColumnOf(io::readVolume(folder.path())) == std::vector{0.0F, 200.0F, -1002.0F});
}

TEST_CASE("DICOM: missing and uneven slices are said, and the rest stay where they are") {
    const TempFolder gap;
    writeSeries(gap, {0, 1, 2, 5, 6});
    const io::VolumeFile filled = io::readVolume(gap.path());
    CHECK(firstColumnOf(filled) == std::vector{0.0F, 100.0F, 200.0F, 300.0F, 400.0F, 500.0F, 600.0F});
    CHECK_THAT(filled.warnings.at(0), has("missing") && has("2 of 7") && has("after slice 3"));

    const TempFolder uneven;
    writeSeries(uneven, {0, 2, 5, 8});
    const io::VolumeFile resampled = io::readVolume(uneven.path());
    CHECK(firstColumnOf(resampled) == std::vector{0.0F, 200.0F, 400.0F, 600.0F, 800.0F});
    CHECK(resampled.lattice.bounds().max.z == 8.0F);
    CHECK_THAT(resampled.warnings.at(0), has("unevenly") && has("2 to 3 mm"));
}

TEST_CASE("DICOM: series and frames are listed and picked, and no output names the patient") {
    const TempFolder folder;
    for (int z = 0; z < 3; ++z) {
        folder.write(fmt::format("a/{}", z), DicomSliceFile(z, 1000 + z).file());
        DicomSliceFile later(z, 1050 + z);
        later.text(0x0020'0012, "IS", "2");
        folder.write(fmt::format("a/-{}", z), later.file());
        folder.write(fmt::format("b/{}", z), DicomSliceFile(z, 2000 + z, 12).file());
    }
    const io::VolumeFile first = io::readVolume(folder.path());
    CHECK(firstColumnOf(first) == std::vector{0.0F, 1.0F, 2.0F});
    CHECK_THAT(first.warnings.at(0), has("7 (CT 4x2x6), 12 (CT 4x2x3)"));
    CHECK_THAT(first.warnings.at(1), has("2 frames"));
    CHECK(io::readVolume(folder.path(), {}, {.frame = "1"}).valueAt({0, 0, 0}) == 50.0F);
    CHECK(io::readVolume(folder.path(), {}, {.series = "12"}).valueAt({0, 0, 0}) == 1000.0F);
    CHECK(io::readVolume(folder / "b/1").series.size() == 1);
    CHECK_THROWS_WITH(io::readVolume(folder.path(), {}, {.series = "3"}), has("no series 3") && has("12 (CT"));

    const Outcome facts = runVitrine({"info", folder.path(), "--json"});
    CHECK_THAT(facts.out + facts.err, has("12 (CT") && !has("Secret"));
}

TEST_CASE("DICOM: the frames of an enhanced image are placed by their own groups") {
    DicomSliceFile image(0, 1000);
    image.pixels += DicomSliceFile(0, 1100).pixels;
    const auto frameAt = [](const std::string& position) {
        return DicomSet().sequence(0x0020'9113, {DicomSet().text(0x0020'0032, "DS", position)});
    };
    image.text(0x0028'0008, "IS", "2").sequence(0x5200'9230, {frameAt(R"(0\0\9)"), frameAt(R"(0\0\4)")});
    image.sequence(0x5200'9229, {DicomSet().sequence(0x0028'9145, {DicomSet().text(0x0028'1053, "DS", "2")})});
    const io::VolumeFile volume = io::readVolume(TempFolder().write("a.dcm", image.file()));
    CHECK(firstColumnOf(volume) == std::vector{2200.0F, 2000.0F});
    CHECK(volume.lattice.gridToWorld[3] == glm::vec4(0, 0, 4, 1));
}

TEST_CASE("DICOM: a file that is cut short anywhere is refused or said, and never read as zeros") {
    const TempFolder folder;
    const bool packed = GENERATE(false, true);
    writeSeries(folder, {0, 1, 2}, {}, packed);
    const std::string whole = DicomSliceFile(3, 1300).file(packed);
    for (std::size_t length = 133; length < whole.size(); length += 23) {
        INFO(length);
        CHECK_THROWS_WITH(io::readVolume(folder.write("cut.dcm", whole.substr(0, length))), has("cut.dcm: "));
    }
    folder.write("cut.dcm", whole.substr(0, whole.size() - 2));
    CHECK_THROWS_WITH(io::readVolume(folder.path()), has("cut.dcm") && has("cut short"));
    folder.write("cut.dcm", "");
    CHECK_THAT(io::readVolume(folder.path()).warnings.at(0), has("cut.dcm") && has("damaged"));
}

TEST_CASE("DICOM: what is no volume is refused with the cause") {
    const auto refused = [](const std::vector<double>& heights, const std::function<void(DicomSliceFile&)>& change,
                            const std::string& cause) {
        const TempFolder folder;
        writeSeries(folder, heights, change);
        CHECK_THROWS_WITH(io::readVolume(folder.path()), has(folder.path().string()) && has(cause));
    };
    refused({}, {}, "it is a folder");
    refused({0}, {}, "single image");
    refused({0, 1}, [](DicomSliceFile& slice) { slice.elements.erase(0x0020'0032); }, "lacks its position");
    refused({0, 1}, [](DicomSliceFile& slice) { slice.word(0x0028'0002, 3); }, "in colour");
    refused({0, 1}, [](DicomSliceFile& slice) { slice.text(0x0008'0008, "CS", "ORIGINAL\\MOSAIC"); }, "mosaic");
    refused({0, 1}, [](DicomSliceFile& slice) { slice.text(0x0028'0030, "DS", "0,5\\0,5"); }, "(0028,0030)");
    refused(
        {0, 1},
        [](DicomSliceFile& slice) {
            slice.word(0x0028'0010, 3000);
            slice.pixels.resize(24'000);
        },
        "beyond the limit");
}

} // namespace vitrine::test

#endif
