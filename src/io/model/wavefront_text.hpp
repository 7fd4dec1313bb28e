#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// The syntax that OBJ and MTL share. Errors are InputErrors, to which the caller adds the file's name.
namespace vitrine::io {

/// Removes the first word from `rest`.
std::string_view takeWord(std::string_view& rest);

/// Visits each statement, with continued lines joined. An InputError gains the number of its line.
void forEachStatement(std::string_view text,
                      const std::function<void(std::string_view keyword, std::string_view rest)>& visit);

/// Reads the numbers of one file, which may have decimal commas as long as it has no decimal points.
class NumberReader {
public:
    /// Up to a comment. NaN is an error unless `undefinedIsZero`.
    const std::vector<double>& read(std::string_view words, std::size_t fewest, bool undefinedIsZero = false);

    /// Whether the last call's words are such that tinyobjloader reads them right.
    [[nodiscard]] bool wasPlain() const { return plain_; }

private:
    double readOne(std::string_view word, bool undefinedIsZero);

    std::vector<double> numbers_;
    bool plain_ = true;
    bool seenPoint_ = false;
    bool seenComma_ = false;
};

} // namespace vitrine::io
