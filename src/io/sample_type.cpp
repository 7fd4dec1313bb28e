#include "io/sample_type.hpp"

#include "core/text.hpp"

#include <fmt/format.h>

#include <map>
#include <regex>

namespace vitrine::io {

std::string nameOf(SampleType type) {
    return withSampleType(type, []<class T>(T /*sample*/) {
        return fmt::format("{}{}{}", std::is_unsigned_v<T> ? "u" : "", std::is_integral_v<T> ? "int" : "float",
                           8 * sizeof(T));
    });
}

NamedLayout::NamedLayout(std::string_view stem) {
    using enum SampleType;
    static const std::map<std::string, SampleType> types{
        {"uint8", Uint8},     {"u8", Uint8},      {"uchar", Uint8},   {"int8", Int8},       {"uint16", Uint16},
        {"u16", Uint16},      {"ushort", Uint16}, {"int16", Int16},   {"i16", Int16},       {"s16", Int16},
        {"short", Int16},     {"uint32", Uint32}, {"int32", Int32},   {"uint64", Uint64},   {"int64", Int64},
        {"float32", Float32}, {"f32", Float32},   {"float", Float32}, {"float64", Float64}, {"double", Float64}};
    // A bare "be" or "le" may be a word of the name, so it counts only on or after a type.
    static const std::regex ordered("(.*?)(be|le)");
    bool afterType = false;
    for (std::string word : split(std::regex_replace(toLower(stem), std::regex("[^a-z0-9]"), " "), ' ')) {
        if (std::smatch parts;
            std::regex_match(word, parts, ordered) && (parts[1].length() == 0 ? afterType : types.contains(parts[1]))) {
            bigEndian = parts[2] == "be";
            word = parts[1];
        } else if (word == "bigendian" || word == "littleendian") {
            bigEndian = word == "bigendian";
        }
        afterType = types.contains(word);
        type = afterType && !type ? types.at(word) : type;
    }
}

} // namespace vitrine::io
