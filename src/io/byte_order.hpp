#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <string>
#include <string_view>

namespace vitrine::io {

/// The number that starts `bytes`, which must be long enough.
template <class Number>
[[nodiscard]] Number numberFrom(std::string_view bytes, std::endian order = std::endian::little) {
    std::array<char, sizeof(Number)> raw{};
    bytes.copy(raw.data(), raw.size());
    if (order != std::endian::native) {
        std::ranges::reverse(raw);
    }
    return std::bit_cast<Number>(raw);
}

template <class... Numbers>
    requires(std::is_arithmetic_v<Numbers> && ...)
void appendLittleEndian(std::string& bytes, Numbers... numbers) {
    const auto append = [&bytes](auto number) {
        auto raw = std::bit_cast<std::array<char, sizeof(number)>>(number);
        if constexpr (std::endian::native == std::endian::big) {
            std::ranges::reverse(raw);
        }
        bytes.append(raw.data(), raw.size());
    };
    (append(numbers), ...);
}

} // namespace vitrine::io
