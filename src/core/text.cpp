#include "core/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <charconv>
#include <cmath>
#include <limits>
#include <numeric>

namespace vitrine {
namespace {

/// Insertions, deletions and substitutions that turn one text into the other (Levenshtein 1965).
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t substituted = diagonal + (letter == to[i - 1] ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({substituted, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

bool isAlphanumericOr(std::string_view others, char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || others.find(letter) != std::string_view::npos;
}

std::string quoteWith(char quote, std::string_view escapedQuote, std::string_view text) {
    std::string quoted(1, quote);
    for (const char letter : text) {
        quoted += letter == quote ? escapedQuote : std::string_view(&letter, 1);
    }
    return quoted + quote;
}

} // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view space = " \t\r\n";
    const std::size_t first = text.find_first_not_of(space);
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(space) - first + 1);
}

std::string toLower(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.emplace_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.emplace_back(text);
    return parts;
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

std::optional<double> parseNumber(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double number = 0.0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, number);
    if (error != std::errc() || stop != end || !std::isfinite(number)) {
        return std::nullopt;
    }
    return number;
}

std::optional<std::vector<float>> parseNumberList(std::string_view text) {
    std::vector<float> numbers;
    for (const std::string& part : split(text, ',')) {
        const std::optional<double> number = parseNumber(part);
        if (!number || std::abs(*number) > std::numeric_limits<float>::max()) {
            return std::nullopt;
        }
        numbers.push_back(static_cast<float>(*number));
    }
    return numbers;
}

std::string suggest(std::string_view name, std::span<const std::string> known) {
    if (known.empty()) {
        return "there are none";
    }
    const std::string lower = toLower(name);
    const auto distance = [&](const std::string& candidate) { return editDistance(lower, toLower(candidate)); };
    const std::string& nearest = *std::ranges::min_element(known, {}, distance);
    if (distance(nearest) <= std::max<std::size_t>(2, name.size() / 3)) {
        return fmt::format("did you mean '{}'?", nearest);
    }
    return "choose from " + join(known, ", ");
}

std::optional<std::size_t> findByNameOrIndex(std::string_view wanted, std::span<const std::string> names) {
    auto found = std::ranges::find(names, wanted);
    for (std::size_t index = 0; found == names.end() && index < names.size(); ++index) {
        if (wanted == std::to_string(index)) {
            return index;
        }
    }
    if (found == names.end()) {
        found = std::ranges::find(names, toLower(wanted), [](std::string_view name) { return toLower(trim(name)); });
    }
    return found == names.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - names.begin()));
}

std::string shellWord(std::string_view text) {
    const auto plain = [](char letter) { return isAlphanumericOr("-_./=,:+", letter); };
    return !text.empty() && std::ranges::all_of(text, plain) ? std::string(text) : quoteWith('\'', "'\\''", text);
}

std::size_t utf8SequenceLength(std::string_view text) {
    const auto byte = [&](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
    const unsigned lead = byte(0);
    if (lead < 0x80) {
        return text.empty() ? 0 : 1;
    }
    const auto length = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(lead)));
    if (length < 2 || length > 4) {
        return 0;
    }
    unsigned point = lead & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        if ((byte(i) & 0xC0U) != 0x80) {
            return 0;
        }
        point = (point << 6U) | (byte(i) & 0x3FU);
    }
    constexpr std::array<unsigned, 3> smallestPoint{0x80, 0x800, 0x10000};
    const bool surrogate = point >= 0xD800 && point <= 0xDFFF;
    return point >= smallestPoint.at(length - 2) && point <= 0x10FFFF && !surrogate ? length : 0;
}

std::string escapeMarkup(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const std::size_t length = utf8SequenceLength(text);
        const char letter = text.front();
        const bool control = length == 1 && letter < ' ' && letter != '\n' && letter != '\t';
        if (length == 0 || control) {
            escaped += "\xEF\xBF\xBD";
        } else if (std::string_view("&<>\"'").find(letter) != std::string_view::npos) {
            escaped += fmt::format("&#{};", static_cast<int>(letter));
        } else {
            escaped += text.substr(0, length);
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return escaped;
}

std::string urlSegment(std::string_view text) {
    std::string encoded;
    for (const char letter : text) {
        encoded += isAlphanumericOr("-._~", letter) ? std::string(1, letter)
                                                    : fmt::format("%{:02X}", static_cast<unsigned char>(letter));
    }
    return encoded;
}

std::string csvField(std::string_view text) {
    const bool formula = text.find_first_of("=+-@\t\r") == 0 && !parseNumber(text);
    const std::string field = (formula ? "'" : "") + std::string(text);
    return field.find_first_of(",\"\r\n") == std::string::npos ? field : quoteWith('"', "\"\"", field);
}

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += 3) {
        const std::string_view group = bytes.substr(start, 3);
        unsigned bits = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            bits = (bits << 8U) | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0U);
        }
        for (std::size_t i = 0; i < 4; ++i) {
            text += i <= group.size() ? digits[(bits >> (18 - 6 * i)) & 63U] : '=';
        }
    }
    return text;
}

} // namespace vitrine
