#pragma once

#include "core/size.hpp"
#include "io/raw_samples.hpp"

#include <vector>

/// Finds the type, byte order and shape of a bare height map. Land is smooth, and every wrong reading of it is not.
namespace vitrine::io {

/// What parameters and the file's name say.
struct RawHints {
    std::vector<SampleType> types; ///< The narrowest first.
    bool signKnown = false;        ///< Otherwise Uint16 stands for Int16 too.
    std::optional<bool> bigEndian;
    Size size{0, 0}; ///< A side of 0 is not known.
};

struct RawReading {
    RawSamples samples;
    Size size;
    double roughness = 1.0;
    bool shapeIsClear = true; ///< Whether it is given or square, or the rows plainly end there.
    std::string remark;       ///< For the user, unless the hints said it all.
};

/// Throws InputError with the candidates if none is plainly right.
[[nodiscard]] RawReading guessReading(std::string_view bytes, const RawHints& hints);

} // namespace vitrine::io
