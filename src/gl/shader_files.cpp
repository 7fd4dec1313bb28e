#include "gl/shader_files.hpp"

#include <fstream>

namespace vitrine::gl {
namespace {

namespace fs = std::filesystem;

std::string readShader(const fs::path& path) {
    constexpr std::uintmax_t maxBytes = 1U << 20U;
    std::ifstream stream(path, std::ios::binary);
    if (!stream || fs::file_size(path) > maxBytes) {
        throw ShaderError("{}: error: it cannot be read, or is over 1 MiB", path.string());
    }
    const std::string text(std::istreambuf_iterator<char>(stream), {});
    if (text.find('\0') != std::string::npos) {
        throw ShaderError("{}: error: it is not UTF-8 text", path.string());
    }
    return text.starts_with("\xEF\xBB\xBF") ? text.substr(3) : text;
}

} // namespace

ShaderFiles ShaderFiles::frozen() const {
    ShaderFiles copy = *this;
    if (root_.empty() || frozenTexts_) {
        return copy;
    }
    auto& texts = copy.frozenTexts_.emplace();
    for (const fs::path& folder : {root_, forks_}) {
        std::error_code missing;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder, missing)) {
            try {
                if (entry.is_regular_file()) {
                    texts[entry.path().lexically_normal()] = readShader(entry.path());
                }
            } catch (const ShaderError&) { // NOLINT(bugprone-empty-catch): no shader, but an editor's swap file, say
            }
        }
    }
    return copy;
}

std::optional<fs::path> ShaderFiles::find(const fs::path& name) const {
    if (root_.empty()) {
        return builtInShader(name.generic_string()) ? std::optional(name) : std::nullopt;
    }
    for (const fs::path& place : placesOf(name)) {
        if (std::error_code ignored;
            frozenTexts_ ? frozenTexts_->contains(place) : fs::is_regular_file(place, ignored)) {
            return place;
        }
    }
    return std::nullopt;
}

std::string ShaderFiles::read(const fs::path& file) const {
    if (root_.empty()) {
        return std::string(builtInShader(file.generic_string()).value());
    }
    return frozenTexts_ ? frozenTexts_->at(file) : readShader(file);
}

std::vector<fs::path> ShaderFiles::placesToWatch(const fs::path& name) const {
    return root_.empty() || frozenTexts_ ? std::vector<fs::path>() : placesOf(name);
}

std::vector<fs::path> ShaderFiles::placesOf(const fs::path& name) const {
    std::vector<fs::path> places;
    if (!forks_.empty()) {
        places.push_back((forks_ / name).lexically_normal());
    }
    places.push_back((root_ / name).lexically_normal());
    return places;
}

} // namespace vitrine::gl
