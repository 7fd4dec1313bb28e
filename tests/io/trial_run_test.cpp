#include "core/error.hpp"
#include "core/limits.hpp"
#include "io/shared_library.hpp"
#include "io/trial_run.hpp"
#include "support/catch.hpp"

#include <sys/mman.h>

#include <atomic>

namespace vitrine::test {

TEST_CASE("a trial in a child process tells how it ended, and leaves this one as it was") {
    const io::TrialLimits allowed{.bytes = 256 * limits::mebibyte, .processorTime = std::chrono::seconds(1)};
    std::atomic<int> changed = 0;
    CHECK(io::tryInChildProcess([&] { changed = 1; }, allowed) == io::TrialOutcome::Finished);
    CHECK(changed == 0);
    CHECK(io::tryInChildProcess([] { std::abort(); }, allowed) == io::TrialOutcome::Crashed);
    CHECK(io::tryInChildProcess(
              [&] {
                  while (changed == 0) {
                  }
              },
              allowed) == io::TrialOutcome::TookTooLong);
    const auto greedy = [] {
        if (mmap(nullptr, 512 * limits::mebibyte, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == MAP_FAILED) {
            throw InputError("no memory");
        }
    };
    CHECK_THROWS_WITH(io::tryInChildProcess(greedy, allowed), "no memory");
}

TEST_CASE("a library that is gone at run time is named by its package") {
    CHECK_THROWS_WITH(io::SharedLibrary("/nowhere/libabsent.so.7"), has("install libabsent7"));
}

} // namespace vitrine::test
