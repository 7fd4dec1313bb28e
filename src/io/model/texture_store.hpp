#pragma once

#include "io/model/material_source.hpp"

#include <array>

namespace vitrine::io {

using SharedImage = std::shared_ptr<const ByteImage>;

/// What each of a channel's levels becomes.
using LevelTable = std::array<std::uint8_t, 256>;

/// One channel of an RGBA image, or white if there is no image.
struct ChannelSource {
    SharedImage image;
    ImageChannel channel = ImageChannel::Red;
    std::optional<LevelTable> levels;

    auto operator<=>(const ChannelSource&) const = default;
};

/// A model's RGBA textures, and those made from them, each once. Throws InputError when they pass the limit together.
class TextureStore {
public:
    explicit TextureStore(std::vector<std::string>& warnings) : warnings_(warnings) {}

    /// An encoded image that stands for the file of that name. The bytes must outlast the store.
    void embed(const std::string& name, std::string_view bytes) { embedded_[name] = bytes; }

    /// Null, with one warning, if it is missing or broken.
    [[nodiscard]] SharedImage load(const std::filesystem::path& folder, const std::string& name);

    /// As large as the largest of its sources, of which there must be one.
    [[nodiscard]] SharedImage combine(const std::array<ChannelSource, 4>& channels);

    [[nodiscard]] SharedImage normalMapFrom(const ChannelSource& heights, float scale);

private:
    [[nodiscard]] SharedImage decode(const std::filesystem::path& folder, const std::string& name);
    void makeRoomFor(Size size);

    std::vector<std::string>& warnings_;
    std::size_t bytes_ = 0;
    std::map<std::string, std::string_view> embedded_;
    std::map<std::pair<std::filesystem::path, std::string>, SharedImage> named_;
    std::map<std::filesystem::path, SharedImage> files_;
    std::map<std::array<ChannelSource, 4>, SharedImage> combined_;
    std::map<std::pair<ChannelSource, float>, SharedImage> normalMaps_;
};

} // namespace vitrine::io
