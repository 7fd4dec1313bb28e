#include "measure/tuner.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <utility>

namespace vitrine::measure {
namespace {

constexpr double unusable = std::numeric_limits<double>::infinity();
/// As fractions. A smaller gain is not worth a digit, and a smaller saving may be the timer's noise.
constexpr double leastGain = 0.002;
constexpr double leastSaving = 0.04;

double toThreeDigits(double value) {
    const double scale = std::pow(10.0, 2.0 - std::floor(std::log10(std::max(std::abs(value), 1e-30))));
    return std::round(value * scale) / scale;
}

/// A step along an axis, or for a choice to one of its values.
struct Move {
    std::size_t axis = 0;
    double towards = 1.0; ///< 1 or -1, or the choice.
    TradeOff change;      ///< What it did when it was last tried.
};

class Search {
public:
    Search(const TuningProblem& problem, const Point& start) : problem_(problem), present_(tried(start)) {}

    [[nodiscard]] std::vector<Trial> run() && {
        if (!fits(present_.result)) {
            economize(survey());
        }
        for (double before = unusable; fits(present_.result) && present_.result.error < before;) {
            before = present_.result.error;
            for (const double stride : {1.0, 0.5, 0.25, 0.125}) {
                stride_ = stride;
                exchange(descend());
            }
        }
        return std::move(trials_);
    }

private:
    [[nodiscard]] bool fits(const TradeOff& result) const { return result.cost <= problem_.budget.value_or(unusable); }

    /// Once the trials are used up, every new point is unusable, and so the search ends by itself.
    Trial tried(const Point& point) {
        if (const auto known = std::ranges::find(trials_, point, &Trial::point); known != trials_.end()) {
            return *known;
        }
        if (trials_.size() >= problem_.maxTrials) {
            return {point, {unusable, unusable}};
        }
        const TradeOff result = problem_.evaluate(point);
        return trials_.emplace_back(Trial{point, std::isfinite(result.error) ? result : TradeOff{unusable, unusable}});
    }

    [[nodiscard]] Point after(Point point, const Move& move) const {
        const auto& [kind, range] = problem_.axes[move.axis];
        double& value = point[move.axis];
        const double before = value;
        const double factor = std::pow(1.0 + (0.5 * stride_), move.towards);
        if (kind == Axis::Kind::Choice) {
            value = move.towards;
        } else if (kind == Axis::Kind::Whole) {
            value += move.towards * std::max(std::round(std::abs((value * factor) - value)), 1.0);
        } else if (range.min > 0.0 && range.max > 20.0 * range.min) {
            value = toThreeDigits(value * factor);
        } else {
            value = toThreeDigits(value + (move.towards * stride_ * (range.max - range.min) / 8.0));
        }
        value = std::clamp(value, std::min(range.min, before), std::max(range.max, before));
        return point;
    }

    [[nodiscard]] std::vector<Move> movesAlong(std::size_t axis) const {
        const auto& [kind, range] = problem_.axes[axis];
        if (!problem_.applies(present_.point, axis)) {
            return {};
        }
        if (kind != Axis::Kind::Choice) {
            return {{axis, 1.0}, {axis, -1.0}};
        }
        std::vector<Move> moves;
        // A choice has no smaller steps, and so is tried only with the largest.
        for (int choice = 0; stride_ == 1.0 && choice <= static_cast<int>(range.max); ++choice) {
            moves.push_back({axis, static_cast<double>(choice)});
        }
        return moves;
    }

    Trial probe(Move& move) {
        Trial trial = tried(after(present_.point, move));
        move.change = {trial.result.cost - present_.result.cost, trial.result.error - present_.result.error};
        return trial;
    }

    bool takeIfBetter(const Trial& trial) {
        const TradeOff& now = present_.result;
        const bool closer = trial.result.error < (1.0 - leastGain) * now.error;
        const bool freeSaving = trial.result.error <= now.error && trial.result.cost < (1.0 - leastSaving) * now.cost;
        const bool better = fits(trial.result) && (closer || freeSaving);
        present_ = better ? trial : present_;
        return better;
    }

    /// Error added for each unit of cost saved.
    [[nodiscard]] double price(const Move& move) const {
        return move.change.cost < -leastSaving * present_.result.cost ? move.change.error / -move.change.cost
                                                                      : unusable;
    }

    std::vector<Move> survey() {
        std::vector<Move> moves;
        for (std::size_t axis = 0; axis < problem_.axes.size(); ++axis) {
            for (Move& move : movesAlong(axis)) {
                probe(move);
                moves.push_back(move);
            }
        }
        return moves;
    }

    /// Makes the cheapest of these moves until it fits the budget, if they allow that.
    void economize(std::vector<Move> moves) {
        // Prices change as it goes, so the lowest is asked again before it is taken.
        const auto cheapest = [&] {
            return std::ranges::min_element(moves, {}, [&](const Move& one) { return price(one); });
        };
        while (!fits(present_.result) && !moves.empty() && price(*cheapest()) < unusable) {
            const auto move = cheapest();
            const Trial trial = probe(*move);
            present_ = move == cheapest() && price(*move) < unusable ? trial : present_;
        }
    }

    /// One round over the axes. Returns the moves at which it stopped.
    std::vector<Move> descend() {
        std::vector<Move> refused;
        for (std::size_t axis = 0; axis < problem_.axes.size(); ++axis) {
            for (Move& move : movesAlong(axis)) {
                while (takeIfBetter(probe(move))) {
                }
                refused.push_back(move);
            }
        }
        return refused;
    }

    /// Makes each of the moves that gain most for their cost, and pays for it on other axes, for as long as that helps.
    void exchange(const std::vector<Move>& moves) {
        constexpr std::size_t gainsToTry = 3;
        std::vector<Move> gains;
        std::ranges::copy_if(moves, std::back_inserter(gains), [&](const Move& move) {
            return move.change.error < -leastGain * present_.result.error && move.change.cost > 0.0;
        });
        std::ranges::sort(gains, {}, [](const Move& move) { return move.change.error / move.change.cost; });
        for (Move& gain : std::span(gains).first(std::min(gains.size(), gainsToTry))) {
            std::vector<Move> savings = moves;
            std::erase_if(savings, [&](const Move& move) { return move.axis == gain.axis; });
            for (bool helped = true; helped;) {
                const Trial before = std::exchange(present_, probe(gain));
                economize(savings);
                helped = takeIfBetter(std::exchange(present_, before));
            }
        }
    }

    const TuningProblem& problem_;
    std::vector<Trial> trials_;
    Trial present_;
    double stride_ = 1.0;
};

} // namespace

std::vector<Trial> tune(const TuningProblem& problem, const Point& start) {
    return Search(problem, start).run();
}

} // namespace vitrine::measure
