#pragma once

#include "scene/json.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace vitrine::test {

/// A crease that fills part of the view, so that commands start quickly.
class SmallModel {
public:
    [[nodiscard]] Outcome run(const std::string& command, const Words& more) const {
        Words words{command, "ssao", "--input", folder / "fold.obj", "--size", "64x48", "--set", "radius=1"};
        words.insert(words.end(), more.begin(), more.end());
        return runVitrine(words);
    }

    [[nodiscard]] io::Json json(const std::string& command, Words more) const {
        more.insert(more.end(), {"--json", "-"});
        const Outcome outcome = run(command, more);
        INFO(outcome.err);
        REQUIRE(outcome.status == 0);
        return io::Json::parse(outcome.out);
    }

    TempFolder folder;
    std::filesystem::path model = folder.write("fold.obj", "v 0 -1 0\nv 0 1 0\nv -1 0 1\nv 1 0 1\nf 1 2 3\nf 2 1 4\n");
};

inline void checkRefusal(const Outcome& outcome, int status, const std::string& cause) {
    CHECK(outcome.status == status);
    CHECK_THAT(outcome.err, has(cause));
    CHECK(std::ranges::count(outcome.err, '\n') == 1);
    CHECK(outcome.out.empty());
}

} // namespace vitrine::test
