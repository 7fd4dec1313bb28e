#pragma once

#include "core/error.hpp"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::gl {

/// A shader that does not compile or link. The message has one "file:line: error" a line.
class ShaderError : public InputError {
public:
    using InputError::InputError;
};

/// The text of a file of shaders/ that is built into the library. cmake/EmbedShaders.cmake writes this function.
[[nodiscard]] std::optional<std::string_view> builtInShader(std::string_view name);

/// Where shader files are found by their names, such as "common/fxaa.frag".
class ShaderFiles {
public:
    /// An empty root stands for the shaders that are built into the library. A file in `forks` takes the place of the
    /// one of the same name in `root`.
    explicit ShaderFiles(std::filesystem::path root = {}, std::filesystem::path forks = {})
        : root_(std::move(root)), forks_(std::move(forks)) {}

    /// The same files as they are now, whatever is saved over them later.
    [[nodiscard]] ShaderFiles frozen() const;

    [[nodiscard]] const std::filesystem::path& root() const { return root_; }
    /// Nothing if there is no such file.
    [[nodiscard]] std::optional<std::filesystem::path> find(const std::filesystem::path& name) const;
    /// Takes what `find` gave. Throws ShaderError.
    [[nodiscard]] std::string read(const std::filesystem::path& file) const;
    /// The places at which saving or removing a file changes what a name gives.
    [[nodiscard]] std::vector<std::filesystem::path> placesToWatch(const std::filesystem::path& name) const;

private:
    [[nodiscard]] std::vector<std::filesystem::path> placesOf(const std::filesystem::path& name) const;

    std::filesystem::path root_;
    std::filesystem::path forks_;
    std::optional<std::map<std::filesystem::path, std::string>> frozenTexts_;
};

} // namespace vitrine::gl
