#include "io/volume/nrrd_header.hpp"

#include "core/error.hpp"
#include "core/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace vitrine::io {
namespace {

// Teem formats its messages into buffers of fixed size.
constexpr std::size_t longestField = 400;

/// Those that place or decode the samples, without their spaces. Each depends only on those before it.
constexpr std::array<std::string_view, 15> usedFields{
    "dimension", "space", "spacedimension",  "type",        "blocksize", "sizes", "spacings", "axismins", "axismaxs",
    "centers",   "kinds", "spacedirections", "spaceorigin", "encoding",  "endian"};

constexpr std::array<std::string_view, 12> unusedFields{"content", "min",    "max",         "oldmin",
                                                        "oldmax",  "number", "sampleunits", "thicknesses",
                                                        "labels",  "units",  "spaceunits",  "measurementframe"};

void addField(NrrdHeader& header, std::map<std::ptrdiff_t, std::string>& ordered, std::string_view name,
              std::string_view value) {
    std::string key = toLower(name);
    std::erase(key, ' ');
    key = key == "centerings" ? "centers" : key;
    if (key == "datafile") {
        header.dataFile = value;
        return;
    }
    if (key == "lineskip" || key == "byteskip") {
        const double count = parseNumber(value).value_or(0.5);
        if (count != std::floor(count) || count < (key == "byteskip" ? -1.0 : 0.0) || count > 1e12) {
            throw InputError("field '{}' cannot be '{}'; give a whole number", key, value.substr(0, 40));
        }
        (key == "byteskip" ? header.byteSkip : header.lineSkip) = static_cast<std::int64_t>(count);
        return;
    }
    if (std::ranges::find(unusedFields, key) != unusedFields.end()) {
        return;
    }
    const auto* used = std::ranges::find(usedFields, key);
    if (used == usedFields.end()) {
        throw InputError("'{}' is not a field of NRRD; correct the header", name.substr(0, 40));
    }
    if (value.size() > longestField) {
        throw InputError("field '{}' is over {} characters long; correct the header", key, longestField);
    }
    // Teem would stop reading a number at its comma.
    if (value.find(',') != std::string_view::npos && value.find('(') == std::string_view::npos) {
        throw InputError("field '{}' has a comma; write decimal points, and spaces between numbers", key);
    }
    if (!ordered.try_emplace(used - usedFields.begin(), fmt::format("{}: {}\n", toLower(name), value)).second) {
        throw InputError("field '{}' is given twice; correct the header", key);
    }
}

} // namespace

NrrdHeader NrrdHeader::parse(std::string_view contents) {
    // The header's line ends cannot be mended beforehand, as binary samples may follow it.
    const std::size_t firstEnd = std::min(contents.find_first_of("\r\n", contents.find("NRRD")), contents.size());
    const char lineEnd = contents.substr(firstEnd, 3).starts_with('\r') &&
                                 contents.substr(firstEnd, 3).find('\n') == std::string_view::npos
                             ? '\r'
                             : '\n';
    const auto takeLine = [&contents, lineEnd] {
        const std::string_view line = contents.substr(0, contents.find(lineEnd));
        contents.remove_prefix(std::min(line.size() + 1, contents.size()));
        return trim(line);
    };
    contents.remove_prefix(contents.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    if (!trim(contents.substr(0, 100)).starts_with("NRRD00")) {
        throw InputError("it does not start with NRRD000, so it is not an NRRD header");
    }
    contents.remove_prefix(contents.find('N'));
    takeLine();

    NrrdHeader header{.fields = "NRRD0005\n"};
    std::map<std::ptrdiff_t, std::string> ordered;
    for (std::string_view line = takeLine(); !line.empty(); line = takeLine()) {
        const std::size_t colon = line.find(':');
        if (header.dataFile.starts_with("LIST")) {
            header.listedFiles.emplace_back(line);
        } else if (line.starts_with('#') || (colon != std::string_view::npos && line.substr(colon).starts_with(":="))) {
            if (line.starts_with("Segment")) {
                header.segmentKeys[std::string(line.substr(0, colon))] = trim(line.substr(colon + 2));
            }
        } else if (colon == std::string_view::npos) {
            throw InputError("'{}' is not a field, and no empty line ends the header before it", line.substr(0, 40));
        } else {
            addField(header, ordered, trim(line.substr(0, colon)), trim(line.substr(colon + 1)));
        }
    }
    for (const auto& [place, line] : ordered) {
        header.fields += line;
    }
    header.attached = contents;
    return header;
}

} // namespace vitrine::io
