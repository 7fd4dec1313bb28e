#include "io/model/gltf/textures.hpp"

#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/parallel.hpp"
#include "io/image/images.hpp"
#include "io/model/gltf/schema.hpp"

namespace vitrine::io::gltf {
namespace {

constexpr std::string_view ktx2LeftOut =
    "KTX2 textures (KHR_texture_basisu) are left out; export it with PNG, JPEG or WebP";

MapWrap wrapOf(int mode) {
    switch (mode) {
    case TINYGLTF_TEXTURE_WRAP_REPEAT:
        return MapWrap::Repeat;
    case TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE:
        return MapWrap::Clamp;
    case TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT:
        return MapWrap::Mirror;
    default:
        throw InputError("glTF has no wrapping mode {}; export it again", mode);
    }
}

MapSampler samplerOf(const tinygltf::Sampler& source) {
    static const std::map<int, std::pair<MapFilter, MipFilter>> filters{
        {-1, {MapFilter::Linear, MipFilter::Linear}},
        {TINYGLTF_TEXTURE_FILTER_NEAREST, {MapFilter::Nearest, MipFilter::None}},
        {TINYGLTF_TEXTURE_FILTER_LINEAR, {MapFilter::Linear, MipFilter::None}},
        {TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_NEAREST, {MapFilter::Nearest, MipFilter::Nearest}},
        {TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_NEAREST, {MapFilter::Linear, MipFilter::Nearest}},
        {TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_LINEAR, {MapFilter::Nearest, MipFilter::Linear}},
        {TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR, {MapFilter::Linear, MipFilter::Linear}}};
    for (const int filter : {source.magFilter, source.minFilter}) {
        if (!filters.contains(filter)) {
            throw InputError("glTF has no filter {}; export it again", filter);
        }
    }
    return {wrapOf(source.wrapS), wrapOf(source.wrapT), filters.at(source.magFilter).first,
            filters.at(source.minFilter).first, filters.at(source.minFilter).second};
}

} // namespace

PlacedMap Textures::use(int texture, Alpha alpha) {
    const tinygltf::Texture& source = itemOf(document_.model().textures, texture, "texture");
    std::vector<int> images{Properties(source.extensions, "EXT_texture_webp")["source"].whole(), source.source};
    std::erase(images, -1);
    if (images.empty()) {
        const auto format =
            std::ranges::find_if(source.extensions, [](const auto& one) { return isTextureFormat(one.first); });
        if (format == source.extensions.end()) {
            document_.warn("textures that name no image are left out");
        } else if (format->first == "KHR_texture_basisu") {
            document_.warn(std::string(ktx2LeftOut));
        } else {
            document_.warn(fmt::format("{} textures are left out; export it with PNG, JPEG or WebP", format->first));
        }
        return {};
    }
    return {firstThatOpens(images, alpha),
            source.sampler < 0 ? MapSampler()
                               : samplerOf(itemOf(document_.model().samplers, source.sampler, "sampler"))};
}

std::shared_ptr<const ByteImage> Textures::firstThatOpens(std::span<const int> images, Alpha alpha) {
    for (const int index : images) {
        const std::span<const Document::ImageSource> sources = document_.images();
        std::ignore = itemOf(sources, index, "image");
        const auto [entry, isNew] = images_.try_emplace({index, alpha});
        try {
            if (isNew) {
                entry->second = open(index, alpha);
            }
        } catch (const InputError& error) {
            entry->second.failure = error.what();
        }
        if (bytes_ > limits::modelTextureBytes) {
            throw InputError("decoded, the textures take more than the limit of {} MiB; scale them down",
                             limits::modelTextureBytes / limits::mebibyte);
        }
        if (entry->second.image) {
            return entry->second.image;
        }
    }
    const std::string& failure = images_[{images.back(), alpha}].failure;
    document_.warn(failure == ktx2LeftOut ? failure : "texture left out: " + failure);
    return nullptr;
}

Textures::Pending Textures::open(int image, Alpha alpha) {
    const Document::ImageSource& source = document_.images()[static_cast<std::size_t>(image)];
    const bool named = source.bufferView < 0 && !source.uri.starts_with("data:");
    Pending pending{.name = named ? fmt::format("'{:.200}'", source.uri) : fmt::format("image {}", image),
                    .bytes = document_.imageBytes(source),
                    .alpha = alpha};
    if (pending.bytes.starts_with("\xABKTX")) {
        throw InputError("{}", ktx2LeftOut);
    }
    try {
        const Size size = imageSize(pending.bytes);
        if (size.area() == 0) {
            std::ignore = decodeImage<std::uint8_t>(pending.bytes, 4); // For its account of the cause.
        }
        bytes_ += (4 * size.area()) + pending.bytes.size();
    } catch (const InputError& error) {
        throw InputError("{}: {}", pending.name, error.what());
    }
    pending.image = std::make_shared<ByteImage>();
    return pending;
}

void Textures::decode() {
    std::vector<Pending*> queue;
    for (auto& [key, pending] : images_) {
        if (pending.image) {
            queue.push_back(&pending);
        }
    }
    parallelFor(static_cast<int>(queue.size()), [&queue](int index) {
        Pending& pending = *queue[static_cast<std::size_t>(index)];
        reportLoading("reading textures", static_cast<std::size_t>(index), queue.size());
        ByteImage& image = *pending.image;
        try {
            image = decodeImage<std::uint8_t>(std::exchange(pending.bytes, {}), 4);
        } catch (const InputError& error) {
            pending.failure = error.what();
            image = ByteImage({1, 1}, 4, 255);
            std::fill_n(image.values().begin(), pending.alpha == Alpha::Opaque ? 2 : 0, 128); // An upright normal.
        }
        for (std::size_t at = 3; pending.alpha == Alpha::Opaque && at < image.values().size(); at += 4) {
            image.values()[at] = 255;
        }
    });
    for (const Pending* pending : queue) {
        if (!pending->failure.empty()) {
            document_.warn(fmt::format("texture left out: {}: {}", pending->name, pending->failure));
        }
    }
}

} // namespace vitrine::io::gltf
