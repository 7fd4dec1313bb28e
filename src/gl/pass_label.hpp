#pragma once

#include <concepts>
#include <string_view>

namespace vitrine::gl {

/// A pass's name, "group/step", and one line on what it is for. Timings keep both, so they must be literals.
struct PassLabel {
    template <std::convertible_to<std::string_view> Name>
    constexpr PassLabel(const Name& passName, std::string_view passPurpose = {}) // NOLINT(*-explicit-*)
        : name(passName), purpose(passPurpose) {}

    std::string_view name;
    std::string_view purpose;
};

} // namespace vitrine::gl
