#pragma once

#include "io/memory_file.hpp"
#include "io/shared_library.hpp"

#include <tiffio.h>

namespace vitrine::io {

/// The functions that we use of libtiff, which is loaded at the first call of `get` and prints nothing.
struct LibTiff {
    [[nodiscard]] static const LibTiff& get();

    SharedLibrary library;
    decltype(&TIFFClientOpen) open = library.find<decltype(TIFFClientOpen)>("TIFFClientOpen");
    decltype(&TIFFClose) close = library.find<decltype(TIFFClose)>("TIFFClose");
    decltype(&TIFFGetFieldDefaulted) getField = library.find<decltype(TIFFGetFieldDefaulted)>("TIFFGetFieldDefaulted");
    decltype(&TIFFIsTiled) isTiled = library.find<decltype(TIFFIsTiled)>("TIFFIsTiled");
    decltype(&TIFFReadEncodedStrip) readStrip = library.find<decltype(TIFFReadEncodedStrip)>("TIFFReadEncodedStrip");
    decltype(&TIFFReadEncodedTile) readTile = library.find<decltype(TIFFReadEncodedTile)>("TIFFReadEncodedTile");
    decltype(&TIFFReadRGBAImageOriented) readRgba =
        library.find<decltype(TIFFReadRGBAImageOriented)>("TIFFReadRGBAImageOriented");
};

/// The first image of a TIFF file in memory.
class TiffFile {
public:
    explicit TiffFile(std::string_view bytes);
    ~TiffFile() = default;
    TiffFile(const TiffFile&) = delete;
    TiffFile& operator=(const TiffFile&) = delete;

    /// Null if the header cannot be read.
    [[nodiscard]] TIFF* handle() const { return handle_.get(); }

    /// `Value` must be the type that libtiff gives the tag.
    template <class Value>
    [[nodiscard]] Value field(std::uint32_t tag, Value absent = {}) const {
        LibTiff::get().getField(handle(), tag, &absent);
        return absent;
    }

    /// Throws an InputError with libtiff's last complaint on this thread.
    [[noreturn]] static void fail();

private:
    MemoryFile file_;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> handle_{nullptr, LibTiff::get().close};
};

} // namespace vitrine::io
