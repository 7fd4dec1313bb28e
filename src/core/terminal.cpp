#include "core/terminal.hpp"

#include <string>
#include <tuple>

namespace vitrine {

void printIfPossible(std::FILE* stream, std::string_view line) {
    const std::string whole = std::string(line) + '\n';
    std::ignore = std::fwrite(whole.data(), 1, whole.size(), stream);
    std::ignore = std::fflush(stream);
    std::clearerr(stream);
}

} // namespace vitrine
