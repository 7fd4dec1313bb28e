#include "io/image/exr_layers.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace vitrine::io {
namespace {

/// A layer's channels, by what follows the last dot in lower case.
using ChannelsByRole = std::map<std::string, std::string>;

std::string lastWordOf(const std::string& name) {
    return toLower(name.substr(name.rfind('.') + 1));
}

std::optional<ExrLayer> layerOf(const ChannelsByRole& roles) {
    const auto channel = [&roles](const std::string& word) {
        const auto found = roles.find(roles.contains(word) ? word : word.substr(0, 1));
        return found != roles.end() ? found->second : "";
    };
    ExrLayer layer{.channels = {channel("red"), channel("green"), channel("blue")}, .alpha = channel("alpha")};
    if (std::ranges::count(layer.channels, "") == 0) {
        return layer;
    }
    if (roles.size() == 2 && roles.contains("r") && roles.contains("g")) {
        layer.channels.pop_back();
    } else if (roles.contains("y") && !roles.contains("x")) { // With an X, it is part of a vector.
        layer.channels = {roles.at("y")};
        layer.grey = true;
        layer.chroma = roles.contains("ry") && roles.contains("by");
    } else if (roles.size() == 1) {
        layer = {.channels = {roles.begin()->second}};
    } else {
        return std::nullopt;
    }
    return layer;
}

/// As Blender, Arnold, V-Ray, Karma and Nuke name it.
bool namesBeauty(const std::string& name) {
    static const std::set<std::string> words{"",          "combined", "beauty", "rgba", "rgb",
                                             "rgb_color", "c",        "image",  "main"};
    return words.contains(lastWordOf(name));
}

} // namespace

std::vector<ExrLayer> layersOf(std::span<const ExrPart> parts) {
    std::vector<ExrLayer> layers;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        std::map<std::string, ChannelsByRole> byPrefix;
        for (const std::string& channel : parts[part].channels) {
            const std::size_t dot = channel.rfind('.');
            byPrefix[channel.substr(0, dot == std::string::npos ? 0 : dot)][lastWordOf(channel)] = channel;
        }
        for (const auto& [prefix, roles] : byPrefix) {
            if (std::optional<ExrLayer> layer = layerOf(roles)) {
                layer->part = part;
                layer->name = prefix.empty() && parts.size() > 1 ? parts[part].name : prefix;
                layer->beauty = namesBeauty(layer->name);
                layers.push_back(*layer);
            }
        }
    }
    std::ranges::stable_sort(layers, std::greater(), [](const ExrLayer& layer) {
        return std::tuple(layer.channels.size() == 3 || layer.chroma, layer.beauty, layer.name.empty(), layer.grey);
    });
    return layers;
}

} // namespace vitrine::io
