#pragma once

#include <cstdio>
#include <string_view>

namespace vitrine {

/// Writes a line that nothing depends on. If nobody is reading, the line is lost and the stream keeps no error.
void printIfPossible(std::FILE* stream, std::string_view line);

} // namespace vitrine
