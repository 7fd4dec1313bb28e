#include "io/encoding.hpp"

#include "core/text.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace vitrine::io {
namespace {

/// Bytes that mean nothing in the encoding become U+FFFD. If the system lacks the encoding, nothing changes.
std::string convertToUtf8(std::string bytes, const char* encoding, std::size_t unitBytes = 1) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return bytes;
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 4096> block{};
    for (std::size_t left = bytes.size(); left > 0;) {
        char* in = &bytes[bytes.size() - left];
        char* out = block.data();
        std::size_t capacity = block.size();
        const bool stuck = iconv(opened, &in, &left, &out, &capacity) == static_cast<std::size_t>(-1) && errno != E2BIG;
        text.append(block.data(), block.size() - capacity);
        if (stuck) {
            text += "\xEF\xBF\xBD";
            left -= std::min(left, unitBytes);
        }
    }
    return text;
}

std::string fromWideUnits(std::string bytes) {
    // Without a mark, wide text shows as zero bytes beside the first character, which is ASCII in all our formats.
    std::string zeros = bytes.substr(0, 4);
    std::ranges::transform(zeros, zeros.begin(), [](char byte) { return byte == 0 ? '0' : 'x'; });
    if (zeros == "x000" || (zeros == "xx00" && bytes.starts_with("\xFF\xFE"))) {
        return convertToUtf8(std::move(bytes), "UTF-32LE", 4);
    }
    if (zeros == "000x" || zeros == "00xx") {
        return convertToUtf8(std::move(bytes), "UTF-32BE", 4);
    }
    if (zeros.starts_with("x0") || bytes.starts_with("\xFF\xFE")) {
        return convertToUtf8(std::move(bytes), "UTF-16LE", 2);
    }
    if (zeros.starts_with("0x") || bytes.starts_with("\xFE\xFF")) {
        return convertToUtf8(std::move(bytes), "UTF-16BE", 2);
    }
    return bytes;
}

bool isUtf8(std::string_view text) {
    for (std::size_t length = 1; !text.empty() && length > 0; text.remove_prefix(length)) {
        length = utf8SequenceLength(text);
    }
    return text.empty();
}

} // namespace

std::string decodeText(std::string bytes) {
    std::string text = fromWideUnits(std::move(bytes));
    std::size_t start = 0;
    while (std::string_view(text).substr(start).starts_with("\xEF\xBB\xBF")) {
        start += 3;
    }
    if (start > 0 || text.find('\r') != std::string::npos) {
        std::size_t kept = 0;
        for (std::size_t at = start; at < text.size(); ++at) {
            if (text[at] != '\r') {
                text[kept++] = text[at];
            } else if (text[at + 1] != '\n') {
                text[kept++] = '\n';
            }
        }
        text.resize(kept);
    }
    // Old Windows tools end a file with Ctrl+Z, and C programs with a zero.
    text.resize(text.find_last_not_of(std::string_view("\x1A\0", 2)) + 1);
    return text;
}

std::string asUtf8(std::string_view text) {
    return isUtf8(text) ? std::string(text) : convertToUtf8(std::string(text), "CP1252");
}

std::vector<std::string> legacyReadings(std::string_view text) {
    std::vector<std::string> readings;
    if (!isUtf8(text)) {
        for (const char* page : {"CP1252", "CP1250", "CP1251", "CP1253", "CP1254", "CP932", "CP936", "CP949", "CP950",
                                 "CP850", "MACINTOSH"}) {
            readings.push_back(convertToUtf8(std::string(text), page));
        }
    }
    return readings;
}

} // namespace vitrine::io
