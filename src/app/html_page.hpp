#pragma once

#include <string>
#include <string_view>

namespace vitrine::app {

/// A whole page with assets/page.css inside it. `title` is text, and `body` is markup. A page of a
/// `kind` also has assets/KIND.css and assets/KIND.js.
[[nodiscard]] std::string htmlPage(std::string_view title, std::string_view body, const std::string& kind = {});

} // namespace vitrine::app
