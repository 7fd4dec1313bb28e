#include "io/video/frame_pattern.hpp"

#include "core/error.hpp"

namespace vitrine::io {

std::optional<FramePattern> FramePattern::in(const std::filesystem::path& file) {
    const std::string name = file.filename().string();
    std::optional<FramePattern> pattern;
    for (std::size_t at = name.find('%'); at != std::string::npos; at = name.find('%', at + 1)) {
        const std::string_view rest = std::string_view(name).substr(at + 1);
        const bool padded = rest.size() > 2 && rest[0] == '0' && rest[1] >= '1' && rest[1] <= '9' && rest[2] == 'd';
        if (!padded && !rest.starts_with('d')) {
            continue;
        }
        if (pattern) {
            throw FileError(file, "it has two places for the frame's number; leave one");
        }
        pattern.emplace().folder_ = file.parent_path();
        pattern->before_ = name.substr(0, at);
        pattern->after_ = rest.substr(padded ? 3 : 1);
        pattern->digits_ = padded ? rest[1] - '0' : 1;
    }
    return pattern;
}

std::filesystem::path FramePattern::fileOf(int frame) const {
    return folder_ / fmt::format("{}{:0{}}{}", before_, frame, digits_, after_);
}

} // namespace vitrine::io
