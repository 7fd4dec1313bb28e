#include "io/model/gltf/container.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"

#include <cstring>

namespace vitrine::io::gltf {
namespace {

std::uint32_t wordAt(std::string_view bytes, std::size_t offset) {
    std::uint32_t word = 0;
    std::memcpy(&word, bytes.substr(offset, sizeof(word)).data(), sizeof(word));
    return word;
}

/// A parsed value takes many times the memory of its text, and whatever walks a document recurses.
void requireModestJson(std::string_view text) {
    int depth = 0;
    std::size_t values = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (quoted) {
            at += letter == '\\' ? 1 : 0;
        } else if (letter == '[' || letter == '{') {
            ++depth;
            ++values;
        } else {
            depth -= letter == ']' || letter == '}' ? 1 : 0;
            values += letter == ',' ? 1 : 0;
        }
        quoted = quoted != (letter == '"');
        if (depth > limits::gltfDepth) {
            throw InputError("its JSON is nested more than {} deep, which is the limit", limits::gltfDepth);
        }
    }
    if (values > limits::gltfValues) {
        throw InputError("its JSON has {} values, beyond the limit of {}; export a part of it", values,
                         limits::gltfValues);
    }
}

nlohmann::json parseDocument(std::string_view bytes) {
    std::string text = asUtf8(decodeText(std::string(bytes)));
    text.erase(text.find_last_not_of('\0') + 1); // Some exporters pad a GLB's chunk so, in place of spaces.
    requireModestJson(text);
    if (trim(text).empty() || trim(text).front() != '{') {
        throw InputError("it is neither glTF's JSON nor a GLB{}", text.starts_with("version https://git-lfs")
                                                                      ? ", but a Git LFS pointer; run 'git lfs pull'"
                                                                      : "");
    }
    try {
        return nlohmann::json::parse(text);
    } catch (const nlohmann::json::exception& error) {
        const std::string_view message = error.what();
        throw InputError("not valid JSON: {}", asUtf8(trim(message.substr(message.find(']') + 1, 200))));
    }
}

} // namespace

Container openContainer(std::string_view bytes) {
    if (!bytes.starts_with("glTF")) {
        return {parseDocument(bytes)};
    }
    constexpr std::size_t headerBytes = 12;
    constexpr std::size_t chunkHeaderBytes = 8;
    if (bytes.size() < headerBytes + chunkHeaderBytes) {
        throw InputError("it is cut short within its header; copy it again");
    }
    if (wordAt(bytes, 4) != 2) {
        throw InputError("it is a GLB of version {}; export it as glTF 2.0", wordAt(bytes, 4));
    }
    if (wordAt(bytes, 8) > bytes.size()) {
        throw InputError("it is cut short: its header says {} bytes, and it has {}; copy it again", wordAt(bytes, 8),
                         bytes.size());
    }
    std::optional<std::string_view> text;
    std::optional<std::string_view> binary;
    std::string_view rest =
        bytes.substr(headerBytes, std::max<std::size_t>(wordAt(bytes, 8), headerBytes) - headerBytes);
    while (rest.size() >= chunkHeaderBytes) {
        const std::string_view chunk = rest.substr(chunkHeaderBytes, wordAt(rest, 0));
        if (chunk.size() != wordAt(rest, 0)) {
            throw InputError("a chunk of {} bytes runs past its end; export it again", wordAt(rest, 0));
        }
        // The format has readers skip chunks of other types.
        text = !text && rest.substr(4, 4) == "JSON" ? chunk : text;
        binary = !binary && rest.substr(4, 4) == std::string_view("BIN\0", 4) ? chunk : binary;
        rest.remove_prefix(chunkHeaderBytes + chunk.size());
    }
    if (!text) {
        throw InputError("it has no JSON chunk; export it again");
    }
    return {parseDocument(*text), binary};
}

} // namespace vitrine::io::gltf
