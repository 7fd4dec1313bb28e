#include "io/image/images.hpp"
#include "io/model/obj_reader.hpp"
#include "io/volume/volumes.hpp"
#include "scene/presets.hpp"
#include "support/catch.hpp"
#include "support/temp_folder.hpp"

namespace vitrine::test {

TEST_CASE("limits: a file that is too large is refused by its length") {
    const TempFolder folder;
    const auto hollow = [&](const std::string& name, std::size_t bytes) {
        std::filesystem::resize_file(folder.write(name, ""), bytes);
        return folder.path() / name;
    };
    CHECK_THROWS_WITH(io::readObj(hollow("a.obj", limits::modelBytes + 1)), has("a.obj") && has("2048 MiB"));
    CHECK_THROWS_WITH(io::readPreset(hollow("a.json", limits::textBytes + 1)), has("limit"));
    CHECK_THROWS_WITH(io::readImage(hollow("a.png", limits::imageBytes + 1), 4), has("limit"));
    CHECK_THROWS_WITH(io::readVolume(hollow("a_2x2x2_uint8.raw", 4 * limits::volumeBytes)), has("need 8"));
}

TEST_CASE("limits: a size that only a header claims is refused") {
    const TempFolder folder;
    const auto nrrd = [&](const std::string& sizes, const std::string& encoding) {
        return folder.write("a.nrrd", "NRRD0004\ntype: double\nendian: big\ndimension: 3\nsizes: " + sizes +
                                          "\nencoding: " + encoding + "\n\n1 2 3");
    };
    CHECK_THROWS_WITH(io::readVolume(nrrd("2000 2000 2000", "raw")), has("limit"));
    CHECK_THROWS_WITH(io::readVolume(nrrd("4096 2 2", "raw")), has("limit"));
    for (const std::string encoding : {"raw", "gzip", "ascii"}) {
        CHECK_THROWS_WITH(io::readVolume(nrrd("1024 1024 1024", encoding)), has("cut short"));
    }
    CHECK_THROWS_WITH(io::readImage(folder.write("a.pgm", "P5 20000 20000 255 "), 4),
                      has("20000x20000") && has("limit"));
}

TEST_CASE("limits: too many triangles, or corners in a face, are refused") {
    const TempFolder folder;
    const auto model = [&](std::size_t corners) {
        std::string face = " 1";
        while (face.size() < 2 * corners) {
            face += face;
        }
        return folder.write("a.obj", "v 0 0 0\nf" + face + "\n");
    };
    CHECK_THROWS_WITH(io::readObj(model(limits::polygonCorners + 1)), has("line 2") && has("8192 corners"));
    CHECK_THROWS_WITH(io::readObj(model(limits::triangles + 3)), has("30000000 triangles"));
}

} // namespace vitrine::test
