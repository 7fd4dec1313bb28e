#pragma once

#include <span>
#include <string>
#include <vector>

/// Which of an OpenEXR file's channels are its picture, by their names alone.
namespace vitrine::io {

struct ExrPart {
    std::string name;
    std::vector<std::string> channels;
};

struct ExrLayer {
    std::size_t part = 0;
    std::string name;                  ///< With that of its part. Empty for the file's main one.
    std::vector<std::string> channels; ///< Red, green and blue; red and green; or one.
    std::string alpha;                 ///< Its channel, if it has one.
    bool grey = false;                 ///< Whether its one channel is luminance.
    bool chroma = false;               ///< Whether the channels RY and BY give that a colour.
    bool beauty = false;               ///< Whether its name says that it is the finished picture.
};

/// The best first: colour before grey, and the beauty layer before a renderer's other passes.
[[nodiscard]] std::vector<ExrLayer> layersOf(std::span<const ExrPart> parts);

} // namespace vitrine::io
