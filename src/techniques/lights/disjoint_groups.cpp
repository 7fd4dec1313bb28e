#include "techniques/lights/disjoint_groups.hpp"

#include <algorithm>
#include <numeric>

namespace vitrine::light_prepass {

std::vector<int> disjointGroups(std::span<const Sphere> spheres) {
    const auto start = [&](std::size_t index) { return spheres[index].center.x - spheres[index].radius; };
    std::vector<std::size_t> order(spheres.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, start);

    std::vector<int> groups(spheres.size());
    std::vector<std::size_t> open;
    std::vector<std::size_t> barredFor(spheres.size() + 1, spheres.size()); // The last sphere that each group refused.
    for (const std::size_t index : order) {
        std::erase_if(
            open, [&](std::size_t other) { return spheres[other].center.x + spheres[other].radius < start(index); });
        for (const std::size_t other : open) {
            if (spheres[index].overlaps(spheres[other])) {
                barredFor[static_cast<std::size_t>(groups[other])] = index;
            }
        }
        const auto free = std::ranges::find_if(barredFor, [index](std::size_t refused) { return refused != index; });
        groups[index] = static_cast<int>(free - barredFor.begin());
        open.push_back(index);
    }
    return groups;
}

} // namespace vitrine::light_prepass
