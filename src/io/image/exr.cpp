#include "io/image/exr.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "io/byte_order.hpp"
#include "io/encoding.hpp"
#include "io/image/exr_layers.hpp"
#include "io/image/primaries.hpp"
#include "io/memory_file.hpp"

#include <IexBaseExc.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <ImfVersion.h>

namespace vitrine::io {
namespace {

constexpr int exrStripRows = 256; // The tallest block of any compression.

/// The library fills as much memory as an attribute claims before it reads any. Each has a name, a type and a length;
/// an empty name ends a part's header, and with several parts another ends them all.
void requireAttributesWithin(std::string_view bytes) {
    const bool several = bytes.size() > 8 && Imf::isMultiPart(numberFrom<int>(bytes.substr(4)));
    for (std::size_t at = 8; at < bytes.size() && bytes[at] != '\0';) {
        const std::size_t typeEnd = bytes.find('\0', std::min(bytes.find('\0', at), bytes.size()) + 1);
        if (typeEnd >= bytes.size() || numberFrom<std::uint32_t>(bytes.substr(typeEnd + 1)) > bytes.size() - typeEnd) {
            throw Iex::InputExc("Its header runs past its end.");
        }
        at = typeEnd + 5 + numberFrom<std::uint32_t>(bytes.substr(typeEnd + 1));
        at += several && at < bytes.size() && bytes[at] == '\0' ? 1U : 0U;
    }
}

class ExrSource final : public Imf::IStream {
public:
    explicit ExrSource(std::string_view bytes) : Imf::IStream(""), file_{.bytes = bytes} {
        // The library would otherwise allocate for whatever a header claims. The data may overscan the display.
        [[maybe_unused]] static const bool limited = [] {
            Imf::Header::setMaxImageSize(2 * limits::imageSide, 2 * limits::imageSide);
            Imf::Header::setMaxTileSize(limits::imageSide, limits::imageSide);
            return true;
        }();
        requireAttributesWithin(bytes);
    }

    bool read(char* into, int count) override {
        if (std::cmp_not_equal(file_.read(into, static_cast<std::size_t>(count)), count)) {
            throw Iex::InputExc("The file ends early.");
        }
        return file_.position < file_.bytes.size();
    }
    std::uint64_t tellg() override { return file_.position; }
    void seekg(std::uint64_t position) override { file_.position = position; }

private:
    MemoryFile file_;
};

glm::i64vec2 extentOfWindow(const Imath::Box2i& window) {
    return {std::int64_t{window.max.x} - window.min.x + 1, std::int64_t{window.max.y} - window.min.y + 1};
}

/// A deep part has no channels that can be read.
ExrPart partOf(const Imf::Header& header) {
    ExrPart part{.name = header.hasName() ? asUtf8(header.name()) : ""};
    if (!header.hasType() || !Imf::isDeepData(header.type())) {
        for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
            part.channels.emplace_back(channel.name());
        }
    }
    return part;
}

/// Which channel each one of the result takes.
std::vector<std::string> sourcesOf(const ExrLayer& layer, ExrChannels wanted) {
    std::vector<std::string> sources = layer.channels;
    if (wanted == ExrChannels::Light && sources.size() < 3 && !layer.grey) {
        throw InputError("it has no channels R, G and B, and is not grey either; save it as RGB");
    }
    const bool alpha = wanted == ExrChannels::AsStored && !layer.alpha.empty();
    if (layer.grey && (wanted == ExrChannels::Light || alpha || layer.chroma)) {
        sources.resize(3, layer.channels.front());
    }
    if (alpha) {
        sources.push_back(layer.alpha);
    }
    return sources;
}

/// Has `read(rows, strip)` fill strips of the data window, and keeps what lies in the display window.
template <class Read>
void copyWindow(const Imf::Header& header, FloatImage& image, const Read& read) {
    const Imath::Box2i& data = header.dataWindow();
    const Imath::Box2i& display = header.displayWindow();
    const int left = std::max(data.min.x, display.min.x);
    const int columns = std::min(data.max.x, display.max.x) - left + 1;
    const int bottom = std::min(data.max.y, display.max.y);
    FloatImage strip({static_cast<int>(extentOfWindow(data).x), exrStripRows}, image.channels());
    for (int top = std::max(data.min.y, display.min.y); top <= bottom && columns > 0; top += exrStripRows) {
        reportLoading("unpacking", static_cast<std::size_t>(top - display.min.y),
                      static_cast<std::size_t>(image.height()));
        const Imath::Box2i rows({data.min.x, top}, {data.max.x, std::min(top + exrStripRows - 1, bottom)});
        read(rows, strip);
        for (int y = top; y <= rows.max.y; ++y) {
            std::copy_n(&strip.at(left - data.min.x, y - top), columns * image.channels(),
                        &image.at(left - display.min.x, y - display.min.y));
        }
    }
}

void readExrChannels(Imf::InputPart part, const std::vector<std::string>& sources, FloatImage& image) {
    copyWindow(part.header(), image, [&](const Imath::Box2i& rows, FloatImage& strip) {
        Imf::FrameBuffer slices;
        for (int channel = 0; const std::string& source : sources) {
            if (slices.findSlice(source) == nullptr) {
                slices.insert(source, Imf::Slice::Make(Imf::FLOAT, &strip.at(0, 0, channel), rows,
                                                       sizeof(float) * sources.size(), strip.row(0).size_bytes()));
            }
            ++channel;
        }
        part.setFrameBuffer(slices);
        part.readPixels(rows.min.y, rows.max.y);
        if (sources.size() >= 3 && sources[0] == sources[1]) {
            const std::span<float> values = strip.values();
            for (std::size_t grey = 0; grey < values.size(); grey += sources.size()) {
                values[grey + 1] = values[grey + 2] = values[grey];
            }
        }
    });
}

/// Luminance with subsampled chroma, which only this interface of the library puts together.
void readExrChroma(std::string_view bytes, const ExrLayer& layer, FloatImage& image) {
    if (layer.part > 0) {
        throw InputError("its colour is luminance and chroma in a later part; save it as RGB");
    }
    ExrSource source(bytes);
    const std::string& luminance = layer.channels.front();
    Imf::RgbaInputFile file(source, luminance.substr(0, std::max<std::size_t>(luminance.size(), 2) - 2));
    copyWindow(file.header(), image, [&](const Imath::Box2i& rows, FloatImage& strip) {
        std::vector<Imf::Rgba> row(static_cast<std::size_t>(strip.width()));
        file.setFrameBuffer(row.data() - rows.min.x, 1, 0);
        for (int y = rows.min.y; y <= rows.max.y; ++y) {
            file.readPixels(y);
            for (int x = 0; const Imf::Rgba& texel : row) {
                const std::array<float, 4> rgba{texel.r, texel.g, texel.b, texel.a};
                std::copy_n(rgba.begin(), strip.channels(), &strip.at(x++, y - rows.min.y));
            }
        }
    });
}

ExrImage decodeBestLayer(std::string_view bytes, const ExrRequest& request) {
    ExrSource source(bytes);
    Imf::MultiPartInputFile file(source, 0, false);
    std::vector<ExrPart> parts(static_cast<std::size_t>(file.parts()));
    std::ranges::generate(parts, [&file, part = 0]() mutable { return partOf(file.header(part++)); });
    const std::vector<ExrLayer> layers = layersOf(parts);
    if (layers.empty()) {
        throw InputError("it is deep, or has neither channels R, G and B nor a single one; save it as flat RGB");
    }
    const ExrLayer& layer = layers.front();
    const Imf::Header& header = file.header(static_cast<int>(layer.part));
    const glm::i64vec2 extent = extentOfWindow(header.displayWindow());
    const Size size = request.checkedSize(extent.x, extent.y);
    const std::vector<std::string> sources = sourcesOf(layer, request.channels);
    if (!file.partComplete(static_cast<int>(layer.part))) {
        throw Iex::InputExc("Blocks are missing.");
    }

    ExrImage image{FloatImage(size, static_cast<int>(sources.size()), request.background)};
    if (layer.chroma) {
        readExrChroma(bytes, layer, image.values);
    } else {
        readExrChannels(Imf::InputPart(file, static_cast<int>(layer.part)), sources, image.values);
    }
    // All parts share the chromaticities, which some writers give in the first alone.
    if (const Imf::Header& tagged = Imf::hasChromaticities(header) ? header : file.header(0);
        request.channels == ExrChannels::Light && Imf::hasChromaticities(tagged)) {
        const auto& [red, green, blue, white] = Imf::chromaticities(tagged);
        convertToSrgb(image.values, {{red.x, red.y}, {green.x, green.y}, {blue.x, blue.y}, {white.x, white.y}});
    }
    for (const ExrLayer& other : layers) {
        const bool asGood = other.beauty == layer.beauty && other.name.empty() == layer.name.empty();
        if (asGood && other.channels.size() == layer.channels.size()) {
            image.rivalLayers.push_back(asUtf8(other.name));
        }
    }
    image.rivalLayers.resize(image.rivalLayers.size() > 1 ? image.rivalLayers.size() : 0);
    return image;
}

} // namespace

std::optional<ExrOutline> outlineOfExr(std::string_view head) try {
    ExrSource source(head);
    std::array<int, 2> start{}; // The magic number and the version.
    source.read(reinterpret_cast<char*>(start.data()), sizeof start);
    Imf::Header header;
    header.readFrom(source, start[1]);
    const std::vector<ExrLayer> layers = layersOf(std::array{partOf(header)});
    const glm::ivec2 size(glm::min(extentOfWindow(header.displayWindow()), glm::i64vec2(2 * limits::imageSide)));
    return ExrOutline{{size.x, size.y},
                      Imf::isMultiPart(start[1]) ||
                          (!layers.empty() && (layers[0].channels.size() == 3 || layers[0].chroma))};
} catch (const std::exception&) {
    return std::nullopt;
}

ExrImage decodeOpenExr(std::string_view bytes, const ExrRequest& request) {
    if (!isOpenExr(bytes)) {
        throw InputError("it does not start as an OpenEXR file does; save it as one");
    }
    try {
        return decodeBestLayer(bytes, request);
    } catch (const Iex::BaseExc& error) {
        const std::string reason = asUtf8(error.what());
        if (reason.find("exceeds the maximum") != std::string::npos) {
            throw InputError("it is beyond the limit of {} a side; scale it down", limits::imageSide);
        }
        // The library puts what it was doing, and the name of the stream, before the cause.
        std::string cause =
            reason.substr(reason.rfind("\". ") == std::string::npos ? 0 : reason.rfind("\". ") + 3, 200);
        std::ranges::replace_if(cause, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
        throw InputError("it is cut short or damaged ({}); copy or save it again", cause);
    }
}

std::string encodeOpenExr(const FloatImage& image) {
    Imf::Header header(image.width(), image.height());
    Imf::FrameBuffer slices;
    const auto channels = static_cast<std::size_t>(image.channels());
    for (std::size_t channel = 0; channel < channels; ++channel) {
        const std::string name(1, channels == 1 ? 'Y' : std::string_view("RGBA").at(channel));
        header.channels().insert(name, Imf::Channel(Imf::FLOAT));
        slices.insert(name, Imf::Slice::Make(Imf::FLOAT, &image.values()[channel], header.dataWindow(),
                                             sizeof(float) * channels, image.row(0).size_bytes()));
    }
    Imf::StdOSStream bytes;
    {
        Imf::OutputFile file(bytes, header); // It writes its table of blocks as it closes.
        file.setFrameBuffer(slices);
        file.writePixels(image.height());
    }
    return bytes.str();
}

} // namespace vitrine::io
