#include "scenes/terrain/users_map.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "scene/file_facts.hpp"

namespace vitrine::terrain {
namespace {

/// For a map as wide as the built-in range: the relief at which its slopes are those of real mountains.
/// They are measured over a 512th of its width, so its resolution does not matter.
float naturalRelief(const HeightField& field) {
    constexpr float usualSlope = 0.35F; // Root mean square.
    const glm::vec2 cells(field.cells());
    const float longest = std::max(cells.x, cells.y);
    const float step = std::max(longest / 512.0F, 1.0F);
    const glm::ivec2 steps = glm::max(glm::ivec2(cells / step), 1);
    double squares = 0.0;
    for (int i = 0; i < steps.x * steps.y; ++i) {
        const glm::vec2 slope = field.slopeFrom(step * glm::vec2(i % steps.x, i / steps.x), glm::vec2(step));
        squares += glm::dot(slope, slope);
    }
    const float reliefsPerWidth = longest * static_cast<float>(std::sqrt(squares / (steps.x * steps.y)));
    const float relief = usualSlope * mountains::width / std::max(reliefsPerWidth, 1e-3F);
    return std::clamp(10.0F * std::round(0.1F * relief), 100.0F, mountains::relief);
}

/// From the south and above, with the whole map in a 16:9 picture. Camera::framing would leave so flat a box tiny.
Camera overviewOf(const Bounds& bounds) {
    const float reach = std::max({bounds.extent().x, bounds.extent().z, 2.0F * bounds.extent().y});
    const glm::vec3 target(0.0F, 0.3F * bounds.max.y, 0.1F * bounds.extent().z);
    return {.pose = {.eye = target + reach * glm::vec3(0.0F, 0.58F, 0.87F), .target = target}, .fovDegrees = 42.0F};
}

/// The settings overrule the file. Returns whether the world is to be in metres.
bool applyScale(const std::filesystem::path& file, const MapSettings& settings, io::HeightMap& map) {
    if (const auto sizes = parseNumberList(settings.pixelSize); sizes && !settings.pixelSize.empty()) {
        map.pixelSize = {sizes->front(), sizes->back()};
    }
    if (const auto heights = parseNumberList(settings.heightRange); heights && !settings.heightRange.empty()) {
        map.range = {heights->size() == 2 ? heights->front() : 0.0F, heights->back()};
        map.inMetres = true;
        return true;
    }
    if (map.pixelSize && !std::exchange(map.inMetres, true)) {
        map.warnings.push_back(
            fmt::format("{}: its values, from {:g} to {:g}, are taken as metres; height-range can say otherwise",
                        file.string(), map.range.min, map.range.max));
    }
    return map.pixelSize.has_value();
}

} // namespace

UsersMap::UsersMap(const std::filesystem::path& file, const MapSettings& settings) {
    io::HeightMap map = io::readElevation(file, settings.reading);
    content.facts = rowsOf(factsOf(file, map));
    inMetres = applyScale(file, settings, map);
    survey = std::make_shared<const Survey>(std::move(map.heights));
    ground = {.field = {survey, &survey->field}, .width = mountains::width, .relief = naturalRelief(survey->field)};
    if (map.pixelSize) {
        const glm::dvec2 extent = *map.pixelSize * glm::dvec2(ground.field->cells());
        ground.width = static_cast<float>(std::max(extent.x, extent.y));
        ground.cellAspect = static_cast<float>(map.pixelSize->y / map.pixelSize->x);
    }
    if (inMetres) {
        const double relief = map.range.max - map.range.min;
        if (std::max(-map.range.min, map.range.max) > 1e9 || (relief > 0.0 && relief < 1e-9)) {
            throw FileError(file,
                            "its heights run from {:g} to {:g} m, beyond the limits of 1e-9 and 1e9; set height-range",
                            map.range.min, map.range.max);
        }
        ground.relief = relief > 0.0 ? static_cast<float>(relief) : 0.01F * ground.width;
        content.origin.y = map.range.min;
    }
    content.bounds = ground.bounds();
    content.camera = overviewOf(content.bounds);
    content.lengthScale = ground.relief / mountains::relief;
    content.levels = Levels{.suggested = 0.0F};
    content.warnings = std::move(map.warnings);
}

void UsersMap::suit(Parameters& parameters) const {
    if (!inMetres) {
        return;
    }
    const Settings usual;
    const float size = ground.width / mountains::width;
    for (const auto& [name, length] : {std::pair("haze-distance", usual.shading.hazeDistance * std::max(size, 1.0F)),
                                       std::pair("far-distance", usual.tessellation.farDistance * size),
                                       std::pair("brush-radius", usual.brushRadius * size)}) {
        parameters[name].setRange({0.1F * length, 10.0F * length}, mapLengths);
        parameters[name].setDefault(std::clamp(length, mapLengths.min, mapLengths.max));
    }
    // In metres above the sea, as in the Alps. Forest all over would hide the shape of low hills.
    for (const auto& [name, altitude, highest] :
         {std::tuple("tree-line", 1900.0, 0.35F), std::tuple("snow-line", 2800.0, 1.5F)}) {
        const auto fraction = static_cast<float>((altitude - content.origin.y) / ground.relief);
        parameters[name].setDefault(std::clamp(std::round(100.0F * fraction) / 100.0F, 0.0F, highest));
    }
}

} // namespace vitrine::terrain
