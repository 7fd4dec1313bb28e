#pragma once

#include "gl/shader_files.hpp"

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace vitrine::gl {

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

/// One shader stage with its includes pasted in. `#include "path"` is relative to the shader root, and takes effect
/// once, whatever `#if` surrounds it.
class ShaderSource {
public:
    /// An empty root stands for the shaders that are built into the library. Throws ShaderError.
    ShaderSource(const std::filesystem::path& root, const std::filesystem::path& file)
        : ShaderSource(ShaderFiles(root), file) {}
    ShaderSource(const ShaderFiles& from, const std::filesystem::path& name);

    /// The text for the compiler, with every declared switch defined.
    [[nodiscard]] std::string text(std::span<const Define> defines) const;

    /// A compiler's log with its line numbers turned into real files and lines.
    [[nodiscard]] std::string locate(std::string_view log) const;

    [[nodiscard]] std::span<const VariantAxis> axes() const { return axes_; }
    [[nodiscard]] std::span<const std::filesystem::path> files() const { return files_; }
    /// Of the same files, as `#include` has them.
    [[nodiscard]] std::span<const std::filesystem::path> names() const { return names_; }

private:
    struct Line {
        std::string text;
        std::size_t file = 0;
        int number = 0;
        std::string switchName; ///< Set on a line that declares a variant axis.
    };

    /// False if there is no such file.
    [[nodiscard]] bool append(const ShaderFiles& from, const std::filesystem::path& name);
    void declareAxis(Line& line);
    [[nodiscard]] std::string placeOf(const Line& line) const;

    std::vector<std::filesystem::path> files_;
    std::vector<std::filesystem::path> names_;
    std::vector<Line> lines_;
    std::vector<VariantAxis> axes_;
};

} // namespace vitrine::gl
