#include "scene/moved_lights.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

namespace vitrine {
namespace {

std::string offsetsText(const LightOffsets& offsets) {
    std::vector<std::string> entries;
    for (const auto& [index, offset] : offsets) {
        entries.push_back(fmt::format("{} {}", index, toText(offset)));
    }
    return join(entries, "; ");
}

} // namespace

void declareMovedLights(Parameters& parameters, std::string& text) {
    parameters
        .text("moved-lights", text,
              {"0 0,1.5,0", [](std::string_view typed) { std::ignore = parseLightOffsets(typed); }},
              "Shifts your model's lights: an index from 0 and X,Y,Z, with semicolons between lights")
        .atLoad(Reloaded::InPlace);
}

LightOffsets parseLightOffsets(std::string_view text) {
    LightOffsets offsets;
    for (const std::string& part : split(text, ';')) {
        const std::string_view entry = trim(part);
        if (entry.empty()) {
            continue;
        }
        const std::size_t space = std::min(entry.find_first_of(" \t"), entry.size());
        const double index = parseNumber(entry.substr(0, space)).value_or(-1.0);
        const std::vector<float> shift = parseNumberList(trim(entry.substr(space))).value_or(std::vector<float>());
        if (index < 0.0 || index > 1e9 || index != std::floor(index) || shift.size() != 3) {
            throw InputError("'{}' does not move a light; write its index and a shift, as in 0 0,1.5,0", entry);
        }
        if (!offsets.try_emplace(static_cast<std::size_t>(index), shift[0], shift[1], shift[2]).second) {
            throw InputError("light {} is moved twice; remove one", index);
        }
    }
    return offsets;
}

std::vector<LightHandle> fileLightHandles(const Asset& asset, const Parameters& parameters, double seconds) {
    if (!asset.lightsAt || !parameters.has("moved-lights") || toText(parameters["file-lights"].value()) == "off") {
        return {};
    }
    const LightOffsets offsets = parseLightOffsets(toText(parameters["moved-lights"].value()));
    std::vector<LightHandle> handles;
    for (const PunctualLight& light : asset.lightsAt(seconds)) {
        const std::size_t index = handles.size();
        handles.push_back({fmt::format("Light {}", index),
                           light.position + (offsets.contains(index) ? offsets.at(index) : glm::vec3(0.0F)),
                           [moved = offsets, index, home = light.position](glm::vec3 place) mutable {
                               moved[index] = place - home;
                               return Assignment{"moved-lights", offsetsText(moved)};
                           }});
    }
    return handles;
}

} // namespace vitrine
