#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace vitrine::ui {

enum class TokenKind { Plain, Comment, Directive, Keyword, Type, Call, Number, BuiltIn };

struct Token {
    TokenKind kind = TokenKind::Plain;
    std::string text;

    bool operator==(const Token&) const = default;
};

/// A list of tokens for each line. Joined, they are the line again, with tabs as four spaces.
[[nodiscard]] std::vector<std::vector<Token>> highlightGlsl(std::string_view source);

} // namespace vitrine::ui
