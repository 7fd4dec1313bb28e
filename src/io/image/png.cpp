#include "io/image/png.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"

#include <zlib.h>

#include <array>
#include <memory>
#include <numeric>
#include <optional>

namespace vitrine::io {
namespace {

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";
constexpr std::size_t chunkFraming = 12; // Length, name and checksum.

std::uint64_t bigEndianAt(std::string_view bytes, std::size_t start) {
    std::uint64_t value = 0;
    for (const char byte : bytes.substr(std::min(start, bytes.size()), 4)) {
        value = (value << 8U) | static_cast<unsigned char>(byte);
    }
    return value;
}

std::string bigEndian(std::uint64_t value) {
    return {static_cast<char>(value >> 24U), static_cast<char>(value >> 16U), static_cast<char>(value >> 8U),
            static_cast<char>(value)};
}

std::uint64_t checksumOf(std::string_view bytes) {
    return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

struct Chunk {
    std::size_t start = 0;
    std::string_view name;
    std::string_view data; ///< As much of it as the file has.
};

/// Up to IEND, or to the end of a file that is cut short.
template <class Visit>
void forEachChunk(std::string_view bytes, const Visit& visit) {
    for (std::size_t start = pngSignature.size(); start + 8 <= bytes.size();) {
        const Chunk chunk{start, bytes.substr(start + 4, 4), bytes.substr(start + 8, bigEndianAt(bytes, start))};
        visit(chunk);
        start = chunk.name == "IEND" ? bytes.size() : start + chunkFraming + chunk.data.size();
    }
}

std::string_view headerOf(std::string_view bytes) {
    std::string_view header;
    forEachChunk(bytes,
                 [&](const Chunk& chunk) { header = header.empty() && chunk.name == "IHDR" ? chunk.data : header; });
    if (!isPng(bytes) || header.size() != 13) {
        throw InputError("it does not start as a PNG does; copy or save it again");
    }
    return header;
}

/// Every row starts with a byte for its filter. An interlaced picture is seven smaller ones.
std::uint64_t unpackedBytesOf(std::string_view header) {
    constexpr std::array<std::uint64_t, 7> channelsOfType{1, 0, 3, 1, 2, 0, 4};
    const auto byteAt = [header](std::size_t index) { return static_cast<unsigned char>(header[index]); };
    const std::uint64_t bits = byteAt(8) * (byteAt(9) < channelsOfType.size() ? channelsOfType.at(byteAt(9)) : 0);
    const auto bytesOfEvery = [&](std::uint64_t columns, std::uint64_t rows, glm::uvec2 first) {
        const std::uint64_t width = (bigEndianAt(header, 0) + columns - 1 - first.x) / columns;
        const std::uint64_t height = (bigEndianAt(header, 4) + rows - 1 - first.y) / rows;
        return width == 0 ? 0 : height * (1 + ((width * bits + 7) / 8));
    };
    if (byteAt(12) == 0) {
        return bytesOfEvery(1, 1, {0, 0});
    }
    // Adam7: from every eighth pixel, each level fills in the columns between, and then the rows.
    std::uint64_t total = bytesOfEvery(8, 8, {0, 0});
    for (const unsigned step : {8U, 4U, 2U}) {
        total += bytesOfEvery(step, step, {step / 2, 0}) + bytesOfEvery(step / 2, step, {0, step / 2});
    }
    return total;
}

/// Unpacks a deflate stream that comes in pieces, and keeps none of it.
class BoundedInflater {
public:
    explicit BoundedInflater(std::uint64_t expected)
        : expected_(expected), status_(inflateInit2(&stream_, -MAX_WBITS)) {}
    ~BoundedInflater() { inflateEnd(&stream_); }
    BoundedInflater(const BoundedInflater&) = delete;
    BoundedInflater& operator=(const BoundedInflater&) = delete;

    /// False once there is more than was expected, apart from a little padding.
    [[nodiscard]] bool fits(std::string_view piece) {
        stream_.next_in = reinterpret_cast<const Bytef*>(piece.data());
        stream_.avail_in = static_cast<uInt>(piece.size());
        for (bool more = !piece.empty(); more && status_ != Z_STREAM_END; more = stream_.avail_out == 0) {
            stream_.next_out = block_.data();
            stream_.avail_out = static_cast<uInt>(block_.size());
            status_ = inflate(&stream_, Z_NO_FLUSH);
            if (status_ != Z_OK && status_ != Z_STREAM_END && status_ != Z_BUF_ERROR) {
                throw InputError("the PNG is damaged: its pixels cannot be unpacked; copy or save it again");
            }
            const std::span<const Bytef> made = std::span(block_).first(block_.size() - stream_.avail_out);
            unpacked_ += made.size();
            const std::uint64_t excess = unpacked_ - std::min(unpacked_, expected_);
            if (excess > limits::pngPaddingBytes ||
                std::ranges::any_of(made.last(std::min<std::size_t>(excess, made.size())), std::identity())) {
                return false;
            }
        }
        return true;
    }

private:
    z_stream stream_{};
    std::uint64_t expected_;
    std::uint64_t unpacked_ = 0;
    int status_;
    std::vector<Bytef> block_ = std::vector<Bytef>(std::size_t{1} << 16U);
};

int paeth(int left, int above, int corner) {
    const auto miss = [estimate = left + above - corner](int value) { return std::abs(estimate - value); };
    const int nearer = miss(left) <= miss(above) ? left : above;
    return miss(nearer) <= miss(corner) ? nearer : corner;
}

/// Each row takes the predictor that leaves the smallest residuals, as the specification suggests.
std::string filteredRows(const ByteImage& image) {
    const auto step = static_cast<std::size_t>(image.channels());
    const std::size_t length = step * static_cast<std::size_t>(image.width());
    const std::vector<std::uint8_t> zeros(length);
    std::array<std::string, 5> residuals;
    std::ranges::fill(residuals, std::string(length, '\0'));
    std::string rows;
    rows.reserve(image.values().size() + static_cast<std::size_t>(image.height()));
    for (int y = 0; y < image.height(); ++y) {
        const std::span<const std::uint8_t> row = image.row(y);
        const std::span<const std::uint8_t> before = y > 0 ? image.row(y - 1) : std::span(zeros);
        std::array<int, 5> sums{};
        for (std::size_t i = 0; i < length; ++i) {
            const int left = i < step ? 0 : row[i - step];
            const int corner = i < step ? 0 : before[i - step];
            const std::array<int, 5> predictions{0, left, before[i], (left + before[i]) / 2,
                                                 paeth(left, before[i], corner)};
            for (std::size_t filter = 0; filter < predictions.size(); ++filter) {
                const auto residual = static_cast<std::int8_t>(row[i] - predictions[filter]);
                residuals[filter][i] = static_cast<char>(residual);
                sums[filter] += std::abs(residual);
            }
        }
        const auto best = static_cast<std::size_t>(std::ranges::min_element(sums) - sums.begin());
        rows.append(1, static_cast<char>(best)).append(residuals.at(best));
    }
    return rows;
}

std::string deflated(std::string_view plain, Compression compression) {
    uLongf length = compressBound(plain.size());
    std::string packed(length, '\0');
    if (compress2(reinterpret_cast<Bytef*>(packed.data()), &length, reinterpret_cast<const Bytef*>(plain.data()),
                  plain.size(), compression == Compression::Smallest ? Z_BEST_COMPRESSION : 4) != Z_OK) {
        throw std::bad_alloc();
    }
    packed.resize(length);
    return packed;
}

void appendChunk(std::string& bytes, std::string_view name, std::string_view data) {
    bytes += bigEndian(data.size());
    const std::size_t start = bytes.size();
    bytes.append(name).append(data);
    bytes += bigEndian(checksumOf(std::string_view(bytes).substr(start)));
}

} // namespace

bool isPng(std::string_view bytes) {
    return bytes.starts_with(pngSignature);
}

std::pair<std::uint64_t, std::uint64_t> pngDimensions(std::string_view bytes) {
    const std::string_view header = headerOf(bytes);
    return {bigEndianAt(header, 0), bigEndianAt(header, 4)};
}

void requireIntactPng(std::string_view bytes) {
    bool ended = false;
    forEachChunk(bytes, [&](const Chunk& chunk) {
        if (chunk.start + chunkFraming + chunk.data.size() > bytes.size()) {
            return;
        }
        if (checksumOf(bytes.substr(chunk.start + 4, chunk.data.size() + 4)) !=
            bigEndianAt(bytes, chunk.start + 8 + chunk.data.size())) {
            throw InputError("the PNG is damaged: its chunk at byte {} fails its checksum; copy or save it again",
                             chunk.start);
        }
        ended = chunk.name == "IEND";
    });
    if (!ended) {
        throw InputError("the PNG is cut short after {} bytes; copy or save it again", bytes.size());
    }
}

void requireBoundedPng(std::string_view bytes) {
    const std::string_view header = headerOf(bytes);
    // The zlib header is passed over. Apple's variant of the format, marked by a chunk of its own, has none.
    std::size_t toSkip = 2;
    forEachChunk(bytes, [&](const Chunk& chunk) { toSkip = chunk.name == "CgBI" ? 0 : toSkip; });
    BoundedInflater inflater(unpackedBytesOf(header));
    forEachChunk(bytes, [&](const Chunk& chunk) {
        if (chunk.name != "IDAT") {
            return;
        }
        const std::size_t skipped = std::min(toSkip, chunk.data.size());
        toSkip -= skipped;
        if (!inflater.fits(chunk.data.substr(skipped))) {
            throw InputError("it unpacks to more than the {}x{} pixels that its header states; save it again",
                             bigEndianAt(header, 0), bigEndianAt(header, 4));
        }
    });
}

PngText pngTextOf(std::string_view bytes) {
    PngText text;
    forEachChunk(isPng(bytes) ? bytes : "", [&](const Chunk& chunk) {
        if (const std::size_t end = chunk.data.find('\0'); chunk.name == "tEXt" && end != std::string_view::npos) {
            text.emplace(chunk.data.substr(0, end), chunk.data.substr(end + 1));
        }
    });
    return text;
}

std::string encodePng(const ByteImage& image, Compression compression, const PngText& text) {
    constexpr std::array<char, 4> typeOfChannels{0, 4, 2, 6};
    std::string bytes(pngSignature);
    appendChunk(bytes, "IHDR",
                bigEndian(static_cast<std::uint64_t>(image.width())) +
                    bigEndian(static_cast<std::uint64_t>(image.height())) +
                    std::string{8, typeOfChannels.at(static_cast<std::size_t>(image.channels() - 1)), 0, 0, 0});
    for (const auto& [keyword, value] : text) {
        appendChunk(bytes, "tEXt", std::string(keyword).append(1, '\0').append(value));
    }
    appendChunk(bytes, "IDAT", deflated(filteredRows(image), compression));
    appendChunk(bytes, "IEND", "");
    return bytes;
}

} // namespace vitrine::io
