#include "ui/inspector/glsl_highlighting.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <set>

namespace vitrine::ui {
namespace {

bool isWordLetter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

bool isGlslType(std::string_view word) {
    static const std::set<std::string_view> scalars{"void", "bool", "int", "uint", "float", "double"};
    for (const std::string_view stem : {"vec", "mat", "sampler", "image"}) {
        const std::size_t at = word.find(stem);
        if (at == 0 || (at == 1 && std::string_view("biud").find(word[0]) != std::string_view::npos)) {
            const std::string_view shape = word.substr(at + stem.size());
            if (shape.find_first_of("1234") == 0 || shape.starts_with("Cube") || shape == "Buffer") {
                return true;
            }
        }
    }
    return scalars.contains(word);
}

TokenKind kindOfWord(std::string_view word, std::string_view after) {
    static const std::set<std::string_view> keywords{
        "break",  "buffer",        "case",   "centroid", "coherent", "const",    "continue", "default", "discard",
        "do",     "else",          "false",  "flat",     "for",      "if",       "in",       "inout",   "invariant",
        "layout", "noperspective", "out",    "patch",    "precise",  "readonly", "restrict", "return",  "sample",
        "shared", "smooth",        "struct", "switch",   "true",     "uniform",  "volatile", "while",   "writeonly"};
    if (keywords.contains(word)) {
        return TokenKind::Keyword;
    }
    if (isGlslType(word)) {
        return TokenKind::Type;
    }
    if (word.starts_with("gl_")) {
        return TokenKind::BuiltIn;
    }
    return after.starts_with('(') ? TokenKind::Call : TokenKind::Plain;
}

std::size_t lengthOfNumber(std::string_view rest) {
    std::size_t length = 1;
    const auto isExponentSign = [&] {
        return (rest[length] == '-' || rest[length] == '+') && (rest[length - 1] == 'e' || rest[length - 1] == 'E') &&
               !rest.starts_with("0x");
    };
    while (length < rest.size() && (isWordLetter(rest[length]) || rest[length] == '.' || isExponentSign())) {
        ++length;
    }
    return length;
}

/// The kind and the length of the token that starts `rest`.
std::pair<TokenKind, std::size_t> nextToken(std::string_view rest, bool& inComment) {
    if (inComment || rest.starts_with("/*")) {
        const std::size_t end = rest.find("*/", inComment ? 0 : 2);
        inComment = end == std::string_view::npos;
        return {TokenKind::Comment, inComment ? rest.size() : end + 2};
    }
    if (rest.starts_with("//")) {
        return {TokenKind::Comment, rest.size()};
    }
    if (rest.starts_with('#')) {
        return {TokenKind::Directive, std::min(rest.find("//"), rest.size())};
    }
    if (rest.substr(rest.starts_with('.') ? 1 : 0, 1).find_first_of("0123456789") == 0) {
        return {TokenKind::Number, lengthOfNumber(rest)};
    }
    const auto length = static_cast<std::size_t>(std::ranges::find_if_not(rest, isWordLetter) - rest.begin());
    return {length > 0 ? kindOfWord(rest.substr(0, length), rest.substr(length)) : TokenKind::Plain,
            std::max<std::size_t>(length, 1)};
}

} // namespace

std::vector<std::vector<Token>> highlightGlsl(std::string_view source) {
    std::vector<std::vector<Token>> lines;
    bool inComment = false;
    for (const std::string& raw : split(source.substr(0, source.size() - (source.ends_with('\n') ? 1 : 0)), '\n')) {
        const std::string line = join(split(raw.substr(0, raw.size() - (raw.ends_with('\r') ? 1 : 0)), '\t'), "    ");
        std::vector<Token>& tokens = lines.emplace_back();
        for (std::string_view rest = line; !rest.empty();) {
            const auto [kind, length] = nextToken(rest, inComment);
            (!tokens.empty() && tokens.back().kind == kind ? tokens.back() : tokens.emplace_back(Token{kind})).text +=
                rest.substr(0, length);
            rest.remove_prefix(length);
        }
    }
    return lines;
}

} // namespace vitrine::ui
