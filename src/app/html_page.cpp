#include "app/html_page.hpp"

#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"

#include <fmt/format.h>

namespace vitrine::app {

std::string htmlPage(std::string_view title, std::string_view body, const std::string& kind) {
    const auto asset = [](const std::string& name) { return io::readText(io::assetDirectory() / name); };
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>
{1}</style>
</head>
<body>
<h1>{0}</h1>
{2}{3}</body>
</html>
)",
                       escapeMarkup(title), asset("page.css") + (kind.empty() ? "" : asset(kind + ".css")), body,
                       kind.empty() ? "" : "<script>\n" + asset(kind + ".js") + "</script>\n");
}

} // namespace vitrine::app
