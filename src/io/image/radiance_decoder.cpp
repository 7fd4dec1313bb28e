// Greg Ward's RGBE format (Real Pixels, Graphics Gems II, 1991). stb_image reads it too, but never returns from a file
// that is cut short, and knows only one order of rows.

#include "core/error.hpp"
#include "core/load_progress.hpp"
#include "io/image/panorama_formats.hpp"
#include "io/image/primaries.hpp"

#include <cmath>
#include <optional>
#include <sstream>

namespace vitrine::io {
namespace {

using Rgbe = std::array<std::uint8_t, 4>;

class RadianceRows {
public:
    explicit RadianceRows(std::string_view bytes) : rest_(bytes) {}

    void read(std::span<Rgbe> row) {
        const bool packed = rest_.size() >= 4 && rest_.starts_with("\2\2") && (rest_[2] & 0x80) == 0 && row.size() >= 8;
        if (!packed) {
            readTexels(row);
            return;
        }
        const Rgbe mark = texel();
        require((256U * mark[2]) + mark[3] == row.size());
        for (std::size_t channel = 0; channel < 4; ++channel) {
            readChannel(row, channel);
        }
    }

private:
    static void require(bool sound) {
        if (!sound) {
            throw InputError("it is damaged: a row does not have the picture's width; copy or save it again");
        }
    }

    std::uint8_t byte() {
        if (rest_.empty()) {
            throw InputError("it is cut short; copy or save it again");
        }
        const auto value = static_cast<std::uint8_t>(rest_.front());
        rest_.remove_prefix(1);
        return value;
    }

    Rgbe texel() { return {byte(), byte(), byte(), byte()}; }

    void readChannel(std::span<Rgbe> row, std::size_t channel) {
        for (std::size_t x = 0; x < row.size();) {
            const std::size_t code = byte();
            const bool run = code > 128;
            const std::size_t end = x + (run ? code - 128 : code);
            require(end > x && end <= row.size());
            for (const std::uint8_t repeated = run ? byte() : 0; x < end; ++x) {
                row[x].at(channel) = run ? repeated : byte();
            }
        }
    }

    /// Whole texels, in which (1, 1, 1, n) repeats the last one. Each further such mark counts 256 times as much.
    void readTexels(std::span<Rgbe> row) {
        std::size_t unit = 1;
        for (std::size_t x = 0; x < row.size();) {
            const Rgbe next = texel();
            if (x == 0 || next[0] != 1 || next[1] != 1 || next[2] != 1) {
                row[x++] = next;
                unit = 1;
                continue;
            }
            require(unit <= row.size() && x + (next[3] * unit) <= row.size());
            std::ranges::fill(row.subspan(x, next[3] * unit), row[x - 1]);
            x += next[3] * unit;
            unit *= 256;
        }
    }

    std::string_view rest_;
};

std::string_view takeHeaderLine(std::string_view& bytes) {
    const std::size_t end = bytes.find('\n');
    if (end == std::string_view::npos) {
        throw InputError("it is cut short in its header; copy or save it again");
    }
    const std::string_view line = bytes.substr(0, end);
    bytes.remove_prefix(end + 1);
    return line.substr(0, line.find_last_not_of("\r ") + 1);
}

/// Writers that mean sRGB put zeros there, or Radiance's own primaries, which are nearly the same.
std::optional<Primaries> otherPrimariesIn(std::string_view text) {
    std::istringstream numbers{std::string(text.substr(0, 200))};
    numbers.imbue(std::locale::classic());
    Primaries stated;
    for (glm::dvec2* point : {&stated.red, &stated.green, &stated.blue, &stated.white}) {
        numbers >> point->x >> point->y;
    }
    const Primaries usual;
    const double apart = glm::distance(stated.red, usual.red) + glm::distance(stated.green, usual.green);
    return numbers && stated.white.y > 0.0 && apart > 0.03 ? std::optional(stated) : std::nullopt;
}

} // namespace

FloatImage decodeRadiance(std::string_view bytes) {
    if (!bytes.starts_with("#?")) {
        throw InputError("it does not start as a Radiance picture does; save the panorama as RGBE .hdr or as .exr");
    }
    std::optional<Primaries> primaries;
    for (std::string_view line = takeHeaderLine(bytes); !line.empty(); line = takeHeaderLine(bytes)) {
        primaries = line.starts_with("PRIMARIES=") ? otherPrimariesIn(line.substr(line.find('=') + 1)) : primaries;
        if (line.starts_with("FORMAT=") && !line.ends_with("32-bit_rle_rgbe")) {
            throw InputError("its colours are not RGBE; save it as RGB");
        }
    }
    std::istringstream resolution{std::string(takeHeaderLine(bytes).substr(0, 80))};
    resolution.imbue(std::locale::classic());
    std::string down;
    std::string across;
    std::int64_t height = 0;
    std::int64_t width = 0;
    if (!(resolution >> down >> height >> across >> width) || (down != "-Y" && down != "+Y") ||
        (across != "+X" && across != "-X")) {
        throw InputError("its size is not given in rows, as in '-Y 512 +X 1024'; save it again");
    }

    const Size size = checkedPanoramaSize(width, height);
    std::vector<Rgbe> row(static_cast<std::size_t>(size.width));
    // The first reading only checks, so that a file that is cut short is refused before memory is taken for it.
    RadianceRows rehearsal(bytes);
    for (int y = 0; y < size.height; ++y) {
        rehearsal.read(row);
    }
    FloatImage image(size, 3);
    RadianceRows rows(bytes);
    for (int y = 0; y < size.height; ++y) {
        if (y % 256 == 0) {
            reportLoading("decoding", static_cast<std::size_t>(y), static_cast<std::size_t>(size.height));
        }
        rows.read(row);
        if (across == "-X") {
            std::ranges::reverse(row);
        }
        float* value = image.row(down == "-Y" ? y : size.height - 1 - y).data();
        for (const Rgbe& texel : row) {
            const float unit = texel[3] == 0 ? 0.0F : std::ldexp(1.0F, texel[3] - 128 - 8);
            value = std::transform(texel.begin(), texel.begin() + 3, value,
                                   [unit](std::uint8_t mantissa) { return unit * static_cast<float>(mantissa); });
        }
    }
    if (primaries) {
        convertToSrgb(image, *primaries);
    }
    return image;
}

} // namespace vitrine::io
