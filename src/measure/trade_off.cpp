#include "measure/trade_off.hpp"

#include <algorithm>
#include <cmath>

namespace vitrine::measure {

std::vector<std::size_t> paretoFront(std::span<const TradeOff> all) {
    std::vector<std::size_t> front;
    for (std::size_t index = 0; index < all.size(); ++index) {
        const auto beats = [&one = all[index]](const TradeOff& other) {
            return other.cost <= one.cost && other.error <= one.error &&
                   (other.cost < one.cost || other.error < one.error);
        };
        if (std::isfinite(all[index].error) && std::ranges::none_of(all, beats)) {
            front.push_back(index);
        }
    }
    std::ranges::stable_sort(front, {}, [all](std::size_t index) { return all[index].cost; });
    return front;
}

std::optional<std::size_t> bestWithin(std::span<const TradeOff> all, std::optional<double> budget) {
    std::optional<std::size_t> best;
    for (const std::size_t index : paretoFront(all)) {
        if (all[index].cost <= budget.value_or(all[index].cost) && (!best || all[index].error < all[*best].error)) {
            best = index;
        }
    }
    return best;
}

} // namespace vitrine::measure
