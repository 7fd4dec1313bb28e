#include "io/image/tiff_file.hpp"

#include "core/error.hpp"
#include "io/encoding.hpp"

#include <array>

namespace vitrine::io {
namespace {

thread_local std::array<char, 200> tiffComplaint{};

void noteTiffComplaint(const char* /*module*/, const char* format, va_list arguments) {
    std::vsnprintf(tiffComplaint.data(), tiffComplaint.size(), format, arguments);
    std::ranges::replace(tiffComplaint, '\n', ' ');
}

LibTiff loadLibTiff() {
    LibTiff tiff{.library = SharedLibrary(VITRINE_TIFF_LIBRARY)};
    tiff.library.find<decltype(TIFFSetErrorHandler)>("TIFFSetErrorHandler")(noteTiffComplaint);
    tiff.library.find<decltype(TIFFSetWarningHandler)>("TIFFSetWarningHandler")(nullptr);
    return tiff;
}

} // namespace

const LibTiff& LibTiff::get() {
    static const LibTiff tiff = loadLibTiff();
    return tiff;
}

TiffFile::TiffFile(std::string_view bytes) : file_{.bytes = bytes} {
    const auto read = [](thandle_t file, void* into, tmsize_t count) {
        return static_cast<tmsize_t>(static_cast<MemoryFile*>(file)->read(into, static_cast<std::size_t>(count)));
    };
    const auto write = [](thandle_t, void*, tmsize_t) -> tmsize_t { return 0; };
    const auto seek = [](thandle_t file, toff_t offset, int whence) -> toff_t {
        return static_cast<MemoryFile*>(file)->seek(offset, whence);
    };
    const auto close = [](thandle_t) { return 0; };
    const auto size = [](thandle_t file) -> toff_t { return static_cast<MemoryFile*>(file)->bytes.size(); };
    // Given the bytes as a mapping, libtiff checks a strip's stated length before it allocates for it.
    const auto map = [](thandle_t file, void** base, toff_t* length) {
        *base = const_cast<char*>(static_cast<MemoryFile*>(file)->bytes.data());
        *length = static_cast<MemoryFile*>(file)->bytes.size();
        return 1;
    };
    const auto unmap = [](thandle_t, void*, toff_t) {};
    tiffComplaint.front() = '\0';
    handle_.reset(LibTiff::get().open("image", "r", &file_, read, write, seek, close, size, map, unmap));
}

std::pair<const void*, std::size_t> TiffFile::untypedArray(std::uint32_t tag, TIFFDataType type) const {
    const LibTiff& tiff = LibTiff::get();
    const TIFFField* known = tiff.findField(handle(), tag, type);
    const char* values = nullptr;
    const auto counted = [&](auto count) {
        tiff.getField(handle(), tag, &count, &values);
        return std::pair(values, values != nullptr ? count : 0);
    };
    if (known != nullptr && tiff.isCounted(known) != 0) {
        if (tiff.countOf(known) == TIFF_VARIABLE2) {
            return counted(std::uint32_t{});
        }
        return counted(std::uint16_t{});
    }
    if (known != nullptr && type == TIFF_ASCII) {
        tiff.getField(handle(), tag, &values);
    }
    return {values, values != nullptr ? std::string_view(values).size() : 0};
}

void TiffFile::fail() {
    throw InputError("cannot decode the TIFF image ({}); save it again",
                     tiffComplaint.front() != '\0' ? asUtf8(tiffComplaint.data()) : "damaged or cut short");
}

} // namespace vitrine::io
