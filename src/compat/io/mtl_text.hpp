#pragma once

#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/model/wavefront_text.hpp"
#include "released_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace vitrine::io {
namespace released_mtl {

enum class Operand { Color, Number, Texture };

struct MtlStatement {
    std::string_view keyword;
    Operand operand;
};

/// Those that have an effect, by the spellings that exporters use, in lower case.
inline const std::map<std::string, MtlStatement>& mtlStatements() {
    using enum Operand;
    static const std::map<std::string, MtlStatement> statements{{"kd", {"Kd", Color}},
                                                                {"ks", {"Ks", Color}},
                                                                {"ke", {"Ke", Color}},
                                                                {"ns", {"Ns", Number}},
                                                                {"pr", {"Pr", Number}},
                                                                {"pm", {"Pm", Number}},
                                                                {"d", {"d", Number}},
                                                                {"tr", {"Tr", Number}},
                                                                {"map_kd", {"map_Kd", Texture}},
                                                                {"map_d", {"map_d", Texture}},
                                                                {"bump", {"bump", Texture}},
                                                                {"map_bump", {"bump", Texture}},
                                                                {"disp", {"disp", Texture}},
                                                                {"map_disp", {"disp", Texture}},
                                                                {"norm", {"norm", Texture}},
                                                                {"map_norm", {"norm", Texture}},
                                                                {"map_normal", {"norm", Texture}},
                                                                {"map_kn", {"norm", Texture}}};
    return statements;
}

/// tinyobjloader wants all three numbers of a vector option, and would take the file's name for a missing one.
inline std::string repairTexture(std::string_view rest) {
    static const std::map<std::string_view, std::vector<double>> numeric{
        {"-s", {1, 1, 1}}, {"-o", {0, 0, 0}}, {"-t", {0, 0, 0}}, {"-mm", {0, 1}},
        {"-bm", {1}},      {"-boost", {1}},   {"-texres", {0}}};
    static const std::vector<std::string_view> worded{"-blendu",  "-blendv", "-cc",        "-clamp",
                                                      "-imfchan", "-type",   "-colorspace"};
    std::string options;
    std::string name;
    while (!(rest = trim(rest)).empty()) {
        const std::string_view word = takeWord(rest);
        if (const auto option = numeric.find(word); option != numeric.end()) {
            options += word;
            for (const double fallback : option->second) {
                std::string_view after = rest;
                std::string digits(takeWord(after));
                std::ranges::replace(digits, ',', '.');
                const std::optional<double> number = parseNumber(digits);
                rest = number ? after : rest;
                options += fmt::format(" {}", std::clamp(number.value_or(fallback), -1e6, 1e6));
            }
            options += ' ';
        } else if (std::ranges::find(worded, word) != worded.end()) {
            takeWord(rest);
        } else {
            // Some exporters put the options after the name.
            name.append(word).append(rest.substr(0, rest.find_first_not_of(" \t")));
        }
    }
    return trim(name).empty() ? "" : options.append(trim(name));
}

} // namespace released_mtl

/// An MTL file as text that tinyobjloader reads right. Names of materials are in UTF-8, and a material with no Kd has
/// one of -1. Throws InputError for a number that cannot be read.
[[nodiscard]] inline std::string repairMtl(std::string_view text) {
    using namespace released_mtl;
    std::string repaired;
    NumberReader reader;
    forEachStatement(text, [&](std::string_view keyword, std::string_view rest) {
        const std::string lower = toLower(keyword);
        if (lower == "newmtl") {
            repaired += fmt::format("newmtl {}\nKd -1 -1 -1\n", rest.empty() ? "(unnamed)" : asUtf8(rest));
        }
        const auto found = mtlStatements().find(lower);
        if (found == mtlStatements().end() || repaired.empty()) {
            return;
        }
        const auto [name, operand] = found->second;
        if (operand == Operand::Texture) {
            repaired += fmt::format("{} {}\n", name, repairTexture(rest));
            return;
        }
        const std::vector<double>& n = reader.read(rest.substr(rest.starts_with("-halo") ? 5 : 0), 1);
        repaired += fmt::format("{} {}", name, std::max(n[0], 0.0));
        // A colour of one number is grey.
        repaired += operand == Operand::Color
                        ? fmt::format(" {} {}\n", n[n.size() > 2 ? 1 : 0], n[n.size() > 2 ? 2 : 0])
                        : "\n";
    });
    return repaired;
}

} // namespace vitrine::io
