#pragma once

#include <optional>
#include <span>
#include <vector>

namespace vitrine::measure {

/// What a setting costs, and how wrong it is.
struct TradeOff {
    double cost = 0.0;
    double error = 0.0;
};

/// The indices of those that no other matches in both and beats in one, cheapest first. An error that is not finite
/// is never among them.
[[nodiscard]] std::vector<std::size_t> paretoFront(std::span<const TradeOff> all);

/// The one with the least error among those that cost no more than the budget; of equals, the cheapest.
[[nodiscard]] std::optional<std::size_t> bestWithin(std::span<const TradeOff> all, std::optional<double> budget);

} // namespace vitrine::measure
