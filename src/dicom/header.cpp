#include "dicom/header.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"

#include <gdcmReader.h>
#include <gdcmSequenceOfItems.h>

#include <algorithm>
#include <fstream>

namespace vitrine::dicom {
namespace {

/// A data set or an item of a sequence, which may be absent. Tags are written as in PS3.6: 0xGGGG'EEEE.
class Attributes {
public:
    explicit Attributes(const gdcm::DataSet* set, const gdcm::SmartPointer<gdcm::SequenceOfItems>& owner = {})
        : set_(set), owner_(owner) {}

    [[nodiscard]] bool has(std::uint32_t tag) const { return set_ != nullptr && set_->FindDataElement(gdcm::Tag(tag)); }

    [[nodiscard]] std::string_view bytes(std::uint32_t tag) const {
        const gdcm::ByteValue* value = has(tag) ? set_->GetDataElement(gdcm::Tag(tag)).GetByteValue() : nullptr;
        return value != nullptr ? std::string_view(value->GetPointer(), value->GetLength()) : std::string_view();
    }
    [[nodiscard]] std::string text(std::uint32_t tag) const {
        return std::string(trim(bytes(tag).substr(0, bytes(tag).find('\0'))));
    }
    template <class Number>
    [[nodiscard]] Number binary(std::uint32_t tag) const {
        return io::numberFrom<Number>(bytes(tag), std::endian::native);
    }

    /// None, or else `count` of them unless that is 0. Throws InputError.
    [[nodiscard]] std::vector<double> numbers(std::uint32_t tag, std::size_t count = 0) const {
        std::vector<double> values;
        for (const std::string& word : text(tag).empty() ? std::vector<std::string>() : split(text(tag), '\\')) {
            values.push_back(parseNumber(trim(word)).value_or(1e30));
        }
        if ((count > 0 && !values.empty() && values.size() != count) ||
            std::ranges::any_of(values, [](double value) { return std::abs(value) > 1e15; })) {
            throw InputError("its attribute ({:04X},{:04X}) is malformed", tag >> 16U, tag & 0xFFFFU);
        }
        return values;
    }
    [[nodiscard]] double number(std::uint32_t tag, double absent) const {
        const std::vector<double> values = numbers(tag);
        return values.empty() ? absent : values.front();
    }
    /// For what only sorts or names, and so is no reason to refuse a file.
    [[nodiscard]] double serial(std::uint32_t tag) const {
        return std::clamp(parseNumber(text(tag)).value_or(0.0), -2e9, 2e9);
    }

    [[nodiscard]] std::vector<Attributes> items(std::uint32_t tag) const {
        std::vector<Attributes> found;
        const auto sequence = has(tag) ? set_->GetDataElement(gdcm::Tag(tag)).GetValueAsSQ() : nullptr;
        for (std::size_t item = 1; sequence != nullptr && item <= sequence->GetNumberOfItems(); ++item) {
            found.emplace_back(&sequence->GetItem(item).GetNestedDataSet(), sequence);
        }
        return found;
    }
    [[nodiscard]] Attributes item(std::uint32_t tag) const {
        const std::vector<Attributes> all = items(tag);
        return all.empty() ? Attributes(nullptr) : all.front();
    }

private:
    const gdcm::DataSet* set_;
    gdcm::SmartPointer<gdcm::SequenceOfItems> owner_;
};

/// An enhanced image keeps each of a frame's facts in a group of the frame's own, or in one that all frames share.
io::DicomSlice sliceOf(const Attributes& image, const Attributes& shared, const Attributes& frame) {
    const auto holderOf = [&](std::uint32_t group, std::uint32_t tag) {
        for (const Attributes& place : {frame.item(group), shared.item(group), image.item(0x0054'0022)}) {
            if (place.has(tag)) {
                return place;
            }
        }
        return image;
    };
    const auto numbers = [&](std::uint32_t group, std::uint32_t tag, std::size_t count) {
        return holderOf(group, tag).numbers(tag, count);
    };
    const Attributes values = holderOf(0x0028'9145, 0x0028'1053);
    return {.position = numbers(0x0020'9113, 0x0020'0032, 3),
            .orientation = numbers(0x0020'9116, 0x0020'0037, 6),
            .spacing = numbers(0x0028'9110, 0x0028'0030, 2),
            .slope = values.number(0x0028'1053, image.number(0x3004'000E, 1.0)), // The second is a dose's.
            .intercept = values.number(0x0028'1052, 0.0),
            .order = {image.serial(0x0018'0086),
                      image.serial(0x0020'0100) + frame.item(0x0020'9111).binary<std::uint32_t>(0x0020'9128),
                      image.serial(0x0020'0012), image.serial(0x0020'0013)}};
}

/// Doses and nuclear medicine place only the first frame, and give the distances from it.
void stackFrames(const Attributes& image, std::vector<io::DicomSlice>& slices) {
    const std::vector<double> offsets = image.numbers(0x3004'000C, slices.size());
    const double step = image.number(0x0018'0088, image.number(0x0018'0050, 0.0));
    for (std::size_t frame = 0; io::DicomSlice & slice : slices) {
        const double distance = offsets.empty() ? step * static_cast<double>(frame) : offsets[frame] - offsets[0];
        const std::vector<double>& axes = slice.orientation;
        for (std::size_t i = 0; i < slice.position.size() && !axes.empty(); ++i) {
            const std::size_t j = (i + 1) % 3;
            const std::size_t k = (i + 2) % 3;
            slice.position[i] += distance * ((axes[j] * axes[3 + k]) - (axes[k] * axes[3 + j]));
        }
        ++frame;
    }
}

void readSlices(const Attributes& attributes, io::DicomImage& image) {
    const double frames = std::max(attributes.number(0x0028'0008, 1.0), 1.0);
    if (frames > 65'536.0) {
        throw InputError("it has {} frames, beyond the limit of 65,536", frames);
    }
    const Attributes shared = attributes.item(0x5200'9229);
    std::vector<Attributes> own = attributes.items(0x5200'9230);
    const bool enhanced = !own.empty();
    own.resize(static_cast<std::size_t>(frames), Attributes(nullptr));
    for (const Attributes& frame : own) {
        image.slices.push_back(sliceOf(attributes, shared, frame));
    }
    if (!enhanced && frames > 1.0) {
        stackFrames(attributes, image.slices);
    }
}

void requireScalarPixels(const Attributes& attributes, const io::DicomImage& image) {
    if (attributes.binary<std::uint16_t>(0x0028'0002) > 1 || attributes.text(0x0028'0004).starts_with("PALETTE")) {
        throw InputError("it is in colour, and a volume has one value a sample");
    }
    if ((image.bitsAllocated != 8 && image.bitsAllocated != 16 && image.bitsAllocated != 32) || image.bitsStored < 1 ||
        image.bitsStored > image.bitsAllocated) {
        throw InputError("its pixels are not integers of 8, 16 or 32 bits; convert it to NIfTI");
    }
    if (attributes.text(0x0008'0008).find("MOSAIC") != std::string::npos) {
        throw InputError("its slices are tiled into a mosaic; convert it to NIfTI");
    }
    if (attributes.has(0x0028'3000)) {
        throw InputError("its values go through a modality table; convert it to NIfTI");
    }
}

/// GDCM fills what is missing with zeros, and does not say so.
void requireWholePixels(std::ifstream& stream, const gdcm::TransferSyntax& syntax, const io::DicomImage& image) {
    if (syntax == gdcm::TransferSyntax::DeflatedExplicitVRLittleEndian) {
        return;
    }
    const std::streamoff start = stream.tellg();
    stream.clear();
    const std::streamoff end = stream.seekg(0, std::ios::end).tellg();
    const std::streamoff left = start < 0 ? 0 : end - start;
    bool whole = std::cmp_greater_equal(left, image.bytesEachSlice() * image.slices.size());
    if (syntax.IsEncapsulated()) {
        std::string tail(static_cast<std::size_t>(std::min<std::streamoff>(left, 65'536)), '\0');
        stream.seekg(-std::ssize(tail), std::ios::end).read(tail.data(), std::ssize(tail));
        whole = tail.find(std::string_view("\xFE\xFF\xDD\xE0\0\0\0\0", 8)) != std::string::npos; // Ends the fragments.
    }
    if (!whole) {
        throw InputError("it is cut short; copy it again");
    }
}

} // namespace

io::DicomImage readHeader(const std::string& file) {
    std::ifstream stream(file, std::ios::binary);
    gdcm::Reader reader;
    reader.SetStream(stream);
    const gdcm::Tag pixels(0x7FE0'0010);
    if (!stream || !reader.ReadUpToTag(pixels, {pixels})) {
        return {.problem = io::damagedDicom};
    }
    const Attributes attributes(&reader.GetFile().GetDataSet());
    const auto word = [&attributes](std::uint32_t tag) { return attributes.binary<std::uint16_t>(tag); };
    const std::string modality = attributes.text(0x0008'0060);
    const bool coded =
        modality.size() <= 8 && std::ranges::all_of(modality, [](char c) { return c >= 'A' && c <= 'Z'; });
    io::DicomImage image{.seriesId = base64(attributes.text(0x0020'000E)),
                         .instanceId = base64(attributes.text(0x0008'0018)),
                         .seriesNumber = static_cast<int>(attributes.serial(0x0020'0011)),
                         .modality = coded ? modality : "",
                         .columns = word(0x0028'0011),
                         .rows = word(0x0028'0010),
                         .bitsAllocated = word(0x0028'0100),
                         .bitsStored = word(0x0028'0101),
                         .isSigned = word(0x0028'0103) == 1};
    if (image.columns == 0 || image.rows == 0) {
        const char* kind = gdcm::MediaStorage::GetMSString(reader.GetFile().GetHeader().GetMediaStorage());
        const bool isImage = kind != nullptr && gdcm::MediaStorage::IsImage(gdcm::MediaStorage::GetMSType(kind));
        return {.problem = isImage ? io::damagedDicom : ""};
    }
    if (attributes.has(0x0028'0120)) {
        image.padding = {image.isSigned ? attributes.binary<std::int16_t>(0x0028'0120) : 1.0 * word(0x0028'0120)};
    }
    try {
        readSlices(attributes, image);
        requireScalarPixels(attributes, image);
        requireWholePixels(stream, reader.GetFile().GetHeader().GetDataSetTransferSyntax(), image);
    } catch (const InputError& error) {
        image.problem = error.what();
        image.slices.resize(std::max<std::size_t>(image.slices.size(), 1));
    }
    return image;
}

} // namespace vitrine::dicom
