#include "io/model/udim.hpp"

#include "io/referenced_files.hpp"

#include <fmt/format.h>

namespace vitrine::io {

std::optional<std::string> tilePatternOf(const std::filesystem::path& folder, const std::string& name) {
    if (tileName(name, {0, 0}) != name) {
        return name;
    }
    const std::size_t at = name.rfind("1001.");
    if (at == std::string::npos || at == 0 || (name[at - 1] != '.' && name[at - 1] != '_')) {
        return std::nullopt;
    }
    std::string pattern = std::string(name).replace(at, 4, "<UDIM>");
    const auto exists = [&](glm::ivec2 tile) { return !findReferencedFile(folder, tileName(pattern, tile)).empty(); };
    return exists({1, 0}) || exists({0, 1}) ? std::optional(pattern) : std::nullopt;
}

std::string tileName(std::string pattern, glm::ivec2 tile) {
    const auto replace = [&pattern](std::string_view token, const std::string& text) {
        std::string replaced;
        std::string_view rest = pattern;
        for (std::size_t at = 0; (at = rest.find(token)) != std::string::npos; rest.remove_prefix(at + token.size())) {
            replaced.append(rest.substr(0, at)).append(text);
        }
        pattern = replaced.append(rest);
    };
    for (const char* token : {"<UDIM>", "<udim>", "%(UDIM)d", "$(UDIM)", "$UDIM", "{UDIM}", "_MAPID_"}) {
        replace(token, std::to_string(1001 + tile.x + (udimTiles.x * tile.y)));
    }
    // Mudbox counts from one, and ZBrush from zero.
    replace("<UVTILE>", fmt::format("u{}_v{}", tile.x + 1, tile.y + 1));
    replace("<uvtile>", fmt::format("u{}_v{}", tile.x, tile.y));
    replace("<U>", std::to_string(tile.x + 1));
    replace("<V>", std::to_string(tile.y + 1));
    replace("<u>", std::to_string(tile.x));
    replace("<v>", std::to_string(tile.y));
    return pattern;
}

} // namespace vitrine::io
