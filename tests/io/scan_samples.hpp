#pragma once

#include "io/byte_order.hpp"

#include <fmt/format.h>

#include <map>
#include <string>
#include <vector>

/// Small NIfTI and DICOM files, written from their standards.
namespace vitrine::test {

/// A header whose fields are put at their offsets.
class NiftiFile {
public:
    /// Of 16-bit integers that count from 0.
    explicit NiftiFile(int version, const std::vector<int>& sizes = {2, 3, 4}, bool bigEndian = false)
        : second_(version == 2), bigEndian_(bigEndian), bytes_(second_ ? 544 : 352, '\0') {
        put(0, second_ ? 540 : 348);
        bytes_.replace(second_ ? 4 : 344, second_ ? 8 : 4, second_ ? "n+2\0\r\n\x1A\n" : "n+1\0", second_ ? 8 : 4);
        put(second_ ? 12 : 70, std::int16_t{4});
        put(second_ ? 14 : 72, std::int16_t{16});
        second_ ? put(168, std::int64_t{544}) : put(108, 352.0F);
        int count = 1;
        for (std::size_t i = 0; i <= sizes.size(); ++i) {
            const int size = i == 0 ? static_cast<int>(sizes.size()) : sizes[i - 1];
            second_ ? put(16 + (8 * i), std::int64_t{size}) : put(40 + (2 * i), static_cast<std::int16_t>(size));
            count *= i == 0 ? 1 : size;
        }
        pixelSizes({1, 1, 1, 1});
        for (int sample = 0; sample < count; ++sample) {
            put(bytes_.size(), static_cast<std::int16_t>(sample));
        }
    }

    /// The first is the handedness.
    NiftiFile& pixelSizes(const std::vector<double>& sizes) { return reals(76, 104, sizes); }
    NiftiFile& scaling(double slope, double intercept) { return reals(112, 176, {slope, intercept}); }
    /// The quaternion's b, c and d, then the offset.
    NiftiFile& qform(const std::vector<double>& numbers) { return code(252, 344).reals(256, 352, numbers); }
    NiftiFile& sform(const std::vector<double>& rows) { return code(254, 348).reals(280, 400, rows); }

    template <class Number>
    void put(std::size_t offset, Number number) {
        std::string stored;
        io::appendLittleEndian(stored, number);
        bytes_.replace(offset, stored.size(), bigEndian_ ? std::string(stored.rbegin(), stored.rend()) : stored);
    }

    [[nodiscard]] const std::string& bytes() const { return bytes_; }

private:
    NiftiFile& code(std::size_t first, std::size_t second) {
        second_ ? put(second, 1) : put(first, std::int16_t{1});
        return *this;
    }
    NiftiFile& reals(std::size_t first, std::size_t second, const std::vector<double>& numbers) {
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            second_ ? put(second + (8 * i), numbers[i]) : put(first + (4 * i), static_cast<float>(numbers[i]));
        }
        return *this;
    }

    bool second_;
    bool bigEndian_;
    std::string bytes_;
};

/// Attributes in explicit little-endian.
struct DicomSet {
    DicomSet& text(std::uint32_t tag, const std::string& type, std::string value) {
        value.resize(value.size() + (value.size() % 2), type == "UI" ? '\0' : ' ');
        std::string& element = elements[tag] = tagOf(tag) + type;
        if (type == "OB" || type == "OW" || type == "SQ") {
            io::appendLittleEndian(element, std::uint16_t{0}, static_cast<std::uint32_t>(value.size()));
        } else {
            io::appendLittleEndian(element, static_cast<std::uint16_t>(value.size()));
        }
        element += value;
        return *this;
    }
    DicomSet& word(std::uint32_t tag, int value) {
        return text(tag, "US", {static_cast<char>(value), static_cast<char>(value >> 8)});
    }
    DicomSet& sequence(std::uint32_t tag, const std::vector<DicomSet>& items) {
        std::string value;
        for (const DicomSet& one : items) {
            value += itemOf(one.bytes());
        }
        return text(tag, "SQ", value);
    }

    [[nodiscard]] static std::string tagOf(std::uint32_t tag) {
        std::string bytes;
        io::appendLittleEndian(bytes, static_cast<std::uint16_t>(tag >> 16U), static_cast<std::uint16_t>(tag));
        return bytes;
    }
    [[nodiscard]] static std::string itemOf(const std::string& value) {
        std::string item = tagOf(0xFFFE'E000);
        io::appendLittleEndian(item, static_cast<std::uint32_t>(value.size()));
        return item + value;
    }
    [[nodiscard]] std::string bytes() const {
        std::string all;
        for (const auto& [tag, element] : elements) {
            all += element;
        }
        return all;
    }

    std::map<std::uint32_t, std::string> elements;
};

/// A CT slice of 4 columns and 2 rows at height `z`, whose stored values count from `first`.
struct DicomSliceFile : DicomSet {
    static constexpr const char* ctImage = "1.2.840.10008.5.1.4.1.1.2";

    DicomSliceFile(double z, int first, int series = 7) {
        text(0x0008'0016, "UI", ctImage).text(0x0008'0018, "UI", fmt::format("1.2.{}.{}", series, first));
        text(0x0008'0060, "CS", "CT").text(0x0008'103E, "LO", "Secret's head").text(0x0010'0010, "PN", "Secret^Name");
        text(0x0020'000E, "UI", fmt::format("1.2.{}", series)).text(0x0020'0011, "IS", std::to_string(series));
        text(0x0020'0032, "DS", fmt::format("10\\20\\{}", z)).text(0x0020'0037, "DS", R"(1\0\0\0\1\0)");
        word(0x0028'0002, 1).text(0x0028'0004, "CS", "MONOCHROME2").word(0x0028'0010, 2).word(0x0028'0011, 4);
        text(0x0028'0030, "DS", "3\\0.5").word(0x0028'0100, 16).word(0x0028'0101, 16).word(0x0028'0102, 15);
        word(0x0028'0103, 0).text(0x0028'1052, "DS", "-1000").text(0x0028'1053, "DS", "1");
        for (int pixel = 0; pixel < 8; ++pixel) {
            io::appendLittleEndian(pixels, static_cast<std::uint16_t>(first + pixel));
        }
    }

    /// `packed` is with run-length encoding, of one literal run for each byte of the samples.
    [[nodiscard]] std::string file(bool packed = false) const {
        DicomSet meta;
        meta.text(0x0002'0002, "UI", ctImage).text(0x0002'0003, "UI", "1.2");
        meta.text(0x0002'0010, "UI", packed ? "1.2.840.10008.1.2.5" : "1.2.840.10008.1.2.1");
        std::string length;
        io::appendLittleEndian(length, static_cast<std::uint32_t>(meta.bytes().size()));
        const std::string start =
            std::string(128, '\0') + "DICM" + meta.text(0x0002'0000, "UL", length).bytes() + bytes();
        if (!packed) {
            return start + DicomSet().text(0x7FE0'0010, "OW", pixels).bytes();
        }
        std::string runs;
        io::appendLittleEndian(runs, 2, 64, 74);
        runs.resize(64);
        for (const std::size_t byte : {1U, 0U}) {
            runs += '\7';
            for (std::size_t pixel = 0; pixel < 8; ++pixel) {
                runs += pixels[(2 * pixel) + byte];
            }
            runs += '\x80';
        }
        return start + tagOf(0x7FE0'0010) + std::string("OB\0\0\xFF\xFF\xFF\xFF", 8) + itemOf("") + itemOf(runs) +
               tagOf(0xFFFE'E0DD) + std::string(4, '\0');
    }

    std::string pixels;
};

} // namespace vitrine::test
