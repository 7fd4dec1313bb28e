#include "scene/height_parameters.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "scene/raw_parameters.hpp"

namespace vitrine {

void declareHeightOptions(Parameters& parameters, io::HeightOptions& options) {
    using enum io::HeightEncoding;
    Parameters& p = parameters;
    const auto checkNoData = [](std::string_view text) {
        if (!trim(text).empty() && trim(text) != "none" && !parseNumber(trim(text))) {
            throw InputError("'{}' is neither a number nor none", text);
        }
    };
    p.text("no-data", options.noData, {"-9999", checkNoData},
           "A value that marks a void, beside the file's own marks; none turns off the search for one")
        .atLoad(Reloaded::InPlace);
    p.choice("encoding", options.encoding,
             {{std::nullopt, "auto", "By its colours"},
              {Grey, "grey", "Brighter is higher"},
              {TerrainRgb, "terrain-rgb", "Mapbox's tiles: tenths of a metre, from 10 km below the sea"},
              {Terrarium, "terrarium", "Mapzen's tiles: 256ths of a metre, from 32,768 m below the sea"}},
             "How a picture in colour holds heights")
        .atLoad();
    p.integer("raw-width", options.rawWidth, {0, io::longestHeightMapSide},
              "Samples in a row of a bare file; 0 takes it from the name or the samples")
        .atLoad();
    p.integer("raw-height", options.rawHeight, {0, io::longestHeightMapSide}, "The same for its rows").atLoad();
    declareRawType(p, options.rawType, "From the name, or the one that is smooth");
    p.choice("raw-big-endian", options.rawBigEndian, {{std::nullopt, "auto"}, {true, "true"}, {false, "false"}},
             "Whether their most significant byte comes first")
        .atLoad();
}

} // namespace vitrine
