#pragma once

#include "core/image.hpp"

#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace vitrine::app {

/// The renderer and the libraries on which a picture depends, each with its version.
using Stack = std::map<std::string, std::string>;

/// It needs a current context.
[[nodiscard]] Stack currentStack();

/// Such as "Embree 3.13.5, now 4.3.3", for each part in which the two differ.
[[nodiscard]] std::string describeChange(const Stack& recorded, const Stack& current);

/// How a golden was made. It lies in the PNG's own text chunks, so it stays right when goldens are copied, merged or
/// updated one by one.
struct GoldenRecord {
    Stack stack;
    Size size;          ///< Of the frame; a buffer may have a size of its own.
    std::string buffer; ///< Empty for the picture.
};

struct Golden {
    ByteImage image;                    ///< RGB.
    std::optional<GoldenRecord> record; ///< Nothing in a bare PNG.
};

/// Throws FileError.
[[nodiscard]] Golden readGolden(const std::filesystem::path& file);
void writeGolden(const std::filesystem::path& file, const Golden& golden);

} // namespace vitrine::app
