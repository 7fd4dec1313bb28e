#pragma once

#include "io/memory_file.hpp"
#include "io/shared_library.hpp"

#include <span>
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
    decltype(&TIFFGetStrileByteCountWithErr) blockBytes =
        library.find<decltype(TIFFGetStrileByteCountWithErr)>("TIFFGetStrileByteCountWithErr");
    decltype(&TIFFReadDirectory) nextImage = library.find<decltype(TIFFReadDirectory)>("TIFFReadDirectory");
    decltype(&TIFFFindField) findField = library.find<decltype(TIFFFindField)>("TIFFFindField");
    decltype(&TIFFFieldPassCount) isCounted = library.find<decltype(TIFFFieldPassCount)>("TIFFFieldPassCount");
    decltype(&TIFFFieldReadCount) countOf = library.find<decltype(TIFFFieldReadCount)>("TIFFFieldReadCount");
    decltype(&TIFFReadRGBAImageOriented) readRgba =
        library.find<decltype(TIFFReadRGBAImageOriented)>("TIFFReadRGBAImageOriented");
};

/// A TIFF file in memory, at its first image.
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

    /// A tag that libtiff may or may not know, which decides how it hands it over. Empty unless it has that type.
    template <class Value>
    [[nodiscard]] std::span<const Value> array(std::uint32_t tag, TIFFDataType type) const {
        const auto [values, count] = untypedArray(tag, type);
        return {static_cast<const Value*>(values), count};
    }

    /// False if there is none.
    [[nodiscard]] bool nextImage() const { return LibTiff::get().nextImage(handle()) != 0; }

    /// Throws an InputError with libtiff's last complaint on this thread.
    [[noreturn]] static void fail();

private:
    [[nodiscard]] std::pair<const void*, std::size_t> untypedArray(std::uint32_t tag, TIFFDataType type) const;

    MemoryFile file_;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> handle_{nullptr, LibTiff::get().close};
};

} // namespace vitrine::io
