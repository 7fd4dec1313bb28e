#pragma once

#include "core/error.hpp"

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace vitrine::gl {

/// A shader that does not compile or link. The message has one "file:line: error" a line.
class ShaderError : public InputError {
public:
    using InputError::InputError;
};

/// A compile-time switch. The name must outlive every program built with it; use a literal.
struct Define {
    template <class T>
        requires std::is_integral_v<T> || std::is_enum_v<T>
    Define(std::string_view switchName, T setting) : name(switchName), value(static_cast<int>(setting)) {}

    std::string_view name;
    int value;

    auto operator<=>(const Define&) const = default;
};

/// A line `#pragma variant NAME 0 1 2`: the values a switch may take. The first is its default.
/// Because switches are declared in the source, every variant can be listed and validated without running it.
struct VariantAxis {
    std::string name;
    std::vector<int> values;
};

/// The text of a file of shaders/ that is built into the library. cmake/EmbedShaders.cmake writes this function.
[[nodiscard]] std::optional<std::string_view> builtInShader(std::string_view name);

/// One shader stage with its includes pasted in. `#include "path"` is relative to the shader root, and takes effect
/// once, whatever `#if` surrounds it.
class ShaderSource {
public:
    /// An empty root stands for the shaders that are built into the library. Throws ShaderError.
    ShaderSource(const std::filesystem::path& root, const std::filesystem::path& file);

    /// The text for the compiler, with every declared switch defined.
    [[nodiscard]] std::string text(std::span<const Define> defines) const;

    /// A compiler's log with its line numbers turned into real files and lines.
    [[nodiscard]] std::string locate(std::string_view log) const;

    [[nodiscard]] std::span<const VariantAxis> axes() const { return axes_; }
    [[nodiscard]] std::span<const std::filesystem::path> files() const { return files_; }

private:
    struct Line {
        std::string text;
        std::size_t file = 0;
        int number = 0;
        std::string switchName; ///< Set on a line that declares a variant axis.
    };

    void append(const std::filesystem::path& root, const std::filesystem::path& file);
    void declareAxis(Line& line);
    [[nodiscard]] std::string placeOf(const Line& line) const;

    std::vector<std::filesystem::path> files_;
    std::vector<Line> lines_;
    std::vector<VariantAxis> axes_;
};

} // namespace vitrine::gl
