#include "io/height/geotiff_tags.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <cmath>
#include <map>

namespace vitrine::io {
namespace {

enum GeoTag : std::uint32_t {
    PixelScaleTag = 33550,
    TiePointTag = 33922,
    TransformationTag = 34264,
    KeyDirectoryTag = 34735,
    DoubleKeysTag = 34736,
    TextKeysTag = 34737,
    GdalMetadataTag = 42112,
    GdalNoDataTag = 42113,
};

enum GeoKey : std::uint16_t {
    ModelTypeKey = 1024,
    RasterTypeKey = 1025,
    AngularUnitsKey = 2054,
    ProjectedSystemKey = 3072,
    LinearUnitsKey = 3076,
    LinearUnitSizeKey = 3077,
    VerticalSystemKey = 4096,
    VerticalUnitsKey = 4099,
};

constexpr double foot = 0.3048;

std::string textOfTag(const TiffFile& file, std::uint32_t tag) {
    const std::span<const char> letters = file.array<char>(tag, TIFF_ASCII);
    return {letters.begin(), std::ranges::find(letters, '\0')};
}

/// Those that are one number.
std::map<int, double> geoKeysOf(const TiffFile& file) {
    const std::span<const std::uint16_t> words = file.array<std::uint16_t>(KeyDirectoryTag, TIFF_SHORT);
    const std::span<const double> doubles = file.array<double>(DoubleKeysTag, TIFF_DOUBLE);
    std::map<int, double> keys;
    for (std::size_t entry = 4; entry + 3 < words.size(); entry += 4) {
        const std::uint16_t value = words[entry + 3];
        if (words[entry + 1] == 0 || (words[entry + 1] == DoubleKeysTag && value < doubles.size())) {
            keys[words[entry]] = words[entry + 1] == 0 ? value : doubles[value];
        }
    }
    return keys;
}

/// By its EPSG code.
std::optional<double> metresInUnit(double code) {
    static const std::map<double, double> units{{9001, 1.0},    {9002, foot}, {9003, surveyFoot},
                                                {9036, 1000.0}, {1033, 0.01}, {1025, 0.001}};
    return units.contains(code) ? std::optional(units.at(code)) : std::nullopt;
}

std::optional<double> metresInUnit(const std::string& name) {
    static const std::map<std::string, double> units{
        {"m", 1.0},      {"metre", 1.0}, {"meter", 1.0},       {"metres", 1.0},
        {"meters", 1.0}, {"cm", 0.01},   {"mm", 0.001},        {"ft", foot},
        {"foot", foot},  {"feet", foot}, {"ftus", surveyFoot}, {"us survey foot", surveyFoot}};
    return units.contains(toLower(name)) ? std::optional(units.at(toLower(name))) : std::nullopt;
}

/// The text of the first XML element whose opening tag holds `mark`.
std::string textAfter(const std::string& xml, std::string_view mark) {
    const std::size_t start = xml.find('>', xml.find(mark));
    return start == std::string::npos ? "" : std::string(trim(xml.substr(start + 1, xml.find('<', start) - start - 1)));
}

/// From columns and rows to the map.
std::optional<glm::dmat3x2> gridToMap(const TiffFile& file) {
    const std::span<const double> matrix = file.array<double>(TransformationTag, TIFF_DOUBLE);
    const std::span<const double> scale = file.array<double>(PixelScaleTag, TIFF_DOUBLE);
    const std::span<const double> tie = file.array<double>(TiePointTag, TIFF_DOUBLE);
    if (scale.size() >= 2 && tie.size() >= 6) {
        return glm::dmat3x2(scale[0], 0.0, 0.0, -scale[1], tie[3] - (tie[0] * scale[0]), tie[4] + (tie[1] * scale[1]));
    }
    return matrix.size() == 16
               ? std::optional(glm::dmat3x2(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]))
               : std::nullopt;
}

/// The six lines of a world file place the first pixel's centre, and GDAL's six numbers its corner.
std::optional<glm::dmat3x2> gridToMapBeside(const std::filesystem::path& path, const std::string& auxiliary) {
    const std::string world = textBeside(path, path.stem().string() + ".tfw");
    std::vector<double> numbers;
    for (const std::string& word :
         world.empty() ? split(textAfter(auxiliary, "<GeoTransform"), ',') : split(trim(world), '\n')) {
        numbers.push_back(parseNumber(trim(word)).value_or(NAN));
    }
    if (numbers.size() != 6 || std::ranges::any_of(numbers, [](double number) { return std::isnan(number); })) {
        if (!world.empty()) {
            throw InputError("its world file is not six lines of a number each; correct it, or remove it");
        }
        return std::nullopt;
    }
    if (world.empty()) {
        return glm::dmat3x2(numbers[1], numbers[4], numbers[2], numbers[5], numbers[0], numbers[3]);
    }
    glm::dmat3x2 toMap(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    toMap[2] -= 0.5 * (toMap[0] + toMap[1]);
    return toMap;
}

/// GeoTIFF 1.1 may name only a coordinate system, whose unit is then in a register that we do not have. Its name tells
/// if that is feet.
void readUnits(const TiffFile& file, std::map<int, double> keys, Georeference& place,
               std::vector<std::string>& warnings) {
    using enum Georeference::Units;
    const std::string names = textOfTag(file, TextKeysTag);
    const auto inFeet = [](const std::string& name) { return name.find("(ft") != std::string::npos; };
    const std::size_t plus = std::min(names.find(" + "), names.size());
    place.metresPerHeight = metresInUnit(keys[VerticalUnitsKey]);
    if (!place.metresPerHeight && keys[VerticalSystemKey] != 0.0 && plus < names.size()) {
        place.metresPerHeight = inFeet(names.substr(plus)) ? surveyFoot : 1.0;
    }
    const double system = keys[ProjectedSystemKey];
    if (keys[ModelTypeKey] == 2.0) {
        static const std::map<double, double> degreesIn{{9101, glm::degrees(1.0)}, {9104, 1.0 / 3600.0}, {9105, 0.9}};
        const double degrees = degreesIn.contains(keys[AngularUnitsKey]) ? degreesIn.at(keys[AngularUnitsKey]) : 1.0;
        place = {degrees * place.pixel, degrees * place.centre, Degrees, 1.0, place.metresPerHeight};
    } else if (system == 3857.0 || system == 3785.0 || system == 3395.0 ||
               names.find("Pseudo-Mercator") != std::string::npos) {
        place.units = WebMercator;
    } else if (keys[ModelTypeKey] == 1.0 || keys[LinearUnitsKey] != 0.0) {
        place.units = Lengths;
        const double named = inFeet(names.substr(0, plus)) ? surveyFoot : 1.0;
        place.metresPerUnit = metresInUnit(keys[LinearUnitsKey])
                                  .value_or(keys[LinearUnitSizeKey] > 0.0 ? keys[LinearUnitSizeKey] : named);
        if (!metresInUnit(keys[LinearUnitsKey]) && keys[LinearUnitSizeKey] == 0.0 &&
            (names.empty() || keys[LinearUnitsKey] != 0.0)) {
            warnings.emplace_back(
                "the unit of its grid is not known, and metres are assumed; pixel-size can say otherwise");
        }
    }
}

/// So that east is to the right and north is up, as nearly as a turned grid allows, and nothing is mirrored.
void turnNorthUp(FloatImage& values, glm::dmat3x2 toMap) {
    if (toMap[0].x < 0.0) {
        for (int y = 0; y < values.height(); ++y) {
            std::ranges::reverse(values.row(y));
        }
        toMap[0] = -toMap[0];
    }
    if (glm::determinant(glm::dmat2(toMap)) > 0.0) {
        values.flipRows();
    }
}

} // namespace

std::optional<double> noDataOf(const TiffFile& file) {
    std::string text = textOfTag(file, GdalNoDataTag);
    std::ranges::replace(text, ',', '.');
    return text.empty() ? std::nullopt : std::optional(parseNumber(trim(text)).value_or(NAN));
}

void applyGeoTags(const TiffFile& file, const std::filesystem::path& path, HeightRaster& raster) {
    const std::string sidecar = textBeside(path, path.filename().string() + ".aux.xml");
    for (const std::optional<double> noData : {noDataOf(file), parseNumber(textAfter(sidecar, "<NoDataValue"))}) {
        markVoids(raster.values, noData.value_or(NAN));
    }
    const std::string metadata = textOfTag(file, GdalMetadataTag);
    raster.scale = parseNumber(textAfter(metadata, "role=\"scale\"")).value_or(1.0);
    raster.offset = parseNumber(textAfter(metadata, "role=\"offset\"")).value_or(0.0);
    const std::optional<glm::dmat3x2> tagged = gridToMap(file);
    const std::optional<glm::dmat3x2> toMap = tagged ? tagged : gridToMapBeside(path, sidecar);
    if (!toMap) {
        return;
    }
    std::map<int, double> keys = geoKeysOf(file);
    const glm::dvec2 middle = 0.5 * (glm::dvec2(raster.values.size().vec()) - (keys[RasterTypeKey] == 2.0 ? 1.0 : 0.0));
    Georeference& place = raster.place.emplace(
        Georeference{{glm::length((*toMap)[0]), glm::length((*toMap)[1])}, *toMap * glm::dvec3(middle, 1.0)});
    readUnits(file, keys, place, raster.warnings);
    if (place.units == Georeference::Units::Unknown) {
        readProjection(textBeside(path, path.stem().string() + ".prj") + textAfter(sidecar, "<SRS"), place);
    }
    if (const std::optional<double> metres = metresInUnit(textAfter(metadata, "role=\"unittype\""))) {
        place.metresPerHeight = metres;
    }
    if (std::abs((*toMap)[0].y) + std::abs((*toMap)[1].x) > 1e-6 * glm::length((*toMap)[0])) {
        raster.warnings.emplace_back("its grid is turned against north, and is shown along its own rows");
    }
    turnNorthUp(raster.values, *toMap);
}

} // namespace vitrine::io
