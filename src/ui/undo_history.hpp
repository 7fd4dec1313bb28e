#pragma once

#include "scene/parameters.hpp"

#include <deque>

namespace vitrine::ui {

/// The states that a list of settings has been in, and a place among them.
class UndoHistory {
public:
    using State = std::vector<Assignment>;

    /// Adds a step, unless nothing has changed. What had been undone is then gone.
    void record(const State& state) {
        if (!states_.empty() && states_[present_] == state) {
            return;
        }
        states_.resize(states_.empty() ? 0 : present_ + 1);
        states_.push_back(state);
        if (states_.size() > maxSteps + 1) {
            states_.pop_front();
        }
        present_ = states_.size() - 1;
    }

    /// For a change that only follows from the last one, and is no step of its own.
    void amend(const State& state) { states_.at(present_) = state; }

    /// `step` is -1 to undo, and 1 to redo.

    [[nodiscard]] const State& move(int step) {
        if (step < 0 ? present_ > 0 : present_ + 1 < states_.size()) {
            present_ = step < 0 ? present_ - 1 : present_ + 1;
        }
        return states_.at(present_);
    }

private:
    static constexpr std::size_t maxSteps = 500;

    std::deque<State> states_;
    std::size_t present_ = 0;
};

} // namespace vitrine::ui
