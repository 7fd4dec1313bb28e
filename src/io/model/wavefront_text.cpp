#include "io/model/wavefront_text.hpp"

#include "core/error.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace vitrine::io {
namespace {

constexpr std::string_view hardSpace = "\xC2\xA0"; // Text copied from a web page has these.

std::string withPlainSpaces(std::string_view line) {
    std::string plain;
    for (std::size_t at = 0; (at = line.find(hardSpace)) != std::string_view::npos;
         line.remove_prefix(at + hardSpace.size())) {
        plain.append(line.substr(0, at)).append(" ");
    }
    return plain.append(line);
}

bool isBlank(char letter) {
    return letter == ' ' || letter == '\t';
}

/// As C libraries print NaN and infinity, in lower case: nan, -nan(ind), 1.#qnan, 1.#ind, inf.
bool spellsUndefined(std::string_view word) {
    return std::ranges::any_of(std::array{"nan", "inf", "#ind"},
                               [&](const char* part) { return word.find(part) != std::string_view::npos; });
}

std::string_view takeLine(std::string_view& text) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    // Files that were joined end to end have their marks in the middle: byte order, Ctrl+Z, or a C string's zero.
    const auto isFiller = [](char letter) { return letter == '\0' || letter == '\x1A' || isBlank(letter); };
    while (!line.empty() && isFiller(line.front())) {
        line.remove_prefix(1);
    }
    while (!line.empty() && isFiller(line.back())) {
        line.remove_suffix(1);
    }
    return trim(line.substr(line.starts_with("\xEF\xBB\xBF") ? 3 : 0));
}

/// Up to a comment, which the # of a NaN such as 1.#QNAN does not start.
std::string_view withoutComment(std::string_view words) {
    std::size_t at = words.find('#');
    while (at != std::string_view::npos && at >= 2 && words.substr(at - 2, 2) == "1." &&
           spellsUndefined(toLower(words.substr(at, 5)))) {
        at = words.find('#', at + 1);
    }
    return words.substr(0, at);
}

} // namespace

std::string_view takeWord(std::string_view& rest) {
    const auto* start = std::ranges::find_if_not(rest, isBlank);
    const auto* end = std::find_if(start, rest.end(), isBlank);
    rest = {end, rest.end()};
    return {start, end};
}

void forEachStatement(std::string_view text, const std::function<void(std::string_view, std::string_view)>& visit,
                      const std::function<void(const std::string&)>& forgive) {
    const std::size_t length = text.size();
    const bool hasHardSpaces = text.find(hardSpace) != std::string_view::npos;
    std::string joined;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::size_t first = number;
        std::string_view line = takeLine(text);
        if (number % 100'000 == 0) {
            reportLoading("checking", length - text.size(), length);
        }
        if (line.empty() || (line.front() == '#' && !line.starts_with(polypaintKeyword))) {
            continue; // A comment is never continued: it may well end in a Windows folder name.
        }
        if (line.back() == '\\') {
            for (joined = line; joined.back() == '\\'; ++number) {
                joined.back() = ' ';
                joined += takeLine(text);
            }
            line = joined;
        }
        if (hasHardSpaces) {
            joined = withPlainSpaces(line);
            line = joined;
        }
        try {
            const std::string_view keyword = takeWord(line);
            visit(keyword, trim(line));
        } catch (const FileError&) {
            throw;
        } catch (const InputError& error) {
            if (!forgive) {
                throw InputError("line {}: {}", first, error.what());
            }
            forgive(fmt::format("line {}: {}", first, error.what()));
        }
    }
}

const std::vector<double>& NumberReader::read(std::string_view words, std::size_t fewest, std::size_t defined) {
    numbers_.clear();
    plain_ = true;
    words = withoutComment(words);
    for (std::string_view word = takeWord(words); !word.empty(); word = takeWord(words)) {
        numbers_.push_back(readOne(word, numbers_.size() >= defined));
    }
    if (numbers_.size() < fewest) {
        throw InputError("it has {} of its {} numbers; the file may be cut short", numbers_.size(), fewest);
    }
    return numbers_;
}

double NumberReader::readOne(std::string_view word, bool mayBeUndefined) {
    std::optional<double> number = parseNumber(word);
    if (number) {
        seenPoint_ = seenPoint_ || word.find('.') != std::string_view::npos;
    } else {
        plain_ = false;
        std::string mended = toLower(word);
        if (mayBeUndefined && spellsUndefined(mended)) {
            return std::numeric_limits<double>::quiet_NaN();
        }
        seenComma_ = seenComma_ || mended.find(',') != std::string::npos;
        std::ranges::replace(mended, ',', '.');
        number = word.ends_with(',') ? std::nullopt : parseNumber(mended);
    }
    if (seenComma_ && (seenPoint_ || (!number && word.find(',') != std::string_view::npos))) {
        throw InputError(
            "at '{}' it is unclear what the commas mean; export with decimal points and spaces between numbers",
            word.substr(0, 40));
    }
    if (!number || std::abs(*number) > 1e15) {
        throw InputError("'{}' is not a usable number; export the model again", word.substr(0, 40));
    }
    return *number;
}

} // namespace vitrine::io
