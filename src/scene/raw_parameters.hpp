#pragma once

#include "io/sample_type.hpp"
#include "scene/parameters.hpp"

namespace vitrine {

/// `raw-type`. `automatic` says where the type comes from if it is not given.
inline void declareRawType(Parameters& parameters, std::optional<io::SampleType>& type, const std::string& automatic) {
    using enum io::SampleType;
    std::vector<Named<std::optional<io::SampleType>>> choices{{std::nullopt, "auto", automatic}};
    for (const io::SampleType one : {Uint8, Int8, Uint16, Int16, Uint32, Int32, Uint64, Int64, Float32, Float64}) {
        choices.push_back({one, io::nameOf(one)});
    }
    parameters.choice("raw-type", type, choices, "The type of a .raw file's samples").atLoad();
}

} // namespace vitrine
