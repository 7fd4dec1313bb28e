#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine {

[[nodiscard]] std::string_view trim(std::string_view text);
[[nodiscard]] std::string toLower(std::string_view text);
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
[[nodiscard]] std::string join(std::span<const std::string> parts, std::string_view separator);

/// The whole text as a finite number, whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// Comma-separated numbers that fit a float, or nothing if any of them does not.
[[nodiscard]] std::optional<std::vector<float>> parseNumberList(std::string_view text);

/// The remedy for a name that is not among `known`: the nearest match if one is close, otherwise all of them.
[[nodiscard]] std::string suggest(std::string_view name, std::span<const std::string> known);

/// The first of `names` that is `wanted`. Failing that, `wanted` as an index from 0, or a name in another letter case.
[[nodiscard]] std::optional<std::size_t> findByNameOrIndex(std::string_view wanted, std::span<const std::string> names);

/// One word of a POSIX shell command, quoted only if it needs to be.
[[nodiscard]] std::string shellWord(std::string_view text);

/// Text that stays text in HTML or XML content and attributes. Bytes that XML forbids become U+FFFD.
[[nodiscard]] std::string escapeMarkup(std::string_view text);

/// One step of a URL's path, with every byte that could mean something else percent-encoded (RFC 3986).
[[nodiscard]] std::string urlSegment(std::string_view text);

/// One CSV field. Text that a spreadsheet would run as a formula gets a leading apostrophe.
[[nodiscard]] std::string csvField(std::string_view text);

[[nodiscard]] std::string base64(std::string_view bytes);

/// The length of the well-formed UTF-8 sequence that starts `text`, or 0.
[[nodiscard]] std::size_t utf8SequenceLength(std::string_view text);

} // namespace vitrine
