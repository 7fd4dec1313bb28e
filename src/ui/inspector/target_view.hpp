#pragma once

#include "gl/texture.hpp"
#include "inspect/captured_frame.hpp"
#include "inspect/texel_view.hpp"

namespace vitrine::ui {

/// One captured texture, painted as the user asks. Each step is redone only when what it depends on changes.
class TargetView {
public:
    /// Null for none. The settings stay for the same texture in a new capture, and start afresh for another.
    void follow(const inspect::TextureUse* use);
    [[nodiscard]] const inspect::CapturedTexture* texture() const { return texture_.get(); }

    // The rest needs a texture.

    /// Shows one channel or all, over the range that suits it.
    void chooseChannel(std::optional<int> channel);
    void fitRange();

    [[nodiscard]] const gl::Texture& picture();
    [[nodiscard]] const inspect::TexelStatistics& statistics();
    /// Over histogramRange.
    [[nodiscard]] const std::vector<double>& histogram();
    /// What is shown, and some room to either side for dragging its ends.
    [[nodiscard]] Range<float> histogramRange() const { return histogramRange_; }
    /// Call when the user has let go of the range.
    void frameHistogram();
    [[nodiscard]] std::vector<double> valuesAt(glm::ivec2 texel);

    int level = 0;
    int layer = 0;
    inspect::TexelView view;

private:
    void loadPlane();

    std::shared_ptr<const inspect::CapturedTexture> texture_;
    std::string identity_;
    const inspect::Plane* plane_ = nullptr;
    FloatImage values_;
    std::optional<inspect::TexelStatistics> statistics_;
    std::vector<double> histogram_;
    Range<float> histogramRange_;
    std::optional<std::tuple<std::optional<int>, float, float, bool>> painted_;
    gl::Texture picture_;
};

} // namespace vitrine::ui
