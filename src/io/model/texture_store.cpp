#include "io/model/texture_store.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/image/image_traits.hpp"
#include "io/image/images.hpp"
#include "io/image/normal_maps.hpp"
#include "io/referenced_files.hpp"

namespace vitrine::io {
namespace {

/// Fills one channel of `target`, from the nearest texels if the sizes differ.
void copyChannel(const ChannelSource& source, ByteImage& target, int channel) {
    const ByteImage stretched =
        source.image->size() == target.size() ? ByteImage() : source.image->resized(target.size());
    const std::span<const std::uint8_t> from = (stretched.empty() ? *source.image : stretched).values();
    const std::span<std::uint8_t> to = target.values().subspan(static_cast<std::size_t>(channel));
    const auto stride = static_cast<std::size_t>(target.channels());
    for (std::size_t i = 0; i < target.size().area(); ++i) {
        const std::span<const std::uint8_t> rgba = from.subspan(4 * i, 4);
        const std::uint8_t level = source.channel == ImageChannel::Luma
                                       ? lumaOf(rgba[0], rgba[1], rgba[2])
                                       : rgba[static_cast<std::size_t>(source.channel)];
        to[i * stride] = source.levels ? (*source.levels)[level] : level;
    }
}

/// The image that already has every given channel in its place, if there is one.
SharedImage readyImage(const std::array<ChannelSource, 4>& channels) {
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (channels[i] != ChannelSource{channels[0].image, static_cast<ImageChannel>(i)}) {
            return nullptr;
        }
    }
    return channels[0].image;
}

} // namespace

SharedImage TextureStore::load(const std::filesystem::path& folder, const std::string& name) {
    const auto [entry, isNew] = named_.try_emplace({folder, name});
    if (isNew) {
        try {
            entry->second = decode(folder, name);
        } catch (const InputError& error) {
            if (bytes_ > limits::modelTextureBytes) {
                throw;
            }
            warnings_.push_back(fmt::format("texture left out: {}", error.what()));
        }
    }
    return entry->second;
}

SharedImage TextureStore::decode(const std::filesystem::path& folder, const std::string& name) {
    const auto decodeBytes = [this](std::string_view bytes) {
        makeRoomFor(imageSize(bytes));
        return std::make_shared<const ByteImage>(decodeImage<std::uint8_t>(bytes, 4));
    };
    if (const auto found = embedded_.find(name); found != embedded_.end()) {
        return blamingFile(asUtf8(name), [&] { return decodeBytes(found->second); });
    }
    const std::filesystem::path file = requireReferencedFile(folder, name);
    const auto [entry, isNew] = files_.try_emplace(file.lexically_normal());
    if (isNew) {
        entry->second = blamingFile(file, [&] { return decodeBytes(readFile(file)); });
    }
    return entry->second;
}

SharedImage TextureStore::combine(const std::array<ChannelSource, 4>& channels) {
    if (SharedImage ready = readyImage(channels)) {
        return ready;
    }
    SharedImage& combined = combined_[channels];
    if (!combined) {
        Size size;
        for (const ChannelSource& source : channels) {
            size = source.image && source.image->size().area() > size.area() ? source.image->size() : size;
        }
        makeRoomFor(size);
        ByteImage image(size, 4, 255);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            if (channels[i].image) {
                copyChannel(channels[i], image, static_cast<int>(i));
            }
        }
        combined = std::make_shared<const ByteImage>(std::move(image));
    }
    return combined;
}

SharedImage TextureStore::normalMapFrom(const ChannelSource& heights, float scale) {
    SharedImage& normals = normalMaps_[{heights, scale}];
    if (!normals) {
        makeRoomFor(heights.image->size());
        ByteImage levels(heights.image->size(), 1);
        copyChannel(heights, levels, 0);
        // The heights have no unit. White stands 1% of the texture's width above black, which suits masonry and grain.
        FloatImage texels = toFloat(levels);
        for (float& height : texels.values()) {
            height *= 0.01F * static_cast<float>(texels.width()) * scale;
        }
        normals = std::make_shared<const ByteImage>(normalMapFromHeights(texels));
    }
    return normals;
}

void TextureStore::makeRoomFor(Size size) {
    bytes_ += 4 * size.area();
    if (bytes_ > limits::modelTextureBytes) {
        throw InputError("its textures unpack to more than the limit of {} MiB; scale them down",
                         limits::modelTextureBytes / limits::mebibyte);
    }
}

} // namespace vitrine::io
