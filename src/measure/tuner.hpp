#pragma once

#include "core/range.hpp"
#include "measure/trade_off.hpp"

#include <functional>

namespace vitrine::measure {

/// A parameter, as a search sees it.
struct Axis {
    enum class Kind {
        Choice, ///< Whole numbers in no order.
        Whole,
        Real,
    };
    Kind kind = Kind::Real;
    Range<double> range;
};

/// A value for each axis.
using Point = std::vector<double>;

struct Trial {
    Point point;
    TradeOff result;
};

struct TuningProblem {
    std::vector<Axis> axes;
    /// Called once for each point. An error that is not finite rules the point out.
    std::function<TradeOff(const Point&)> evaluate;
    /// Whether an axis has any effect at a point.
    std::function<bool(const Point&, std::size_t axis)> applies;
    std::optional<double> budget;
    std::size_t maxTrials = 100;
};

/// Looks for the least error within the budget, and returns all that it tried. A start that costs too much first gives
/// up whatever loses least for each saving. Then comes coordinate descent in ever smaller steps, which at the edge of
/// the budget also pays for a gain on one axis with a saving on another. What it finds is a local minimum.
[[nodiscard]] std::vector<Trial> tune(const TuningProblem& problem, const Point& start);

} // namespace vitrine::measure
