#pragma once

namespace vitrine {

/// Both ends are included.
template <class T>
struct Range {
    T min{};
    T max{};
};

} // namespace vitrine
