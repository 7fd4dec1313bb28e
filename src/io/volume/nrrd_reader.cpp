#include "core/color.hpp"
#include "core/error.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/volume/nrrd_header.hpp"
#include "io/volume/volume_files.hpp"
#include "io/volume/volume_samples.hpp"

#include <teem/nrrd.h>

#include <bit>
#include <cmath>
#include <map>
#include <memory>
#include <mutex>

namespace vitrine::io {
namespace {

/// Teem's errors are a stack of lines such as "[nrrd] function: text". The last is the cause.
std::string teemReason() {
    std::string stack(biffGetStrlen(NRRD) + 1, '\0');
    biffSetStrDone(stack.data(), NRRD);
    const std::string last = split(trim(stack.substr(0, stack.find('\0'))), '\n').back();
    return std::string(trim(last.substr(last.find(':') + 1)));
}

/// Teem's reading of a header, and its decoders.
class TeemReader {
public:
    explicit TeemReader(const NrrdHeader& header) : skippedLines_(header.lineSkip) {
        nrrdStateVerboseIO = 0;
        state_->skipData = 1;
        std::string text = header.fields + "\n";
        if (nrrdRead(image_.get(), streamOver(text).get(), state_.get()) != 0) {
            throw InputError("cannot read it as NRRD: {}", teemReason());
        }
        state_->byteSkip = header.byteSkip;
    }

    [[nodiscard]] const Nrrd& image() const { return *image_; }
    [[nodiscard]] bool isBinary() const {
        return state_->encoding != nrrdEncodingAscii && state_->encoding != nrrdEncodingHex;
    }
    [[nodiscard]] bool bigEndian() const {
        return state_->encoding->endianMatters != 0 ? state_->endian == airEndianBig
                                                    : std::endian::native == std::endian::big;
    }

    /// Teem reads as much as it needs and overlooks the rest, so that a wrong size or type would pass as noise. The two
    /// usual encodings are therefore unpacked here, where their length is checked.
    std::string samplesIn(std::string_view contents, std::size_t count) {
        for (std::int64_t line = 0; line < skippedLines_ && !contents.empty(); ++line) {
            contents.remove_prefix(std::min(contents.find('\n'), contents.size() - 1) + 1);
        }
        const std::size_t bytes = count * nrrdElementSize(image_.get());
        const std::int64_t skipped = state_->byteSkip;
        if (state_->encoding == nrrdEncodingRaw) {
            return std::string(samplesAfter(contents, skipped, bytes));
        }
        if (state_->encoding == nrrdEncodingGzip) {
            const std::size_t spare =
                skipped < 0 ? limits::textBytes : std::min(static_cast<std::size_t>(skipped), limits::textBytes);
            return std::string(samplesAfter(inflated(contents, bytes + spare), skipped, bytes));
        }
        return decodeWithTeem(std::string(contents), count, bytes);
    }

private:
    using Stream = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

    static Stream streamOver(std::string& text) {
        Stream stream(fmemopen(text.data(), text.size(), "rb"), std::fclose);
        if (!stream) {
            throw std::bad_alloc();
        }
        return stream;
    }

    std::string decodeWithTeem(std::string contents, std::size_t count, std::size_t bytes) {
        if (state_->encoding->isCompression == 0) {
            contents.erase(0, static_cast<std::size_t>(std::max(state_->byteSkip, 0L)));
            requireShortWords(contents, state_->encoding == nrrdEncodingAscii, count);
        }
        // Pages that are never written take no memory, so a header's false claim costs none.
        const auto samples = std::make_unique_for_overwrite<char[]>(bytes); // NOLINT(*-avoid-c-arrays)
        if (contents.empty() ||
            state_->encoding->read(streamOver(contents).get(), samples.get(), count, image_.get(), state_.get()) != 0) {
            throw InputError("its samples are damaged or cut short: {}",
                             contents.empty() ? "there are none" : teemReason());
        }
        return {samples.get(), bytes};
    }

    /// Teem scans text into a buffer of fixed size, and stops reading a number at a comma.
    static void requireShortWords(std::string& text, bool numbers, std::size_t count) {
        std::size_t words = 0;
        std::size_t length = 0;
        std::ranges::replace(text, ',', ' ');
        for (const char letter : text) {
            length = static_cast<unsigned char>(letter) <= ' ' && std::isspace(letter) != 0 ? 0 : length + 1;
            words += length == 1 ? 1 : 0;
            if (numbers && length > 100) {
                throw InputError("its samples are not numbers, though its encoding is text");
            }
        }
        if (numbers && words != count) {
            throw InputError("there are {} samples where its size needs {}; it may be cut short or have decimal commas",
                             words, count);
        }
    }

    std::int64_t skippedLines_;
    static inline std::mutex teemMutex; // The error stack is global.
    std::scoped_lock<std::mutex> lock_{teemMutex};
    std::unique_ptr<Nrrd, decltype(&nrrdNuke)> image_{nrrdNew(), nrrdNuke};
    std::unique_ptr<NrrdIoState, decltype(&nrrdIoStateNix)> state_{nrrdIoStateNew(), nrrdIoStateNix};
};

/// An image's axes, as three of space and at most one of frames.
struct NrrdAxes {
    explicit NrrdAxes(const Nrrd& image) {
        for (const NrrdAxisInfo& axis : std::span(image.axis).first(image.dim)) {
            // Some writers add an axis of one component or one moment.
            if (image.dim <= 3 || axis.size > 1) {
                space.push_back(&axis);
            }
        }
        if (space.size() == 4) {
            const auto other = std::find_if(space.begin(), space.end() - 1, [&image](const NrrdAxisInfo* axis) {
                return axis->kind == nrrdKindTime || !isDomain(*axis) ||
                       (image.spaceDim == 3 && !std::isfinite(axis->spaceDirection[0]));
            });
            if ((*other)->kind != nrrdKindList && (*other)->kind != nrrdKindVector) {
                requireDomain(**other);
            }
            frames = static_cast<double>((*other)->size);
            std::for_each(space.begin(), other, [this](const NrrdAxisInfo* axis) { samplesEachTurn *= axis->size; });
            space.erase(other);
        }
        std::vector<double> sizes;
        std::ranges::transform(space, std::back_inserter(sizes), &NrrdAxisInfo::size);
        sizes.resize(sizes.size() < 3 ? image.dim : sizes.size());
        size = checkedVolumeSize(sizes);
        std::ranges::for_each(space, [](const NrrdAxisInfo* axis) { requireDomain(*axis); });
    }

    static bool isDomain(const NrrdAxisInfo& axis) {
        return axis.kind == nrrdKindUnknown || nrrdKindIsDomain(axis.kind) != 0;
    }
    static void requireDomain(const NrrdAxisInfo& axis) {
        if (!isDomain(axis)) {
            throw InputError("one of its axes holds {}, not space; give a scalar 3D image",
                             airEnumStr(nrrdKind, axis.kind));
        }
    }

    std::vector<const NrrdAxisInfo*> space;
    glm::ivec3 size{0};
    double frames = 1.0;
    std::size_t samplesEachTurn = 1; ///< Those along the axes before that of the frames.
};

Lattice latticeOf(const Nrrd& image, const NrrdAxes& axes) {
    Lattice lattice{.size = axes.size};
    const auto orElse = [](double value, double fallback) {
        return static_cast<float>(std::isfinite(value) ? value : fallback);
    };
    for (int i = 0; i < 3; ++i) {
        const NrrdAxisInfo& axis = *axes.space[static_cast<std::size_t>(i)];
        const bool cellCentred = axis.center == nrrdCenterCell;
        const float spacing = orElse(
            axis.spacing, orElse((axis.max - axis.min) / static_cast<double>(axis.size - (cellCentred ? 0 : 1)), 1.0));
        const std::span<const double> direction(axis.spaceDirection);
        if (image.spaceDim >= 3 && std::isfinite(direction[0])) {
            lattice.gridToWorld[i] = glm::vec4(direction[0], direction[1], direction[2], 0.0F);
        } else {
            lattice.gridToWorld[i][i] = spacing;
        }
        lattice.gridToWorld[3][i] = orElse(std::span(image.spaceOrigin)[static_cast<std::size_t>(i)],
                                           orElse(axis.min + (cellCentred ? 0.5 * spacing : 0.0), 0.0));
    }
    return lattice;
}

SampleType sampleTypeOf(const Nrrd& image) {
    static const std::map<int, SampleType> types{
        {nrrdTypeUChar, SampleType::Uint8},   {nrrdTypeChar, SampleType::Int8},
        {nrrdTypeUShort, SampleType::Uint16}, {nrrdTypeShort, SampleType::Int16},
        {nrrdTypeUInt, SampleType::Uint32},   {nrrdTypeInt, SampleType::Int32},
        {nrrdTypeFloat, SampleType::Float32}, {nrrdTypeDouble, SampleType::Float64},
        {nrrdTypeULLong, SampleType::Uint64}, {nrrdTypeLLong, SampleType::Int64}};
    if (!types.contains(image.type)) {
        throw InputError("its samples are of type '{}'; convert them to floats or integers",
                         airEnumStr(nrrdType, image.type));
    }
    return types.at(image.type);
}

std::optional<glm::mat3> anatomyOf(const Nrrd& image) {
    switch (image.space) {
    case nrrdSpaceRightAnteriorSuperior:
    case nrrdSpaceRightAnteriorSuperiorTime:
        return anatomyFromRas;
    case nrrdSpaceLeftAnteriorSuperior:
    case nrrdSpaceLeftAnteriorSuperiorTime:
        return glm::mat3(anatomyFromLps[0], anatomyFromRas[1], anatomyFromRas[2]);
    case nrrdSpaceLeftPosteriorSuperior:
    case nrrdSpaceLeftPosteriorSuperiorTime:
        return anatomyFromLps;
    default:
        return std::nullopt;
    }
}

/// The segments that 3D Slicer keeps in one layer. Its older files have a layer for each.
std::vector<Label> segmentsIn(const NrrdHeader& header, std::size_t layer) {
    std::vector<Label> labels;
    for (std::size_t segment = 0; header.segmentKeys.contains(fmt::format("Segment{}_Color", segment)); ++segment) {
        const auto text = [&](std::string_view key) {
            const auto found = header.segmentKeys.find(fmt::format("Segment{}_{}", segment, key));
            return found != header.segmentKeys.end() ? found->second : "";
        };
        const std::vector<float> levels =
            parseNumberList(join(split(text("Color"), ' '), ",")).value_or(std::vector<float>());
        if (levels.size() == 3 && parseNumber(text("Layer")).value_or(segment) == static_cast<double>(layer)) {
            const auto light = [&](std::size_t channel) {
                return srgbToLinear(std::clamp(levels[channel], 0.0F, 1.0F));
            };
            labels.push_back({static_cast<float>(parseNumber(text("LabelValue")).value_or(1.0)),
                              {light(0), light(1), light(2)},
                              asUtf8(text("Name").substr(0, 80))});
        }
    }
    return labels;
}

} // namespace

VolumeFile readNrrd(const std::filesystem::path& file, const VolumeChoice& choice) {
    std::string contents = readFile(file, limits::volumeBytes);
    const bool wideText = std::string_view(contents).substr(0, 8).find('\0') != std::string_view::npos;
    if ((extensionOf(file) == ".nhdr" || wideText) && contents.size() < limits::textBytes) {
        contents = decodeText(std::move(contents));
    }
    const NrrdHeader header = NrrdHeader::parse(contents);
    TeemReader teem(header);
    const NrrdAxes axes(teem.image());
    const Lattice lattice = latticeOf(teem.image(), axes);
    const SampleType type = sampleTypeOf(teem.image());
    const Frames frames(axes.frames, lattice.count() * bytesOf(type), choice);
    const std::size_t count = frames.count * lattice.count();

    std::string samples;
    if (header.dataFile.empty()) {
        if (wideText && teem.isBinary()) {
            throw InputError("it was saved as text, which has spoilt its binary samples; copy it again");
        }
        samples = teem.samplesIn(header.attached, count);
    } else {
        const auto files = findDataFiles(file, header.dataFile, header.listedFiles);
        for (const std::filesystem::path& data : files) {
            samples += teem.samplesIn(readFile(data, limits::volumeBytes), count / files.size());
        }
    }
    VolumeFile volume = decodeVolume(lattice, frames.pick(std::move(samples), axes.samplesEachTurn * bytesOf(type)),
                                     type, teem.bigEndian());
    volume.frames = frames.count;
    volume.toAnatomy = anatomyOf(teem.image());
    volume.labels = segmentsIn(header, frames.chosen);
    volume.isLabelMap = !header.segmentKeys.empty() || extensionOf(file.stem()) == ".seg";
    return volume;
}

} // namespace vitrine::io
