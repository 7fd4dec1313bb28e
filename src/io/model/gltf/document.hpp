#pragma once

#include "core/error.hpp"

#include <tiny_gltf.h>

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <span>

namespace vitrine::io::gltf {

/// A glTF file as tinygltf parses it, and its bytes. Those are fetched here, since the library would read any path,
/// trust any length, and refuse the buffers that compression leaves empty. All calls throw InputError.
class Document {
public:
    struct ImageSource {
        std::string uri;
        int bufferView = -1;
    };

    explicit Document(const std::filesystem::path& file);
    ~Document() = default;
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    /// Without buffers and images. A primitive's `indices` is in indicesOf.
    [[nodiscard]] const tinygltf::Model& model() const { return model_; }
    /// The accessor, or -1.
    [[nodiscard]] static int indicesOf(const tinygltf::Primitive& primitive);

    /// Decompressed, if need be. It lasts as long as this does.
    [[nodiscard]] std::string_view viewBytes(int bufferView);

    [[nodiscard]] std::span<const ImageSource> images() const { return images_; }
    [[nodiscard]] std::string imageBytes(const ImageSource& image);

    /// Counts memory that is about to be taken against limits::unpackedModelBytes.
    void spend(std::size_t count, std::size_t bytesEach);

    /// Each different one is kept once.
    void warn(std::string message);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
    [[nodiscard]] const std::set<std::string>& extensions() const { return extensions_; }

private:
    struct Buffer {
        std::optional<std::string> uri;
        std::size_t length = 0;
        std::optional<std::string> bytes; ///< Once they are read.
    };

    [[nodiscard]] std::string_view bufferRange(int buffer, std::size_t offset, std::size_t length);

    std::filesystem::path folder_;
    std::string file_;
    std::optional<std::string_view> binaryChunk_;
    tinygltf::Model model_;
    std::vector<Buffer> buffers_;
    std::vector<ImageSource> images_;
    std::map<int, std::string> decompressed_;
    std::size_t spent_ = 0;
    std::set<std::string> extensions_;
    std::vector<std::string> warnings_;
};

/// `what` is the kind of item, for the InputError.
template <class List>
[[nodiscard]] auto& itemOf(List& list, int index, std::string_view what) {
    if (index < 0 || static_cast<std::size_t>(index) >= list.size()) {
        throw InputError("{} {} is named, but there are {}; export it again", what, index, list.size());
    }
    return list[static_cast<std::size_t>(index)];
}

/// Runs `read`, and puts "what index: " before its InputError.
template <class Read>
auto within(std::string_view what, std::size_t index, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError("{} {}: {}", what, index, error.what());
    }
}

/// One of an extension's objects, which may be absent. checkAndPrune has seen to the types.
class Properties {
public:
    Properties(const tinygltf::ExtensionMap& extensions, const std::string& name) {
        const auto found = extensions.find(name);
        object_ = found == extensions.end() ? nullptr : &found->second;
    }

    explicit operator bool() const { return object_ != nullptr; }
    [[nodiscard]] Properties operator[](const std::string& key) const {
        return Properties(object_ != nullptr && object_->Has(key) ? &object_->Get(key) : nullptr);
    }

    [[nodiscard]] int whole(int absent = -1) const { return object_ != nullptr ? object_->GetNumberAsInt() : absent; }
    [[nodiscard]] float number(float absent) const {
        return object_ != nullptr ? static_cast<float>(object_->GetNumberAsDouble()) : absent;
    }
    [[nodiscard]] std::string text(const std::string& absent = {}) const {
        return object_ != nullptr && object_->IsString() ? object_->Get<std::string>() : absent;
    }
    template <class Vector>
    [[nodiscard]] Vector numbers(Vector absent) const {
        for (int i = 0; object_ != nullptr && i < Vector::length() && std::cmp_less(i, object_->ArrayLen()); ++i) {
            absent[i] = static_cast<float>(object_->Get(i).GetNumberAsDouble());
        }
        return absent;
    }

private:
    explicit Properties(const tinygltf::Value* object) : object_(object) {}

    const tinygltf::Value* object_ = nullptr;
};

} // namespace vitrine::io::gltf
