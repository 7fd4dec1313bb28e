#pragma once

#include "core/limits.hpp"

#include <filesystem>
#include <string>
#include <string_view>

namespace vitrine::io {

/// Throws FileError with the system's reason, or before reading a file that is too large.
[[nodiscard]] std::string readFile(const std::filesystem::path& file, std::size_t maxBytes = limits::imageBytes);

/// Its first bytes, to tell what it is. Empty unless it is a regular file that can be read.
[[nodiscard]] std::string readHead(const std::filesystem::path& file, std::size_t bytes);

/// Throws FileError if nothing is there, or a folder.
void requireFile(const std::filesystem::path& file);

/// As decodeText gives it.
[[nodiscard]] std::string readText(const std::filesystem::path& file, std::size_t maxBytes = limits::textBytes);

/// Writes the whole file or leaves what was there, by way of a temporary file beside it. Throws FileError.
void writeFile(const std::filesystem::path& file, std::string_view bytes);

/// For a process that is about to end: removes the temporary files of the writes under way. No write then returns.
void abandonWrites();

/// The absolute path at which a file is, or would be made, with every link followed.
[[nodiscard]] std::filesystem::path realPlaceOf(const std::filesystem::path& file);

/// Throws the FileError that writeFile would for a bad location, so that long work is not done in vain.
void requireWritable(const std::filesystem::path& file);

/// STEM-001EXTENSION in the working directory, or the first later number that nothing has.
[[nodiscard]] std::filesystem::path unusedName(const std::string& stem, std::string_view extension);

void createDirectories(const std::filesystem::path& directory);

/// Its last step, even if it ends in a separator as a folder's may.
[[nodiscard]] std::string nameOf(const std::filesystem::path& path);

/// The extension in lower case, with its dot.
[[nodiscard]] std::string extensionOf(const std::filesystem::path& file);

} // namespace vitrine::io
