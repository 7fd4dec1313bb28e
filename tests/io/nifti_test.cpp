#ifndef VITRINE_WITHOUT_NIFTI

#include "io/scan_samples.hpp"
#include "io/volume/volumes.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {
namespace {

io::VolumeFile niftiOf(const NiftiFile& file, const io::VolumeChoice& choice = {}) {
    return io::readVolume(TempFolder().write("a.nii", file.bytes()), {}, choice);
}

float distanceOfCorner(const Volume& volume, glm::vec3 expected) {
    return glm::distance(glm::vec3(volume.lattice.gridToWorld * glm::vec4(1, 2, 3, 1)), expected);
}

} // namespace

TEST_CASE("NIfTI: both versions and byte orders are placed by sform, else qform, else pixel size") {
    const NiftiFile plain(GENERATE(1, 2), {2, 3, 4}, GENERATE(false, true));
    NiftiFile file = plain;
    const io::VolumeFile bare = niftiOf(file.pixelSizes({-1, 2, 3, 4}));
    CHECK((bare.lattice.size == glm::ivec3(2, 3, 4) && bare.valueAt({1, 2, 3}) == 23.0F));
    CHECK(distanceOfCorner(bare, {2, 6, 12}) == 0.0F);
    CHECK_FALSE(bare.toAnatomy);

    // A quarter turn about z, and the third axis reversed.
    const io::VolumeFile turned = niftiOf(file.qform({0, 0, std::sqrt(0.5), 10, 20, 30}));
    CHECK(distanceOfCorner(turned, {4, 22, 18}) < 1e-4F);
    CHECK(turned.toAnatomy.value_or(glm::mat3()) * glm::vec3(1, 2, 3) == glm::vec3(-1, 3, 2));
    CHECK(turned.warnings.empty());

    const io::VolumeFile sheared = niftiOf(file.sform({1, 0.5, 0, -5, 0, 1, 0, 0, 0, 0, 2, 100}));
    CHECK(distanceOfCorner(sheared, {-3, 2, 106}) == 0.0F);
    CHECK_THAT(sheared.warnings.at(0), has("sform is taken"));
}

TEST_CASE("NIfTI: values are scaled, unless the slope is 0") {
    CHECK(niftiOf(NiftiFile(1).scaling(0.25, 100)).valueAt({1, 2, 3}) == 105.75F);
    CHECK(niftiOf(NiftiFile(2).scaling(-2, 1)).valueAt({1, 2, 3}) == -45.0F);
    CHECK(levelsOf(niftiOf(NiftiFile(2).scaling(-2, 1))).lowest == -45.0F);
    CHECK(niftiOf(NiftiFile(1).scaling(0, 100)).valueAt({1, 2, 3}) == 23.0F);
}

TEST_CASE("NIfTI: frames are counted and picked, and one frame is no news") {
    const NiftiFile file(1, {2, 3, 4, 3});
    CHECK_THAT(niftiOf(file).warnings.at(0), has("3 frames") && has("set frame"));
    CHECK(niftiOf(file, {.frame = "2"}).valueAt({1, 0, 0}) == 49.0F);
    CHECK_THROWS_WITH(niftiOf(file, {.frame = "3"}), has("a.nii") && has("0 to 2"));
    CHECK(niftiOf(NiftiFile(1, {2, 3, 4, 1, 1})).warnings.empty());
}

TEST_CASE("NIfTI: it may be packed, or a pair of which either is named") {
    const TempFolder folder;
    std::string bytes = NiftiFile(1).bytes();
    REQUIRE(Process({"gzip", folder.write("a.nii", bytes)}).wait().status == 0);
    CHECK(io::readVolume(folder / "a.nii.gz").valueAt({1, 2, 3}) == 23.0F);
    const std::string packed = io::readFile(folder / "a.nii.gz");
    CHECK_THROWS_WITH(io::readVolume(folder.write("cut.nii.gz", packed.substr(0, packed.size() - 9))),
                      has("cut short"));

    folder.write("b.hdr", bytes.replace(344, 3, "ni1").replace(108, 4, 4, '\0').substr(0, 348));
    CHECK_THROWS_WITH(io::readVolume(folder / "b.hdr"), has("b.img is missing"));
    folder.write("b.img", bytes.substr(352));
    CHECK(io::readVolume(folder / "b.hdr").valueAt({1, 2, 3}) == 23.0F);
    CHECK(io::readVolume(folder / "b.img").valueAt({1, 2, 3}) == 23.0F);
}

TEST_CASE("NIfTI: what is no volume, or beyond the limits, is refused from its header") {
    CHECK_THROWS_WITH(niftiOf(NiftiFile(1, {4, 6})), has("2 dimensions"));
    NiftiFile file(2);
    file.put(24, std::int64_t{1} << 40U);
    CHECK_THROWS_WITH(niftiOf(file), has("beyond the limit"));
    NiftiFile colored(1);
    colored.put(70, std::int16_t{128});
    CHECK_THROWS_WITH(niftiOf(colored), has("scalar"));
    const std::string whole = NiftiFile(1).bytes();
    for (const std::size_t length : {0U, 3U, 200U, 352U, 399U}) {
        CHECK_THROWS_WITH(io::readVolume(TempFolder().write("cut.nii", whole.substr(0, length))), has("cut.nii: "));
    }
}

} // namespace vitrine::test

#endif
