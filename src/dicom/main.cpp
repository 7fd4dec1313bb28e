// vitrine-dicom: all of the program's use of GDCM. That library takes longer to load than the program does to start,
// prints what it dislikes, and aborts on damaged files, so it has a process of its own.
//
//   vitrine-dicom headers FILE...   prints a line of JSON for each file
//   vitrine-dicom pixels FILE...    writes each file's samples, unpacked and in this machine's byte order
//
// Each file's output is flushed before the next is opened, so its length tells on which file the process ended.

#include "dicom/header.hpp"

#include <gdcmImageReader.h>
#include <sys/resource.h>

#include <filesystem>
#include <iostream>
#include <span>

namespace {

/// A damaged length would have GDCM fill gigabytes.
void limitMemory([[maybe_unused]] std::uintmax_t expectedBytes) {
#ifndef __SANITIZE_ADDRESS__
    rlimit limit{};
    getrlimit(RLIMIT_AS, &limit);
    limit.rlim_cur = std::min<rlim_t>(limit.rlim_max, (rlim_t{1} << 30U) + (4 * expectedBytes));
    setrlimit(RLIMIT_AS, &limit);
#endif
}

bool writePixels(const std::string& file, const vitrine::io::DicomImage& header) {
    const std::size_t bytes = header.bytesEachSlice() * header.slices.size();
    limitMemory(std::filesystem::file_size(file) + bytes);
    gdcm::ImageReader reader;
    reader.SetFileName(file.c_str());
    if (!reader.Read() || reader.GetImage().GetBufferLength() != bytes) {
        return false;
    }
    const gdcm::ByteValue* plain = reader.GetImage().GetDataElement().GetByteValue();
    std::string samples(bytes, '\0');
    return (plain == nullptr || plain->GetLength() >= bytes) && reader.GetImage().GetBuffer(samples.data()) &&
           std::cout << samples << std::flush;
}

} // namespace

int main(int count, char** words) try {
    const std::vector<std::string> arguments(words + 1, words + count);
    if (arguments.empty() || (arguments[0] != "headers" && arguments[0] != "pixels")) {
        std::cerr << "This is a part of vitrine. Try: vitrine isosurface --input FOLDER\n";
        return 2;
    }
    const rlimit noCore{}; // It would hold the patient's details.
    setrlimit(RLIMIT_CORE, &noCore);
    const rlimit seconds{600, 600}; // So that a file on which GDCM loops does not hold up the window's loader for good.
    setrlimit(RLIMIT_CPU, &seconds);
    for (const std::string& file : std::span(arguments).subspan(1)) {
        limitMemory(std::filesystem::file_size(file));
        const vitrine::io::DicomImage header = vitrine::dicom::readHeader(file);
        if (arguments[0] == "headers") {
            std::cout << nlohmann::json(header) << '\n' << std::flush;
        } else if (!writePixels(file, header)) {
            return 1;
        }
    }
    return 0;
} catch (const std::exception&) {
    return 1;
}
