#include "scenes/isosurface/scan.hpp"

#include "core/connected_parts.hpp"
#include "core/segmentation.hpp"
#include "scene/file_facts.hpp"

namespace vitrine::iso {
namespace {

constexpr float maskLevel = 0.5F;

} // namespace

Scan::Scan(const std::filesystem::path& file, const ScanSettings& settings, UpAxis up)
    : file_(file), volume_(std::make_shared<io::VolumeFile>(io::readVolume(file, settings.raw, settings.choice))) {
    const glm::mat3 unturned(1.0F);
    placement_ = uprightFrom(up) * (settings.upright ? volume_->toAnatomy.value_or(unturned) : unturned);
    const Bounds bounds = Lattice{volume_->lattice.size, placement_ * volume_->lattice.gridToWorld}.bounds();
    const Levels levels = levelsOf(*volume_);
    content_ = {.bounds = bounds,
                .camera = Camera::framing(bounds),
                .warnings = volume_->warnings,
                .levels = levels,
                .volume = volume_,
                .facts = rowsOf(factsOf(file, *volume_, levels))};
}

void Scan::offerChoices(Parameters& parameters) const {
    std::vector<Option> series;
    for (const io::Series& one : volume_->series) {
        series.push_back({one.name, one.summary});
    }
    std::vector<Option> frames(volume_->frames);
    std::ranges::generate(frames, [next = 0]() mutable { return Option{std::to_string(next++)}; });
    parameters["series"].when([several = series.size() > 1] { return several; }).offer(series);
    parameters["frame"].when([several = frames.size() > 1] { return several; }).offer(frames);
    parameters["upright"].when([known = volume_->toAnatomy.has_value()] { return known; });
}

Range<float> Scan::update(Frame& frame, Field& field, float iso, const ScanSettings& settings) {
    const std::vector<Label>& labels = volume_->labels;
    Uploaded wanted{settings.border, settings.parts, settings.parts == Parts::Largest ? iso : 0.0F};
    if (!labels.empty()) {
        const auto first = std::ranges::lower_bound(labels, iso, {}, &Label::value);
        wanted.cut = first != labels.end() && iso > 0.0F ? first->value : iso;
    }
    inWindow_ = inWindow_ || frame.interactive();
    if (std::exchange(uploaded_, std::nullopt) != wanted) {
        upload(frame, field, iso, settings);
    }
    uploaded_ = wanted;
    return labels.empty() ? Range<float>{content_.levels.value().lowest, iso} : Range<float>{0.0F, maskLevel};
}

void Scan::upload(Frame& frame, Field& field, float iso, const ScanSettings& settings) {
    if (std::visit([](const auto& samples) { return samples.empty(); }, volume_->samples)) {
        *volume_ = io::readVolume(file_, settings.raw, settings.choice);
    }
    std::optional<Volume> changed;
    if (!volume_->labels.empty()) {
        changed = maskOf(*volume_, iso);
        iso = maskLevel;
        if (!labelColors_) {
            labelColors_.emplace(*volume_);
        }
    }
    if (settings.parts == Parts::Largest) {
        keepLargestPart(changed ? *changed : changed.emplace(*volume_), iso);
    }
    field.upload(frame, changed ? *changed : static_cast<const Volume&>(*volume_), settings.border);
    if (!changed && !inWindow_) {
        volume_->samples = std::vector<float>(); // They may be gigabytes, and are seldom needed again.
    }
}

} // namespace vitrine::iso
