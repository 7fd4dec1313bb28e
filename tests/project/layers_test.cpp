#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "support/catch.hpp"

#include <set>

namespace vitrine::test {
namespace {

const std::vector<std::string> layerOrder{
    "core",  "geometry",  "gl",       "gpu",     "techniques", "io",     "dicom", "platform", "measure", "inspect",
    "world", "reference", "pipeline", "content", "scene",      "scenes", "ui",    "app",      "compat"};
const std::set<std::string> withoutGl{"core", "geometry", "io", "dicom", "measure", "content"};

std::ptrdiff_t rankOf(const std::string& layer) {
    return std::ranges::find(layerOrder, layer) - layerOrder.begin();
}

/// Whether a file, named from src/, may include a header of another package or of the standard library.
bool mayIncludeForeign(const std::string& layer, const std::string& header) {
    if (header.starts_with("imgui") || header.starts_with("backends/")) {
        return layer == "ui";
    }
    if (header.starts_with("GLFW/")) {
        return layer == "ui" || layer == "platform";
    }
    if (header.starts_with("glad/")) {
        return !withoutGl.contains(layer);
    }
    const bool standard = header.find_first_of("./") == std::string::npos;
    return rankOf(layer) > rankOf("techniques") || standard || header.starts_with("glm/") ||
           header.starts_with("fmt/") || header == "meshoptimizer.h";
}

/// `include` is what follows `#include`, with its quotes or brackets.
bool mayInclude(const std::string& file, const std::string& include) {
    const std::string header = include.substr(1, include.find_first_of("\">", 1) - 1);
    const std::vector<std::string> from = split(file, '/');
    const std::vector<std::string> to = split(header, '/');
    if (include.starts_with('<')) {
        return mayIncludeForeign(from[0], header);
    }
    if (from[0] == "compat") {
        return true;
    }
    if (to[0] == "shaders") {
        return rankOf(from[0]) >= rankOf("gl");
    }
    if (to[0] == "scenes") {
        return from[0] == "scenes" && (from[1] == to[1] || from[1] == "showcase");
    }
    if (withoutGl.contains(from[0]) && (to[0] == "gl" || to[0] == "platform" || to[0] == "pipeline")) {
        return false;
    }
    return rankOf(to[0]) <= rankOf(from[0]);
}

/// Calls `visit(file, include)` for each include in src/.
template <class Visit>
void forEachInclude(const Visit& visit) {
    const std::filesystem::path sources = io::dataDirectory() / "src";
    for (const auto& entry : std::filesystem::recursive_directory_iterator(sources)) {
        if (!entry.is_regular_file()) {
            continue;
        }
        for (const std::string& line : split(io::readText(entry.path()), '\n')) {
            if (line.starts_with("#include ")) {
                visit(entry.path().lexically_relative(sources).generic_string(), line.substr(9));
            }
        }
    }
}

using Uses = std::map<std::string, std::set<std::string>>;

bool hasCycle(Uses uses) {
    while (!uses.empty()) {
        const auto leaf = std::ranges::find_if(uses, [&](const auto& user) {
            return std::ranges::none_of(user.second, [&](const std::string& used) { return uses.contains(used); });
        });
        if (leaf == uses.end()) {
            return true;
        }
        uses.erase(leaf);
    }
    return false;
}

} // namespace

TEST_CASE("the layering rules reject what they should") {
    CHECK(mayInclude("pipeline/lighting.cpp", R"("gl/pass.hpp")"));
    CHECK(mayInclude("techniques/indirect/inputs.hpp", R"("techniques/shadows/spot_shadow.hpp")"));
    CHECK_FALSE(mayInclude("gl/pass.cpp", R"("gpu/frame.hpp")"));
    CHECK_FALSE(mayInclude("techniques/ao/gtao.cpp", R"("world/world.hpp")"));
    CHECK_FALSE(mayInclude("techniques/ao/gtao.cpp", R"("io/files.hpp")"));
    CHECK_FALSE(mayInclude("techniques/ao/gtao.cpp", "<embree3/rtcore.h>"));
    CHECK_FALSE(mayInclude("pipeline/pipeline.cpp", R"("content/town/town.hpp")"));
    CHECK_FALSE(mayInclude("content/town/town.cpp", R"("gl/texture.hpp")"));
    CHECK_FALSE(mayInclude("measure/metrics.cpp", "<glad/gl.h>"));
    CHECK_FALSE(mayInclude("scenes/a/scene.cpp", R"("scenes/b/method.hpp")"));
    CHECK_FALSE(mayInclude("scenes/a/scene.cpp", "<imgui.h>"));
    CHECK_FALSE(mayInclude("ui/viewer.cpp", R"("scenes/a/method.hpp")"));
    CHECK_FALSE(mayInclude("ui/viewer.cpp", R"("render/stage.hpp")"));
    CHECK(hasCycle({{"a", {"b"}}, {"b", {"c"}}, {"c", {"a"}}}));
}

TEST_CASE("includes point only to earlier layers") {
    const std::filesystem::path compat = io::dataDirectory() / "src" / "compat";
    int includes = 0;
    forEachInclude([&](const std::string& file, const std::string& include) {
        // A user's scene may have been written against a release. Ours have a picture in the manual.
        const bool usersScene = file.starts_with("scenes/") &&
                                !exists(io::dataDirectory() / "docs/images" / (split(file, '/')[1] + ".jpg"));
        const bool released = include.starts_with('"') && exists(compat / split(include, '"')[1]);
        INFO(file << ": " << include);
        CHECK((released ? usersScene || file.starts_with("compat/") : mayInclude(file, include)));
        ++includes;
    });
    CHECK(includes > 1000);
}

TEST_CASE("techniques use one another without cycles") {
    Uses uses;
    forEachInclude([&](const std::string& file, const std::string& include) {
        if (file.starts_with("techniques/") && include.starts_with("\"techniques/") &&
            split(file, '/')[1] != split(include, '/')[1]) {
            uses[split(file, '/')[1]].insert(split(include, '/')[1]);
        }
    });
    CHECK_FALSE(uses.empty());
    CHECK_FALSE(hasCycle(uses));
}

} // namespace vitrine::test
