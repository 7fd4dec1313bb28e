#include "gl/shader_source.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <sstream>

namespace vitrine::gl {
namespace {

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

struct LogPosition {
    std::size_t line = 0;
    std::string message;
};

/// Understands "0:12(5): error: ..." (Mesa), "0(12) : error ..." (NVIDIA) and "ERROR: 0:12: ..." (glslang, AMD).
std::optional<LogPosition> parseLogLine(std::string_view text) {
    const std::size_t start = std::min(text.find("0:"), text.find("0("));
    if (start > std::string_view("WARNING: ").size()) {
        return std::nullopt;
    }
    LogPosition position{.message = std::string(text.substr(0, start))};
    const auto [digitsEnd, error] = std::from_chars(text.data() + start + 2, text.data() + text.size(), position.line);
    const std::size_t colon = text.find(':', static_cast<std::size_t>(digitsEnd - text.data()));
    if (error != std::errc() || colon == std::string_view::npos) {
        return std::nullopt;
    }
    for (char& letter : position.message) {
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
    position.message += trimmed(text.substr(colon + 1));
    return position;
}

} // namespace

ShaderSource::ShaderSource(const ShaderFiles& from, const std::filesystem::path& name) {
    if (!append(from, name)) {
        throw ShaderError("{}: error: there is no such shader", (from.root() / name).string());
    }
}

bool ShaderSource::append(const ShaderFiles& from, const std::filesystem::path& name) {
    const std::optional<std::filesystem::path> path = from.find(name);
    if (!path || std::ranges::find(files_, *path) != files_.end()) {
        return path.has_value();
    }
    files_.push_back(*path);
    names_.push_back(name.lexically_normal());
    const std::size_t fileIndex = files_.size() - 1;
    int number = 0;
    std::istringstream stream(from.read(*path));
    for (std::string text; std::getline(stream, text);) {
        Line line{.text = text, .file = fileIndex, .number = ++number};
        if (trimmed(text).starts_with("#include")) {
            const std::size_t open = text.find('"');
            const std::size_t close = text.find('"', open + 1);
            if (!append(from, close != std::string::npos ? text.substr(open + 1, close - open - 1) : "")) {
                throw ShaderError("{}: error: cannot find {}; name a file under {} in quotes", placeOf(line),
                                  trimmed(text), from.root().empty() ? "shaders/" : from.root().string());
            }
        } else if (trimmed(text) != "#pragma once") {
            if (trimmed(text).starts_with("#pragma variant")) {
                declareAxis(line);
            }
            lines_.push_back(std::move(line));
        }
    }
    return true;
}

void ShaderSource::declareAxis(Line& line) {
    std::istringstream words(line.text);
    std::string skipped;
    VariantAxis axis;
    words >> skipped >> skipped >> axis.name;
    for (int value = 0; words >> value;) {
        axis.values.push_back(value);
    }
    if (axis.values.empty()) {
        throw ShaderError("{}: error: write '#pragma variant NAME' and then its integer values", placeOf(line));
    }
    line.switchName = axis.name;
    if (std::ranges::count(axes_, axis.name, &VariantAxis::name) == 0) { // The first declaration stands.
        axes_.push_back(std::move(axis));
    }
}

std::string ShaderSource::text(std::span<const Define> defines) const {
    // No #line directives: drivers disagree on them. Each entry of lines_ stays one line, and locate() maps back.
    std::string text;
    for (const Line& line : lines_) {
        if (line.switchName.empty()) {
            text.append(line.text).append("\n");
            continue;
        }
        const std::vector<int>& allowed = std::ranges::find(axes_, line.switchName, &VariantAxis::name)->values;
        const auto chosen = std::ranges::find(defines, line.switchName, &Define::name);
        const int value = chosen != defines.end() ? chosen->value : allowed.front();
        if (std::ranges::find(allowed, value) == allowed.end()) {
            throw ShaderError("{}: error: {} is set to {}; add that value here", placeOf(line), line.switchName, value);
        }
        text += fmt::format("#define {} {}\n", line.switchName, value);
    }
    return text;
}

std::string ShaderSource::locate(std::string_view log) const {
    std::string located;
    std::istringstream stream{std::string(log)};
    for (std::string text; std::getline(stream, text);) {
        const std::optional<LogPosition> position = parseLogLine(text);
        if (position && position->line >= 1) {
            const Line& line = lines_[std::min(position->line, lines_.size()) - 1];
            located += fmt::format("{}: {}\n", placeOf(line), position->message);
        } else if (!trimmed(text).empty()) {
            located += fmt::format("{}: {}\n", files_.front().string(), text);
        }
    }
    return located.substr(0, located.size() - 1);
}

std::string ShaderSource::placeOf(const Line& line) const {
    return fmt::format("{}:{}", files_[line.file].string(), line.number);
}

} // namespace vitrine::gl
