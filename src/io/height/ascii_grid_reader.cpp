#include "core/error.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/height/height_formats.hpp"

#include <cmath>
#include <map>
#include <set>

namespace vitrine::io {
namespace {

/// The words of an ESRI grid, which ArcGIS writes with decimal commas in much of the world.
class GridWords {
public:
    explicit GridWords(std::string_view text) : rest_(text) { skipSpace(); }

    [[nodiscard]] bool done() const { return rest_.empty(); }
    [[nodiscard]] std::string_view next() const { return {rest_.begin(), std::ranges::find_if(rest_, isSpace)}; }
    std::string_view take() {
        const std::string_view word = next();
        rest_.remove_prefix(word.size());
        skipSpace();
        return word;
    }

    /// NaN for a word that stands for no data.
    double takeNumber() {
        const std::string_view word = take();
        if (const std::optional<double> number = parseNumber(word)) {
            sawPoint_ = sawPoint_ || word.find('.') != std::string_view::npos;
            return *number;
        }
        std::string pointed = toLower(word);
        static const std::set<std::string_view> voids{"nan", "-nan", "null", "inf", "-inf"};
        if (voids.contains(pointed)) {
            return NAN;
        }
        std::ranges::replace(pointed, ',', '.');
        const std::optional<double> number = parseNumber(pointed);
        if (!number) {
            throw InputError("'{}' is not a number; a grid has numbers with spaces between them", word.substr(0, 40));
        }
        sawComma_ = true;
        commaIsDecimal_ = commaIsDecimal_ || word.size() - word.find(',') != 4 || std::abs(*number) < 1.0 ||
                          std::abs(*number) >= 1000.0;
        return *number;
    }

    void requireOneKindOfComma() const {
        if (sawComma_ && (sawPoint_ || !commaIsDecimal_)) {
            throw InputError("its commas may part thousands or decimals; save it with decimal points alone");
        }
    }

private:
    /// Old programs end a file with Ctrl+Z.
    static bool isSpace(char letter) { return static_cast<unsigned char>(letter) <= ' '; }
    void skipSpace() { rest_ = {std::ranges::find_if_not(rest_, isSpace), rest_.end()}; }

    std::string_view rest_;
    bool sawPoint_ = false;
    bool sawComma_ = false;
    bool commaIsDecimal_ = false;
};

std::map<std::string, double> takeGridHeader(GridWords& words) {
    static const std::set<std::string> known{"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                                             "yllcenter", "cellsize", "dx",        "dy",        "nodata_value"};
    std::map<std::string, double> header;
    while (known.contains(toLower(words.next()))) {
        const std::string key = toLower(words.take());
        if (!header.try_emplace(key, words.takeNumber()).second) {
            throw InputError("its header gives {} twice", key);
        }
    }
    if (!header.contains("ncols") || !header.contains("nrows")) {
        throw InputError("it does not start with ncols and nrows, so it is no ESRI grid");
    }
    return header;
}

Georeference placeOfGrid(const std::map<std::string, double>& header, Size size) {
    const auto valueOf = [&header](const std::string& key, const std::string& otherwise) {
        if (!header.contains(key) && !header.contains(otherwise)) {
            throw InputError("its header has neither {} nor {}", key, otherwise);
        }
        return header.at(header.contains(key) ? key : otherwise);
    };
    const glm::dvec2 pixel(valueOf("dx", "cellsize"), valueOf("dy", "cellsize"));
    const glm::dvec2 centred(header.contains("xllcenter"), header.contains("yllcenter"));
    const glm::dvec2 corner(valueOf("xllcenter", "xllcorner"), valueOf("yllcenter", "yllcorner"));
    return {pixel, corner + (0.5 * pixel * (glm::dvec2(size.vec()) - centred))};
}

} // namespace

HeightRaster readAsciiGrid(const std::filesystem::path& file) {
    const auto sizeIn = [](const std::map<std::string, double>& header) {
        const glm::dvec2 sides(header.at("ncols"), header.at("nrows"));
        if (sides != glm::floor(sides) || glm::length(sides) > 1e9) {
            throw InputError("its size is {}x{}; the limit is {} whole samples a side", sides.x, sides.y,
                             longestHeightMapSide);
        }
        return checkedHeightMapSize(std::llround(sides.x), std::llround(sides.y));
    };
    if (const std::string head = decodeText(readHead(file, 4096)); !head.empty()) {
        GridWords first(head);
        std::ignore = sizeIn(takeGridHeader(first)); // Before the rest is read.
    }
    const std::string text = readText(file, limits::imageBytes);
    GridWords words(text);
    const std::map<std::string, double> header = takeGridHeader(words);
    const Size size = sizeIn(header);
    const auto wrongCount = [size](std::string_view how) {
        return InputError("it has {} values than its {}x{} samples need; it may be cut short, or its header wrong", how,
                          size.width, size.height);
    };
    if (size.area() > text.size() / 2) {
        throw wrongCount("fewer");
    }
    HeightRaster raster{.values = FloatImage(size, 1), .sampleType = "text", .place = placeOfGrid(header, size)};
    for (int y = 0; y < size.height; ++y) {
        if (y % 256 == 0) {
            reportLoading("parsing", static_cast<std::size_t>(y), static_cast<std::size_t>(size.height));
        }
        for (float& value : raster.values.row(y)) {
            if (words.done()) {
                throw wrongCount("fewer");
            }
            value = static_cast<float>(std::clamp(words.takeNumber(), -1e31, 1e31));
        }
    }
    if (!words.done()) {
        throw wrongCount("more");
    }
    words.requireOneKindOfComma();
    markVoids(raster.values, header.contains("nodata_value") ? header.at("nodata_value") : -9999.0);
    readProjection(textBeside(file, file.stem().string() + ".prj"), *raster.place);
    return raster;
}

} // namespace vitrine::io
