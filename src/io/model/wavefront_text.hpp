#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// The syntax that OBJ and MTL share. Errors are InputErrors, to which the caller adds the file's name.
namespace vitrine::io {

/// Removes the first word from `rest`.
std::string_view takeWord(std::string_view& rest);

/// ZBrush hides its vertex colours in comments that start so.
inline constexpr std::string_view polypaintKeyword = "#MRGB";

/// Visits each statement, with continued lines joined, and no comment but ZBrush's colours. An InputError that names
/// no file gains the number of its line; given `forgive`, its message goes there and the rest is still read.
void forEachStatement(std::string_view text,
                      const std::function<void(std::string_view keyword, std::string_view rest)>& visit,
                      const std::function<void(const std::string& fault)>& forgive = {});

/// Reads the numbers of one file, which may have decimal commas as long as it has no decimal points.
class NumberReader {
public:
    /// Up to a comment. NaN and infinity are errors among the first `defined` numbers, and NaN after them.
    const std::vector<double>& read(std::string_view words, std::size_t fewest, std::size_t defined = SIZE_MAX);

    /// Whether the last call's words are such that tinyobjloader reads them right.
    [[nodiscard]] bool wasPlain() const { return plain_; }

private:
    double readOne(std::string_view word, bool mayBeUndefined);

    std::vector<double> numbers_;
    bool plain_ = true;
    bool seenPoint_ = false;
    bool seenComma_ = false;
};

} // namespace vitrine::io
