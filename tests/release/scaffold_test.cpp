// The scene and the test that the release's scripts/new-scene wrote are compiled into this program as they were.

#include "io/data_paths.hpp"
#include "pinned.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {

TEST_CASE("release: the scaffolded scene passes its own test, on today's shaders") {
    const TempFolder data;
    for (const std::filesystem::path& source : {io::dataDirectory(), releaseFolder() / "scaffold"}) {
        for (const char* part : {"shaders", "assets"}) {
            std::filesystem::copy(source / part, data / part,
                                  std::filesystem::copy_options::recursive |
                                      std::filesystem::copy_options::overwrite_existing);
        }
    }
    const Outcome outcome =
        Process({std::filesystem::canonical("/proc/self/exe"), "released-fog: lines cover a tenth of a wall"},
                {"VITRINE_DATA_DIR=" + data.path().string()})
            .wait();
    CHECK_THAT(outcome.out, has("All tests passed (2 assertions"));
}

} // namespace vitrine::test
