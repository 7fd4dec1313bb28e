#include "core/error.hpp"
#include "core/limits.hpp"
#include "io/shared_library.hpp"
#include "io/trial_run.hpp"
#include "support/catch.hpp"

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
    CHECK_THROWS_WITH(io::tryInChildProcess([] { throw InputError("bad"); }, allowed), "bad");
    const auto greedy = [&] { changed = std::string(512 * limits::mebibyte, 'a').ends_with('a') ? 1 : 0; };
#ifdef __SANITIZE_ADDRESS__ // Its allocator ends the process itself.
    CHECK(io::tryInChildProcess(greedy, allowed) != io::TrialOutcome::Finished);
#else
    CHECK(io::tryInChildProcess(greedy, allowed) == io::TrialOutcome::TookTooMuchMemory);
#endif
}

TEST_CASE("a library that is gone at run time is named by its package") {
    CHECK_THROWS_WITH(io::SharedLibrary("/nowhere/libabsent.so.7"), has("install libabsent7"));
}

} // namespace vitrine::test
