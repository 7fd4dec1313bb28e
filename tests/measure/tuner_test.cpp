#include "measure/tuner.hpp"
#include "support/catch.hpp"

#include <cmath>
#include <set>

namespace vitrine::test {
namespace {

/// Slices, steps, a gain that is right at 1.3, and a filter of which the second is best and the third fails.
measure::TuningProblem samplingProblem(std::optional<double> budget) {
    using enum measure::Axis::Kind;
    return {.axes = {{Whole, {1, 16}}, {Whole, {1, 32}}, {Real, {0.5, 2.0}}, {Choice, {0, 2}}},
            .evaluate =
                [](const measure::Point& p) {
                    const double filter = std::array{0.2, 0.1, std::nan("")}.at(static_cast<std::size_t>(p[3]));
                    return measure::TradeOff{p[0] * p[1], (1.0 / p[0]) + (4.0 / p[1]) + std::abs(p[2] - 1.3) + filter};
                },
            .applies = [](const measure::Point&, std::size_t) { return true; },
            .budget = budget,
            .maxTrials = 200};
}

measure::Trial winnerOf(const measure::TuningProblem& problem, const measure::Point& start) {
    const std::vector<measure::Trial> trials = measure::tune(problem, start);
    std::vector<measure::TradeOff> results;
    std::ranges::transform(trials, std::back_inserter(results), &measure::Trial::result);
    return trials.at(measure::bestWithin(results, problem.budget).value());
}

} // namespace

TEST_CASE("the Pareto front holds what nothing beats, and the best is its last within the budget") {
    const std::vector<measure::TradeOff> all{{5, 0.2}, {0, 0.9},          {6, 0.3}, {5, 0.25},
                                             {9, 0.1}, {1, std::nan("")}, {12, 0.1}};
    CHECK(measure::paretoFront(all) == std::vector<std::size_t>{1, 0, 4});
    CHECK(measure::bestWithin(all, 5.0) == 0);
    CHECK(measure::bestWithin(all, 4.9) == 1);
    CHECK(measure::bestWithin(all, std::nullopt) == 4);
    CHECK_FALSE(measure::bestWithin(std::span(all).subspan(2, 3), 4.0));
}

TEST_CASE("tuning comes near the constrained optimum from under, on and over the budget") {
    // With slices x steps = 36, the least is at 3 and 12, where the error is 2/3 + 0.1.
    const measure::Point start =
        GENERATE(measure::Point{1, 1, 0.5, 0}, measure::Point{9, 4, 2.0, 0}, measure::Point{16, 32, 1.0, 0});
    const measure::Trial winner = winnerOf(samplingProblem(36.0), start);
    INFO(winner.point[0] << " x " << winner.point[1]);
    CHECK(winner.result.error < 1.08 * ((2.0 / 3.0) + 0.1));
    CHECK(winner.point[2] == near(1.3, 0.02));
    CHECK(winner.point[3] == 1.0);
}

TEST_CASE("tuning tries no point twice, keeps to its ranges and its count, and leaves alone what does not apply") {
    measure::TuningProblem problem = samplingProblem(std::nullopt);
    problem.applies = [](const measure::Point&, std::size_t axis) { return axis != 2; };
    CHECK(winnerOf(problem, {1, 1, 0.5, 0}).point == measure::Point{16, 32, 0.5, 1});
    problem.maxTrials = 12;
    std::multiset<measure::Point> asked;
    problem.evaluate = [&asked, inner = problem.evaluate](const measure::Point& point) {
        return inner(*asked.insert(point));
    };
    CHECK(measure::tune(problem, {1, 1, 0.5, 0}).size() == 12);
    CHECK(std::set(asked.begin(), asked.end()).size() == asked.size());
}

} // namespace vitrine::test
