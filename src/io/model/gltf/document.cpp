#include "io/model/gltf/document.hpp"

#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/model/gltf/container.hpp"
#include "io/model/gltf/meshopt.hpp"
#include "io/model/gltf/resources.hpp"
#include "io/model/gltf/schema.hpp"

#include <bit>

namespace vitrine::io::gltf {
namespace {

static_assert(std::endian::native == std::endian::little, "glTF's numbers are read as they lie");

/// Takes a list out of the document.
nlohmann::json takeList(nlohmann::json& document, const char* name) {
    nlohmann::json list = std::move(document[name]);
    document.erase(name);
    return list;
}

/// tinygltf refuses indices that have no buffer view, as sparse and compressed ones have not. It passes extras on.
void moveIndicesToExtras(nlohmann::json& document) {
    for (nlohmann::json& mesh : document["meshes"]) {
        for (nlohmann::json& primitive : mesh["primitives"]) {
            primitive["extras"] = primitive.value("indices", -1);
            primitive.erase("indices");
        }
    }
}

tinygltf::Model parseWithLibrary(const std::string& text) {
    if (text.size() > limits::gltfTextBytes) {
        throw InputError("its JSON is over {} MiB without its data; export a part of it",
                         limits::gltfTextBytes / limits::mebibyte);
    }
    tinygltf::Model model;
    std::string error;
    std::string chatter;
    if (!tinygltf::TinyGLTF().LoadASCIIFromString(&model, &error, &chatter, text.data(),
                                                  static_cast<unsigned>(text.size()), "")) {
        // Earlier lines may be about properties that it only takes to be required.
        throw InputError("it is not valid glTF: {:.200}", split(trim(error), '\n').back());
    }
    return model;
}

} // namespace

Document::Document(const std::filesystem::path& file)
    : folder_(file.parent_path()), file_(readFile(file, limits::modelBytes)) {
    reportLoading("parsing", 0, 1);
    Container container = openContainer(file_);
    binaryChunk_ = container.binary;
    if (!binaryChunk_) {
        std::string().swap(file_);
    }
    nlohmann::json& json = container.json;
    extensions_ = checkAndPrune(json);
    for (nlohmann::json& buffer : takeList(json, "buffers")) {
        buffers_.push_back({.length = buffer["byteLength"].get<std::size_t>()});
        if (buffer.contains("uri")) {
            buffers_.back().uri = std::move(buffer["uri"].get_ref<std::string&>());
        }
    }
    for (const nlohmann::json& image : takeList(json, "images")) {
        images_.push_back({image.value("uri", ""), image.value("bufferView", -1)});
    }
    moveIndicesToExtras(json);
    const std::string text = std::exchange(json, {}).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    model_ = parseWithLibrary(text);
}

int Document::indicesOf(const tinygltf::Primitive& primitive) {
    return primitive.extras.GetNumberAsInt();
}

std::string_view Document::bufferRange(int buffer, std::size_t offset, std::size_t length) {
    Buffer& source = itemOf(buffers_, buffer, "buffer");
    const std::string_view bytes = within("buffer", static_cast<std::size_t>(buffer), [&]() -> std::string_view {
        if (source.uri && !source.bytes) {
            spend(source.length, 1);
            source.bytes = readUri(*std::exchange(source.uri, std::nullopt), folder_, limits::modelBytes);
            spend(std::max(source.bytes->size(), source.length) - source.length, 1);
        }
        if (!source.bytes && (buffer != 0 || !binaryChunk_)) {
            throw InputError("it has no URI, and is not a GLB's own; export it again");
        }
        const std::string_view all = source.bytes ? *source.bytes : *binaryChunk_;
        if (all.size() < source.length) {
            throw InputError("it is cut short: it has {} bytes of {}; copy it again", all.size(), source.length);
        }
        return all.substr(0, source.length);
    });
    if (offset + length > bytes.size()) {
        throw InputError("it ends at byte {} of a buffer of {}; export it again", offset + length, bytes.size());
    }
    return bytes.substr(offset, length);
}

std::string_view Document::viewBytes(int bufferView) {
    const tinygltf::BufferView& view = itemOf(model_.bufferViews, bufferView, "buffer view");
    return within("buffer view", static_cast<std::size_t>(bufferView), [&]() -> std::string_view {
        const Properties packed(view.extensions, "EXT_meshopt_compression");
        if (!packed) {
            return bufferRange(view.buffer, view.byteOffset, view.byteLength);
        }
        if (!decompressed_.contains(bufferView)) {
            const auto size = [&packed](const char* key) { return static_cast<std::size_t>(packed[key].whole(0)); };
            const MeshoptStream stream{
                .bytes = bufferRange(packed["buffer"].whole(), size("byteOffset"), size("byteLength")),
                .count = size("count"),
                .stride = size("byteStride"),
                .mode = packed["mode"].text(),
                .filter = packed["filter"].text("NONE")};
            if (stream.count * stream.stride != view.byteLength) {
                throw InputError("it unpacks to {} bytes, not its {}; export it again", stream.count * stream.stride,
                                 view.byteLength);
            }
            spend(stream.count, stream.stride);
            decompressed_[bufferView] = decompress(stream);
        }
        return decompressed_[bufferView];
    });
}

std::string Document::imageBytes(const ImageSource& image) {
    return image.bufferView >= 0 ? std::string(viewBytes(image.bufferView))
                                 : readUri(image.uri, folder_, limits::imageBytes);
}

void Document::spend(std::size_t count, std::size_t bytesEach) {
    if (bytesEach != 0 && count > (limits::unpackedModelBytes - spent_) / bytesEach) {
        throw InputError("unpacked, the model takes more than the limit of {} MiB; export a part of it",
                         limits::unpackedModelBytes / limits::mebibyte);
    }
    spent_ += count * bytesEach;
}

void Document::warn(std::string message) {
    constexpr std::size_t most = 30;
    if (warnings_.size() <= most && std::ranges::find(warnings_, message) == warnings_.end()) {
        warnings_.push_back(warnings_.size() < most ? std::move(message) : "more is left out than is listed here");
    }
}

} // namespace vitrine::io::gltf
