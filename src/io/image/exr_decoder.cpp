#include "io/image/exr_decoder.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"

#include <tinyexr.h>

#include <optional>

namespace vitrine::io {
namespace {

/// tinyexr decodes every channel. This is four of the largest panorama.
constexpr std::size_t maxExrValues = std::size_t{2} * limits::imageSide * limits::imageSide;

/// Owns what tinyexr allocates.
class ExrFile {
public:
    ExrFile() {
        InitEXRHeader(&header);
        InitEXRImage(&image);
    }
    ~ExrFile() {
        if (decoded) {
            FreeEXRImage(&image);
        }
        FreeEXRHeader(&header);
        FreeEXRErrorMessage(message);
    }
    ExrFile(const ExrFile&) = delete;
    ExrFile& operator=(const ExrFile&) = delete;

    [[nodiscard]] std::span<const EXRChannelInfo> channels() const {
        return {header.channels, static_cast<std::size_t>(header.num_channels)};
    }

    [[nodiscard]] std::optional<int> channel(std::string_view name) const {
        const auto found = std::ranges::find(channels(), name, &EXRChannelInfo::name);
        return found != channels().end() ? std::optional(static_cast<int>(found - channels().begin())) : std::nullopt;
    }

    [[noreturn]] void refuse() const {
        const std::string_view reason = message != nullptr ? message : "";
        if (reason.find("ompression") != std::string_view::npos) {
            throw InputError("its compression cannot be read; save it with ZIP, PIZ, RLE or none");
        }
        throw InputError("it is cut short or damaged; copy or save it again");
    }

    EXRHeader header{};
    EXRImage image{};
    const char* message = nullptr;
    bool decoded = false; ///< After a failure, tinyexr has freed the image itself.
};

/// The prefixes of the layers that have R, G and B, with that of the unnamed one first.
std::vector<std::string> colorLayersOf(const ExrFile& exr) {
    std::vector<std::string> layers;
    for (const EXRChannelInfo& channel : exr.channels()) {
        if (channel.x_sampling != 1 || channel.y_sampling != 1 || channel.pixel_type < TINYEXR_PIXELTYPE_UINT ||
            channel.pixel_type > TINYEXR_PIXELTYPE_FLOAT) {
            throw InputError("a channel is subsampled or of an unknown type; save it as RGB");
        }
        const std::string_view name(channel.name);
        const std::string layer(name.substr(0, name.rfind('.') + 1));
        if (name == layer + "R" && exr.channel(layer + "G") && exr.channel(layer + "B")) {
            layers.insert(layer.empty() ? layers.begin() : layers.end(), layer);
        }
    }
    return layers;
}

std::vector<int> sourcesOf(const ExrFile& exr, ExrChannels wanted) {
    const bool asStored = wanted == ExrChannels::AsStored;
    const std::vector<std::string> layers = colorLayersOf(exr);
    const std::string layer = layers.empty() ? "" : layers.front();
    if (asStored && layers.size() > 1 && !layer.empty()) {
        throw InputError("it has {} colour layers and no main one; save the one to compare by itself", layers.size());
    }
    std::vector<int> sources;
    if (!layers.empty()) {
        sources = {*exr.channel(layer + "R"), *exr.channel(layer + "G"), *exr.channel(layer + "B")};
    } else if (asStored && exr.channels().size() == 1) {
        return {0};
    } else if (asStored && exr.channels().size() == 2 && exr.channel("R") && exr.channel("G")) {
        return {*exr.channel("R"), *exr.channel("G")};
    } else if (const std::optional<int> grey = exr.channel("Y"); grey && !(asStored && exr.channel("X"))) {
        sources.assign(3, *grey);
    } else {
        throw InputError("it has no channels R, G and B, and is not grey either; save it as RGB");
    }
    if (const std::optional<int> alpha = exr.channel(layer + "A"); alpha && asStored) {
        sources.push_back(*alpha);
    }
    return sources;
}

/// Copies a block of planes whose rows are `stride` long.
void interleave(unsigned char** planes, const std::vector<int>& sources, glm::ivec2 corner, Size size, int stride,
                FloatImage& image) {
    for (int channel = 0; channel < image.channels(); ++channel) {
        const auto* plane = reinterpret_cast<const float*>(planes[sources.at(static_cast<std::size_t>(channel))]);
        for (int y = 0; y < std::min(size.height, image.height() - corner.y); ++y) {
            for (int x = 0; x < std::min(size.width, image.width() - corner.x); ++x) {
                image.at(corner.x + x, corner.y + y, channel) = plane[(static_cast<std::ptrdiff_t>(y) * stride) + x];
            }
        }
    }
}

} // namespace

bool isOpenExr(std::string_view bytes) {
    return bytes.starts_with("v/1\x01");
}

FloatImage decodeOpenExr(std::string_view bytes, const ExrRequest& request) {
    const auto* memory = reinterpret_cast<const unsigned char*>(bytes.data());
    EXRVersion version{};
    if (ParseEXRVersionFromMemory(&version, memory, bytes.size()) != TINYEXR_SUCCESS) {
        throw InputError("it does not start as an OpenEXR file does; save it as .exr or as RGBE .hdr");
    }
    if (version.multipart != 0 || version.non_image != 0) {
        throw InputError("it is deep or has several parts; save it as one flat image");
    }
    ExrFile exr;
    EXRHeader& header = exr.header;
    if (ParseEXRHeaderFromMemory(&header, &version, memory, bytes.size(), &exr.message) != TINYEXR_SUCCESS) {
        exr.refuse();
    }
    const EXRBox2i& window = header.data_window;
    const Size size = request.checkedSize(std::int64_t{window.max_x} - window.min_x + 1,
                                          std::int64_t{window.max_y} - window.min_y + 1);
    const glm::ivec2 tile(header.tile_size_x, header.tile_size_y);
    const bool soundTiles = std::min(tile.x, tile.y) > 0 && std::max(tile.x, tile.y) <= limits::imageSide;
    if ((header.tiled != 0 && !soundTiles) || std::cmp_greater(header.chunk_count, bytes.size() / 8)) {
        exr.refuse();
    }
    const std::vector<int> sources = sourcesOf(exr, request.channels);
    if (size.area() * exr.channels().size() > maxExrValues) {
        throw InputError("its {} channels are too many for its size; save only R, G and B", exr.channels().size());
    }
    for (const int source : sources) {
        if (header.pixel_types[source] == TINYEXR_PIXELTYPE_UINT) {
            throw InputError("its colours are integers; save them as half or full floats");
        }
        header.requested_pixel_types[source] = TINYEXR_PIXELTYPE_FLOAT;
    }
    // This says only how the blocks are ordered in the file, yet tinyexr would turn the picture over.
    header.line_order = 0;
    // tinyexr sets this only after decoding, and so would not free the planes of a damaged file.
    exr.image.num_channels = header.num_channels;
    exr.decoded = LoadEXRImageFromMemory(&exr.image, &header, memory, bytes.size(), &exr.message) == TINYEXR_SUCCESS;
    if (!exr.decoded) {
        exr.refuse();
    }

    FloatImage image(size, static_cast<int>(sources.size()));
    if (header.tiled == 0) {
        interleave(exr.image.images, sources, {0, 0}, size, size.width, image);
    }
    for (const EXRTile& part : std::span(exr.image.tiles, static_cast<std::size_t>(exr.image.num_tiles))) {
        if (std::min(part.offset_x, part.offset_y) < 0 || part.offset_x > size.width / tile.x ||
            part.offset_y > size.height / tile.y) {
            exr.refuse();
        }
        interleave(part.images, sources, glm::ivec2(part.offset_x, part.offset_y) * tile, {tile.x, tile.y}, tile.x,
                   image);
    }
    return image;
}

} // namespace vitrine::io
