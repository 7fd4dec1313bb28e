#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// Numbers as bare files hold them, for volumes and height maps.
namespace vitrine::io {

enum class SampleType { Uint8, Int8, Uint16, Int16, Uint32, Int32, Float32, Float64, Uint64, Int64 };

/// Calls `visit` with a zero of that type.
template <class Visit>
auto withSampleType(SampleType type, Visit visit) {
    switch (type) {
    case SampleType::Uint8:
        return visit(std::uint8_t{});
    case SampleType::Int8:
        return visit(std::int8_t{});
    case SampleType::Uint16:
        return visit(std::uint16_t{});
    case SampleType::Int16:
        return visit(std::int16_t{});
    case SampleType::Uint32:
        return visit(std::uint32_t{});
    case SampleType::Int32:
        return visit(std::int32_t{});
    case SampleType::Uint64:
        return visit(std::uint64_t{});
    case SampleType::Int64:
        return visit(std::int64_t{});
    case SampleType::Float32:
        return visit(float{});
    case SampleType::Float64:
        break;
    }
    return visit(double{});
}

[[nodiscard]] inline std::size_t bytesOf(SampleType type) {
    return withSampleType(type, [](auto sample) { return sizeof sample; });
}

/// As `raw-type` takes it: uint16, float32.
[[nodiscard]] std::string nameOf(SampleType type);

/// What the words of a name such as skull_256x256x113_int16_be say.
struct NamedLayout {
    explicit NamedLayout(std::string_view stem);

    std::optional<SampleType> type;
    std::optional<bool> bigEndian;
};

} // namespace vitrine::io
