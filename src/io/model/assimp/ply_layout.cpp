#include "io/model/assimp/ply_layout.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/byte_order.hpp"
#include "io/encoding.hpp"

#include <charconv>
#include <cmath>
#include <map>
#include <utility>

namespace vitrine::io::assimp {
namespace {

constexpr std::size_t mostPlyDeclarations = 1000; // Elements, and properties of each.

std::size_t sizeOf(PlyType type) {
    return std::array<std::size_t, 10>{1, 1, 2, 2, 4, 4, 8, 8, 4, 8}.at(static_cast<std::size_t>(type));
}

PlyType plyTypeNamed(std::string_view name) {
    using enum PlyType;
    static const std::map<std::string_view, PlyType> types{
        {"char", Int8},       {"int8", Int8},      {"uchar", Uint8},    {"uint8", Uint8},   {"short", Int16},
        {"int16", Int16},     {"ushort", Uint16},  {"uint16", Uint16},  {"int", Int32},     {"int32", Int32},
        {"uint", Uint32},     {"uint32", Uint32},  {"int64", Int64},    {"uint64", Uint64}, {"float", Float32},
        {"float32", Float32}, {"double", Float64}, {"float64", Float64}};
    const auto found = types.find(toLower(name));
    if (found == types.end()) {
        throw InputError("its header names the unknown type '{}'; export it again", asUtf8(name.substr(0, 40)));
    }
    return found->second;
}

std::optional<std::endian> plyOrderNamed(const std::string& name) {
    if (name == "binary_little_endian" || name == "binary_big_endian") {
        return name == "binary_big_endian" ? std::endian::big : std::endian::little;
    }
    if (name != "ascii") {
        throw InputError("its header names no known format; export it as ASCII or binary PLY");
    }
    return std::nullopt;
}

PlyElement parsePlyElement(std::string_view words) {
    PlyElement element{.name = asUtf8(toLower(takeWord(words).substr(0, 40)))};
    const std::string_view digits = takeWord(words);
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), element.count);
    if (error != std::errc() || end != digits.end()) {
        throw InputError("its header has no usable count for '{}'; export it again", element.name);
    }
    return element;
}

PlyProperty parsePlyProperty(std::string_view words) {
    PlyProperty property;
    std::string_view type = takeWord(words);
    if (toLower(type) == "list") {
        property.countType = plyTypeNamed(takeWord(words));
        type = takeWord(words);
    }
    property.type = plyTypeNamed(type);
    property.name = toLower(takeWord(words));
    return property;
}

/// Removes a line and the byte that ends it.
std::string_view takePlyLine(std::string_view& rest, char end) {
    const std::string_view line = rest.substr(0, rest.find(end));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return trim(line);
}

void requireRoom(const PlyHeader& header, std::size_t room) {
    for (const PlyElement& element : header.elements) {
        std::size_t least = 0;
        for (const PlyProperty& property : element.properties) {
            least += header.order ? sizeOf(property.countType.value_or(property.type)) : 1;
        }
        if (least > 0 && element.count > room / least) {
            throw InputError("its header states {} of '{}', and there is no room for them; the file may be cut short",
                             element.count, element.name);
        }
        room -= element.count * least;
    }
}

template <class Number>
double plyNumber(std::string_view bytes, std::endian order) {
    return static_cast<double>(numberFrom<Number>(bytes, order));
}

} // namespace

PlyHeader parsePlyHeader(std::string_view file) {
    const std::string_view start = file.substr(0, limits::textBytes);
    std::string_view rest = start.substr(std::min(start.find_first_not_of(" \t\r\n"), start.size()));
    const char end = rest.starts_with("ply\rf") ? '\r' : '\n';
    if (toLower(takePlyLine(rest, end)) != "ply") {
        throw InputError("it does not start with 'ply', so it is no PLY file; export it again");
    }
    PlyHeader header;
    std::string format;
    for (std::string keyword; keyword != "end_header";) {
        if (rest.empty()) {
            throw InputError("its header has no end; the file may be cut short");
        }
        std::string_view words = takePlyLine(rest, end);
        keyword = toLower(takeWord(words));
        if (keyword == "format") {
            format = toLower(takeWord(words));
        } else if (keyword == "element") {
            header.elements.push_back(parsePlyElement(words));
        } else if (keyword == "property" && !header.elements.empty()) {
            header.elements.back().properties.push_back(parsePlyProperty(words));
        } else if (keyword == "comment" && toLower(takeWord(words)) == "texturefile") {
            header.textures.emplace_back(trim(words));
        }
        if (!header.elements.empty() &&
            std::max(header.elements.size(), header.elements.back().properties.size()) > mostPlyDeclarations) {
            throw InputError("its header has more than the limit of {} elements, or properties of one",
                             mostPlyDeclarations);
        }
    }
    header.order = plyOrderNamed(format);
    header.length = start.size() - rest.size();
    requireRoom(header, file.size() - header.length);
    return header;
}

const PlyRecord& PlyBody::next(const PlyElement& element) {
    record_.resize(element.properties.size());
    if (!order_) {
        takeTextLine();
    }
    for (std::size_t i = 0; i < record_.size(); ++i) {
        const PlyProperty& property = element.properties[i];
        const double count = property.countType ? take(*property.countType) : 1.0;
        if (!(count >= 0.0) || count != std::floor(count)) {
            throw InputError("a list has a length of {}; export it again", count);
        }
        record_[i].clear();
        while (static_cast<double>(record_[i].size()) < count) {
            if (record_[i].size() == 3 * limits::triangles) {
                throw InputError("a list has more than the limit of {} values; export it again", record_[i].size());
            }
            record_[i].push_back(take(property.type));
        }
    }
    surplus_ = !std::exchange(line_, {}).empty() || surplus_;
    return record_;
}

bool PlyBody::hasMore() const {
    return surplus_ || rest_.find_first_not_of(std::string_view(" \t\r\n\0\x1A", 6)) != std::string_view::npos;
}

void PlyBody::takeTextLine() {
    while (line_.empty() && !rest_.empty()) {
        line_ = numbers_.read(takePlyLine(rest_, '\n'), 0, 0);
    }
}

double PlyBody::take(PlyType type) {
    if (order_ ? rest_.size() < sizeOf(type) : line_.empty()) {
        throw InputError("it has fewer numbers than the header declares; the file may be cut short");
    }
    if (!order_) {
        return std::exchange(line_, line_.subspan(1)).front();
    }
    static constexpr std::array readers{plyNumber<std::int8_t>,   plyNumber<std::uint8_t>,  plyNumber<std::int16_t>,
                                        plyNumber<std::uint16_t>, plyNumber<std::int32_t>,  plyNumber<std::uint32_t>,
                                        plyNumber<std::int64_t>,  plyNumber<std::uint64_t>, plyNumber<float>,
                                        plyNumber<double>};
    return readers.at(static_cast<std::size_t>(type))(std::exchange(rest_, rest_.substr(sizeOf(type))), *order_);
}

} // namespace vitrine::io::assimp
