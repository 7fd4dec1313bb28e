#include "io/volume/volume_files.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/referenced_files.hpp"

#include <zlib.h>

#include <memory>
#include <regex>

namespace vitrine::io {
namespace {

constexpr std::size_t maxDataFiles = 4 * std::size_t{limits::volumeSide};

std::vector<std::string> dataFileNames(const std::string& value, std::span<const std::string> listed) {
    if (value == "LIST" || value.starts_with("LIST ")) {
        return {listed.begin(), listed.end()};
    }
    static const std::regex pattern(
        R"((.*)%(0?)(\d?)d(\S*)\s+(\d{1,6})\s+(\d{1,6})(?:\s+(-?[1-9]\d{0,5}))?(?:\s+\d)?)");
    std::smatch match;
    if (value.size() > 1000 || !std::regex_match(value, match, pattern)) {
        return {value};
    }
    const int last = std::stoi(match[6]);
    const int step = match[7].matched ? std::stoi(match[7]) : 1;
    const int width = match[3].length() > 0 ? std::stoi(match[3]) : 0;
    std::vector<std::string> names;
    for (int i = std::stoi(match[5]); (step > 0 ? i <= last : i >= last) && names.size() <= maxDataFiles; i += step) {
        names.push_back(match[1].str() +
                        (match[2].length() > 0 ? fmt::format("{:0{}}", i, width) : fmt::format("{:{}}", i, width)) +
                        match[4].str());
    }
    return names;
}

/// Stops a byte after `maxBytes`. Returns zlib's last status.
int inflateInto(std::string& plain, std::string_view compressed, std::size_t maxBytes) {
    constexpr std::size_t blockBytes = 4 * limits::mebibyte;
    z_stream stream{};
    int status = inflateInit2(&stream, MAX_WBITS + 32); // Either header.
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    // It grows with what the stream really holds, not with what a header claims.
    while (status == Z_OK && plain.size() <= maxBytes) {
        reportLoading("unpacking", plain.size(), maxBytes);
        const std::size_t done = plain.size();
        plain.resize(std::min(done + blockBytes, maxBytes + 1));
        stream.next_in = reinterpret_cast<const Bytef*>(compressed.data());
        stream.avail_in = static_cast<uInt>(std::min(compressed.size(), blockBytes));
        stream.next_out = reinterpret_cast<Bytef*>(&plain[done]);
        stream.avail_out = static_cast<uInt>(plain.size() - done);
        status = inflate(&stream, Z_NO_FLUSH);
        plain.erase(plain.size() - stream.avail_out);
        compressed.remove_prefix(std::min(compressed.size(), blockBytes) - stream.avail_in);
        if (status == Z_STREAM_END && compressed.starts_with("\x1F\x8B")) {
            status = inflateReset(&stream); // Gzip files may be joined end to end.
        }
    }
    return status;
}

} // namespace

std::vector<std::filesystem::path> findDataFiles(const std::filesystem::path& header, const std::string& value,
                                                 std::span<const std::string> listed) {
    const std::vector<std::string> names = dataFileNames(value, listed);
    if (names.empty() || names.size() > maxDataFiles) {
        throw InputError("it must name from 1 to {} data files", maxDataFiles);
    }
    std::vector<std::filesystem::path> files;
    for (const std::string& name : names) {
        if (files.emplace_back(findReferencedFile(header.parent_path(), name)).empty()) {
            throw InputError("its data file '{}' is missing; put it beside the header", name.substr(0, 200));
        }
    }
    return files;
}

InputError wrongLength(std::size_t found, std::size_t needed) {
    return InputError("there are {} bytes of samples where its size and type need {}; {}", found, needed,
                      found < needed ? "the data may be cut short"
                                     : "check them, and whether the data has a header to skip");
}

std::string_view samplesAfter(std::string_view contents, std::int64_t skipped, std::size_t bytes) {
    const std::size_t start =
        skipped < 0 ? contents.size() - std::min(bytes, contents.size()) : static_cast<std::size_t>(skipped);
    contents.remove_prefix(std::min(start, contents.size()));
    // An editor that has saved the header may have ended the file with a line break.
    if (contents.size() < bytes ||
        (contents.size() > bytes && contents.substr(bytes) != "\n" && contents.substr(bytes) != "\r\n")) {
        throw wrongLength(contents.size(), bytes);
    }
    return contents.substr(0, bytes);
}

std::string inflated(std::string_view compressed, std::size_t maxBytes) {
    std::string plain;
    const int status = inflateInto(plain, compressed, maxBytes);
    if (plain.size() > maxBytes) {
        throw InputError(
            "it unpacks to more than its size and type need; check them, and whether the data has a header to skip");
    }
    if (status != Z_STREAM_END) {
        throw InputError("its compressed samples are damaged or cut short");
    }
    return plain;
}

std::string inflatedHead(std::string_view compressed, std::size_t bytes) {
    std::string plain;
    inflateInto(plain, compressed, bytes - 1);
    return plain;
}

} // namespace vitrine::io
