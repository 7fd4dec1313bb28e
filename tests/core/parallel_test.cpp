#include "core/error.hpp"
#include "core/parallel.hpp"
#include "support/catch.hpp"

#include <atomic>
#include <chrono>
#include <thread>

namespace vitrine::test {

TEST_CASE("parallel work stops once a call throws") {
    constexpr int count = 20000;
    std::atomic<int> finished = 0;
    const auto work = [&finished](int index) {
        if (index == 0) {
            throw InputError("the first fails");
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        ++finished;
    };
    CHECK_THROWS_AS(parallelFor(count, work), InputError);
    CHECK(finished < count - 1);
}

} // namespace vitrine::test
