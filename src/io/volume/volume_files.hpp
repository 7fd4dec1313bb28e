#pragma once

#include "core/error.hpp"

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Where NRRD, MetaImage and NIfTI keep their samples. Errors are InputErrors, to which readVolume adds the header's
/// name.
namespace vitrine::io {

/// The files that a header's `value` means: one, those `listed` after LIST, or a pattern's, as in "s%03d.raw 1 40 1".
[[nodiscard]] std::vector<std::filesystem::path>
findDataFiles(const std::filesystem::path& header, const std::string& value, std::span<const std::string> listed);

[[nodiscard]] InputError wrongLength(std::size_t found, std::size_t needed);

/// The `bytes` that follow the first `skipped` and end the contents. A skip of -1 takes the last `bytes`.
[[nodiscard]] std::string_view samplesAfter(std::string_view contents, std::int64_t skipped, std::size_t bytes);

/// A zlib or gzip stream of at most `maxBytes`. It knows its own end, so no header need be right about that.
[[nodiscard]] std::string inflated(std::string_view compressed, std::size_t maxBytes);

/// Its first `bytes`, or as many as `compressed` holds.
[[nodiscard]] std::string inflatedHead(std::string_view compressed, std::size_t bytes);

} // namespace vitrine::io
