#include "ui/cost_history.hpp"

#include <algorithm>
#include <cmath>

namespace vitrine::ui {
namespace {

constexpr gl::PassLabel betweenPasses{"other", "Time between the passes: work on the CPU, and waiting"};

template <class Row>
Row& rowNamed(std::vector<Row>& rows, gl::PassLabel label) {
    const auto found = std::ranges::find(rows, label.name, [](const Row& row) { return row.label.name; });
    if (found != rows.end()) {
        return *found;
    }
    rows.emplace_back().label = label;
    return rows.back();
}

/// Rounds the running sum and takes differences, so that no rounding error builds up.
class RunningRounder {
public:
    explicit RunningRounder(int decimals) : scale_(std::pow(10.0, decimals)) {}

    double next(double value) {
        const double before = std::round(sum_ * scale_);
        sum_ += value;
        return (std::round(sum_ * scale_) - before) / scale_;
    }

private:
    double scale_;
    double sum_ = 0.0;
};

} // namespace

const CostRow* CostTable::find(std::string_view pass) const {
    for (const Group& group : groups) {
        const auto row = std::ranges::find(group.passes, pass, [](const CostRow& one) { return one.label.name; });
        if (row != group.passes.end()) {
            return &*row;
        }
    }
    return nullptr;
}

std::string_view groupOfPass(std::string_view pass) {
    return pass.substr(0, pass.find('/'));
}

CostTable costTableOf(std::span<const gl::FrameTiming> frames, double copyMilliseconds) {
    std::vector<const gl::FrameTiming*> sorted;
    std::ranges::transform(frames, std::back_inserter(sorted), [](const gl::FrameTiming& frame) { return &frame; });
    std::ranges::sort(sorted, {}, &gl::FrameTiming::milliseconds);
    const std::size_t outer = (sorted.size() + 1) / 4;
    const auto middle = std::span(sorted).subspan(outer, sorted.size() - (2 * outer));
    const auto count = static_cast<double>(middle.size());

    CostTable table;
    double total = 0.0;
    double inPasses = 0.0;
    for (const gl::FrameTiming* frame : middle) {
        total += frame->milliseconds / count;
        for (const gl::PassTime& pass : frame->passes) {
            CostTable::Group& group = rowNamed(table.groups, groupOfPass(pass.name));
            rowNamed(group.passes, {pass.name, pass.purpose}).milliseconds += pass.milliseconds / count;
            inPasses += pass.milliseconds / count;
        }
    }
    rowNamed(rowNamed(table.groups, betweenPasses).passes, betweenPasses).milliseconds +=
        std::max(total - inPasses, 0.0);

    table.decimals = total < 10.0 ? 3 : 2;
    RunningRounder milliseconds(table.decimals);
    RunningRounder copies(1);
    for (CostTable::Group& group : table.groups) {
        for (CostRow& pass : group.passes) {
            pass.copies = copies.next(copyMilliseconds > 0.0 ? pass.milliseconds / copyMilliseconds : 0.0);
            pass.milliseconds = milliseconds.next(pass.milliseconds);
            for (CostRow* sum : {static_cast<CostRow*>(&group), &table.frame}) {
                sum->milliseconds += pass.milliseconds;
                sum->copies += pass.copies;
            }
        }
    }
    return table;
}

void CostHistory::noteChange(std::uint64_t frame, Size size) {
    changes_.emplace_back(frame, size);
    if (changes_.size() > length) { // Observed frames are not timed, so these may pile up.
        changes_.erase(changes_.begin() + 1);
    }
}

void CostHistory::record(const gl::FrameTiming& timing) {
    if (timing.frame == 0 || (!frames_.empty() && frames_.back().frame == timing.frame)) {
        return;
    }
    frames_.push_back(timing);
    // A scene's first frame compiles all its shaders, and would flatten the graph.
    if (frames_.size() > length || (frames_.size() > 1 && frames_.front().frame == 1)) {
        frames_.pop_front();
    }
    while (changes_.size() > 1 && changes_[1].first <= timing.frame) {
        changes_.pop_front();
    }
}

std::vector<gl::FrameTiming> CostHistory::typicalFrames() const {
    constexpr std::size_t most = 15;
    const std::uint64_t change = changes_.empty() ? 0 : changes_.front().first;
    std::vector<gl::FrameTiming> typical;
    for (auto frame = frames_.rbegin(); frame != frames_.rend() && typical.size() < most; ++frame) {
        if (frame->frame > change || typical.empty()) {
            typical.push_back(*frame);
        }
    }
    return typical;
}

} // namespace vitrine::ui
