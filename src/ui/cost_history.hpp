#pragma once

#include "core/size.hpp"
#include "gl/pass_timer.hpp"

#include <deque>
#include <span>

namespace vitrine::ui {

/// A cost as it is printed.
struct CostRow {
    gl::PassLabel label{""};
    double milliseconds = 0.0;
    double copies = 0.0;
};

/// The passes of a group add up to it, and the groups to the frame, to the last printed digit.
struct CostTable {
    struct Group : CostRow {
        std::vector<CostRow> passes;
    };

    CostRow frame;
    std::vector<Group> groups; ///< In order of first use. The last is the time between passes.
    int decimals = 2;          ///< Of the milliseconds. Copies have one.

    /// Null if these frames do not run it.
    [[nodiscard]] const CostRow* find(std::string_view pass) const;
};

[[nodiscard]] std::string_view groupOfPass(std::string_view pass);

/// The mean of the middle half of the frames, by their totals. Each pass's own median would not add up.
[[nodiscard]] CostTable costTableOf(std::span<const gl::FrameTiming> frames, double copyMilliseconds);

/// The timings of the last frames, and which of them show the same settings at the same size.
class CostHistory {
public:
    static constexpr std::size_t length = 100;

    /// From this frame on, the cost is another. Timings arrive late, so that is known before they do.
    void noteChange(std::uint64_t frame, Size size);
    void record(const gl::FrameTiming& timing);

    [[nodiscard]] const std::deque<gl::FrameTiming>& frames() const { return frames_; }
    /// The last few that are like the newest; without the first after a change, which also allocates and compiles.
    [[nodiscard]] std::vector<gl::FrameTiming> typicalFrames() const;
    [[nodiscard]] Size typicalSize() const { return changes_.empty() ? Size() : changes_.front().second; }

private:
    std::deque<gl::FrameTiming> frames_;
    std::deque<std::pair<std::uint64_t, Size>> changes_; ///< The first is the one that the newest timing follows.
};

} // namespace vitrine::ui
