#include "core/content_cache.hpp"
#include "core/parallel.hpp"
#include "support/catch.hpp"

#include <atomic>

namespace vitrine::test {

TEST_CASE("the content cache makes a thing once, and drops it when nobody has wanted it for a while") {
    ContentCache cache;
    std::atomic<int> made = 0;
    const auto make = [&] { return ++made; };
    const auto age = [&](int times) {
        for (int i = 0; i < times; ++i) {
            cache.age();
        }
    };
    parallelFor(8, [&](int) { std::ignore = cache.get("a", make); });
    age(ContentCache::lifetime - 1);
    CHECK(*cache.get("a", make) == 1);

    const auto held = cache.get("b", [&] { return *cache.get("a", make) + 10; });
    age(ContentCache::lifetime);
    CHECK(cache.size() == 1);
    CHECK(cache.get("b", make) == held);
    CHECK(*cache.get("a", make) == 2);
    CHECK(*cache.get("a", make, "another variant") == 3);
}

TEST_CASE("the content cache tries again after a failure") {
    ContentCache cache;
    CHECK_THROWS(cache.get("a", []() -> int { throw std::runtime_error("abandoned"); }));
    CHECK(*cache.get("a", [] { return 4; }) == 4);
}

} // namespace vitrine::test
