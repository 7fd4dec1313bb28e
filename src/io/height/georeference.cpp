#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/height/height_formats.hpp"
#include "io/referenced_files.hpp"

#include <cmath>
#include <regex>

namespace vitrine::io {
namespace {

// WGS 84. The other ellipsoids of the Earth differ by less than a part in 5,000.
constexpr double equatorRadius = 6'378'137.0;
constexpr double eccentricitySquared = 0.00669437999014;

/// For a radian of longitude and of latitude.
glm::dvec2 metresPerRadianAt(double latitude) {
    const double squeeze = 1.0 - (eccentricitySquared * std::sin(latitude) * std::sin(latitude));
    return equatorRadius / std::sqrt(squeeze) * glm::dvec2(std::cos(latitude), (1.0 - eccentricitySquared) / squeeze);
}

/// Degrees, if the grid fits on the globe and as metres would be much taller than it is wide.
Georeference::Units guessUnits(const Georeference& place, glm::dvec2 extent, double relief) {
    const glm::dvec2 reach = glm::abs(place.centre) + (0.5 * (extent - place.pixel));
    const bool degrees = reach.x <= 360.001 && reach.y <= 90.001 && relief > 3.0 * std::max(extent.x, extent.y);
    return degrees ? Georeference::Units::Degrees : Georeference::Units::Lengths;
}

} // namespace

std::string textBeside(const std::filesystem::path& file, const std::string& name) {
    const std::filesystem::path found = findReferencedFile(file.parent_path(), name);
    return found.empty() ? "" : readText(found);
}

void readProjection(std::string_view description, Georeference& place) {
    using enum Georeference::Units;
    constexpr std::size_t enough = 8192;
    const std::string text = toLower(description.substr(0, enough));
    const auto has = [&text](std::string_view words) { return text.find(words) != std::string::npos; };
    const auto lastUnitIn = [](const std::string& part) {
        std::optional<double> factor;
        const std::regex unit(R"(unit\s?\[\s?"[^"]{0,60}"\s?,\s?([-+.e\d]{1,30}))");
        for (std::sregex_iterator match(part.begin(), part.end(), unit); match != std::sregex_iterator(); ++match) {
            factor = parseNumber((*match)[1].str());
        }
        return factor;
    };
    const std::size_t vertical =
        std::min({text.find("vertcs"), text.find("vert_cs"), text.find("vertcrs"), text.size()});
    place.metresPerHeight = lastUnitIn(text.substr(vertical));
    if (has("projcs") || has("projcrs")) {
        place.units = has("auxiliary_sphere") || has("pseudo") ? WebMercator : Lengths;
        place.metresPerUnit = lastUnitIn(text.substr(0, vertical)).value_or(1.0);
    } else if (has("geogcs") || has("geogcrs") || has("geographic")) {
        place.units = Degrees;
    } else if (std::smatch match; std::regex_search(text, match, std::regex(R"(\bunits\s{1,40}(meters|feet))"))) {
        place.units = Lengths;
        place.metresPerUnit = match[1] == "feet" ? surveyFoot : 1.0;
    }
}

std::pair<glm::dvec2, double> metresOf(Georeference place, Size size, Range<double> heights,
                                       std::vector<std::string>& warnings) {
    using enum Georeference::Units;
    const glm::dvec2 extent = place.pixel * glm::dvec2(size.vec());
    if (place.units == Unknown) {
        place.units = guessUnits(place, extent, heights.max - heights.min);
        warnings.push_back(
            fmt::format("it does not say what its pixel size of {:g} is in, and {} are assumed; pixel-size "
                        "gives it in metres",
                        place.pixel.x, place.units == Degrees ? "degrees" : "metres"));
    }
    glm::dvec2 pixel = place.metresPerUnit * place.pixel;
    if (place.units != Lengths) {
        const double latitude = place.units == Degrees ? glm::radians(place.centre.y)
                                                       : std::atan(std::sinh(place.centre.y / equatorRadius));
        const glm::dvec2 angles = place.units == Degrees
                                      ? glm::radians(place.pixel)
                                      : place.pixel / equatorRadius * glm::dvec2(1.0, std::cos(latitude));
        pixel = angles * metresPerRadianAt(latitude);
        if (std::abs(latitude) > glm::radians(90.0)) {
            throw InputError("its latitude of {:g} degrees is not on the globe; correct its coordinate system",
                             place.centre.y);
        }
        if (angles.y * size.height > glm::radians(5.0)) {
            warnings.push_back(
                fmt::format("it spans {:.3g} degrees of latitude, so its width is true only in the middle",
                            glm::degrees(angles.y * size.height)));
        }
    } else if (!place.metresPerHeight && place.metresPerUnit != 1.0) {
        place.metresPerHeight = place.metresPerUnit;
        warnings.push_back(fmt::format("its heights have no unit, and are taken to be in that of its grid, {:g} m; "
                                       "height-range gives them in metres",
                                       place.metresPerUnit));
    }
    if (!glm::all(glm::greaterThan(pixel, glm::dvec2(1e-9)) && glm::lessThan(pixel, glm::dvec2(1e8)))) {
        throw InputError("its pixels are {:g} by {:g} m; the limits are 1e-9 and 1e8", pixel.x, pixel.y);
    }
    return {pixel, place.metresPerHeight.value_or(1.0)};
}

} // namespace vitrine::io
