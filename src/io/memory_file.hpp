#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <string_view>

namespace vitrine::io {

/// Bytes behind the read and seek callbacks of a C library, which so opens no file itself.
struct MemoryFile {
    std::string_view bytes;
    std::uint64_t position = 0; ///< It may lie beyond the end.

    /// Returns how many bytes there were.
    std::size_t read(void* into, std::size_t count) {
        const std::size_t start = std::min<std::uint64_t>(position, bytes.size());
        const std::size_t copied = bytes.copy(static_cast<char*>(into), count, start);
        position += copied;
        return copied;
    }

    /// `whence` is as for fseek. A step back is an offset that wraps around.
    std::uint64_t seek(std::uint64_t offset, int whence) {
        if (whence == SEEK_END) {
            return position = bytes.size() + offset;
        }
        return position = whence == SEEK_CUR ? position + offset : offset;
    }
};

} // namespace vitrine::io
