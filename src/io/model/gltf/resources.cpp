#include "io/model/gltf/resources.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/referenced_files.hpp"

#include <array>
#include <charconv>

namespace vitrine::io::gltf {
namespace {

/// A percent sign that starts no escape stays as it is.
std::string withoutEscapes(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string digits(text.substr(at + 1, text[at] == '%' ? 2 : 0));
        unsigned char byte = 0;
        const char* end = digits.data() + digits.size();
        const bool escaped = digits.size() == 2 && std::from_chars(digits.data(), end, byte, 16).ptr == end;
        plain += escaped ? static_cast<char>(byte) : text[at];
        at += escaped ? 2 : 0;
    }
    return plain;
}

std::string fromBase64(std::string_view text) {
    constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<int, 256> digitOf{};
    digitOf.fill(-1);
    for (std::size_t digit = 0; digit < alphabet.size(); ++digit) {
        digitOf.at(static_cast<unsigned char>(alphabet[digit])) = static_cast<int>(digit);
    }
    std::string bytes;
    bytes.reserve(text.size() / 4 * 3);
    unsigned bits = 0;
    unsigned held = 0;
    for (const char letter : text.substr(0, text.find_last_not_of("= \r\n") + 1)) {
        if (const int digit = digitOf.at(static_cast<unsigned char>(letter)); digit >= 0) {
            bits = (bits << 6U) | static_cast<unsigned>(digit);
            held += 6;
        } else if (letter != '\n' && letter != '\r' && letter != ' ') {
            throw InputError("its data URI is not valid Base64; export it again");
        }
        if (held >= 8) {
            held -= 8;
            bytes += static_cast<char>(bits >> held);
        }
    }
    return bytes;
}

/// One letter before a colon is a drive.
bool namesAnotherMachine(std::string_view uri) {
    const std::size_t end = uri.find_first_of(":/\\");
    return uri.starts_with("//") || uri.starts_with("\\\\") ||
           (end != std::string_view::npos && end > 1 && uri[end] == ':');
}

} // namespace

std::string readUri(std::string_view uri, const std::filesystem::path& folder, std::size_t maxBytes) {
    if (toLower(uri.substr(0, 5)) == "data:") {
        const std::size_t comma = uri.find(',');
        if (comma == std::string_view::npos) {
            throw InputError("its data URI has no data; export it again");
        }
        const std::string_view data = uri.substr(comma + 1);
        return uri.substr(0, comma).ends_with(";base64") ? fromBase64(data) : withoutEscapes(data);
    }
    if (uri.starts_with("file:///") && !uri.starts_with("file:////")) {
        uri.remove_prefix(std::string_view("file://").size());
    }
    const std::string name = withoutEscapes(uri);
    if (namesAnotherMachine(name)) {
        throw InputError("'{:.200}' is no local file, and only those are read; save it beside the model", uri);
    }
    std::filesystem::path file = name.find('\0') == std::string::npos ? findReferencedFile(folder, name) : "";
    file = file.empty() && uri.find('\0') == std::string_view::npos ? findReferencedFile(folder, uri) : file;
    if (file.empty()) {
        throw InputError("'{:.200}' is missing; put it beside the file that names it", uri);
    }
    return readFile(file, maxBytes);
}

} // namespace vitrine::io::gltf
