#include "ui/inspector/target_view.hpp"

#include <fmt/format.h>

namespace vitrine::ui {

void TargetView::follow(const inspect::TextureUse* use) {
    if (use == nullptr) {
        *this = {};
        return;
    }
    if (std::exchange(texture_, use->texture) != use->texture) {
        plane_ = nullptr;
    }
    const std::string identity = fmt::format("{} {} {} {} {}", use->name, texture_->formatName(),
                                             texture_->writer.value_or(0), use->level, use->layer.value_or(-1));
    if (std::exchange(identity_, identity) != identity) {
        level = use->level;
        layer = use->firstLayerToShow();
        chooseChannel(std::nullopt);
    }
}

void TargetView::loadPlane() {
    level = std::clamp(level, 0, texture_->levels - 1);
    layer = std::clamp(layer, 0, texture_->layersAt(level) - 1);
    if (const inspect::Plane* wanted = &texture_->plane(level, layer); std::exchange(plane_, wanted) != wanted) {
        values_ = plane_->values();
        statistics_.reset();
        histogram_.clear();
        painted_.reset();
    }
}

void TargetView::chooseChannel(std::optional<int> channel) {
    loadPlane();
    view = inspect::usualView(*texture_, values_, channel);
    statistics_.reset();
    frameHistogram();
}

void TargetView::fitRange() {
    loadPlane();
    view.range = inspect::fittedRange(*texture_, values_, view.channel);
    frameHistogram();
}

void TargetView::frameHistogram() {
    const float margin = (0.15F * view.range.max) - (0.15F * view.range.min);
    histogramRange_ = {view.range.min - margin, view.range.max + margin};
    histogram_.clear();
}

const gl::Texture& TargetView::picture() {
    loadPlane();
    if (const std::tuple wanted(view.channel, view.range.min, view.range.max, view.encodeSrgb);
        std::exchange(painted_, wanted) != wanted) {
        picture_.ensure({.format = gl::Format::Rgba8, .size = values_.size()});
        picture_.upload(inspect::paint(values_, view).withChannels(4, 255));
    }
    return picture_;
}

const inspect::TexelStatistics& TargetView::statistics() {
    loadPlane();
    return statistics_ ? *statistics_ : statistics_.emplace(inspect::statisticsOf(values_, view.channel));
}

const std::vector<double>& TargetView::histogram() {
    constexpr std::size_t bins = 96;
    loadPlane();
    if (histogram_.empty()) {
        histogram_ = inspect::histogramOf(values_, view.channel, histogramRange_, bins);
    }
    return histogram_;
}

std::vector<double> TargetView::valuesAt(glm::ivec2 texel) {
    loadPlane();
    return plane_->at(texel);
}

} // namespace vitrine::ui
