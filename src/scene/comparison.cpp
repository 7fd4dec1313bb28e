#include "scene/comparison.hpp"

#include "core/error.hpp"

namespace vitrine {

Comparand Comparand::of(const Runner& runner, std::string_view buffer) {
    const Size pictureSize = runner.picture().size();
    if (buffer.empty()) {
        return {.values = &runner.picture(), .form = {.size = pictureSize}};
    }
    const ExposedBuffer& exposed = runner.buffer(buffer);
    const float unit = runner.unitOf(exposed);
    return {.values = exposed.texture,
            .coverage = exposed.info->extent == BufferExtent::Screen ? runner.outputs().coverage : nullptr,
            .form = {exposed.sizeIn(pictureSize),
                     exposed.channels(),
                     {unit * exposed.range.min, unit * exposed.range.max},
                     exposed.info->kind == BufferKind::Light},
            .unit = unit};
}

measure::Signal Comparand::read() const {
    return signalOf(form, values->read(), coverage != nullptr ? std::optional(coverage->read()) : std::nullopt, unit);
}

measure::Signal signalOf(const measure::SignalForm& form, const FloatImage& values,
                         const std::optional<FloatImage>& coverage, float unit) {
    measure::Signal signal{.form = form, .values = values.withChannels(form.channels).resized(form.size)};
    scale(signal.values, unit);
    if (coverage) {
        const FloatImage depth = coverage->withChannels(1).resized(form.size);
        signal.covered = ByteImage(form.size, 1);
        std::ranges::transform(depth.values(), signal.covered.values().begin(),
                               [](float value) { return value != 0.0F; });
    }
    return signal;
}

measure::Comparison compareRunners(const Runner& a, const Runner& b, std::string_view buffer) {
    return {Comparand::of(a, buffer).read(), Comparand::of(b, buffer).read(), comparisonOptionsFor(a.instance())};
}

measure::ComparisonOptions comparisonOptionsFor(const SceneInstance& sideA) {
    return {.reference = toText(sideA.parameters()["method"].value()) == "reference" ? 0U : 1U};
}

measure::SideLabel labelOf(const SceneInstance& side, std::span<const Assignment> versus, std::string_view buffer) {
    std::vector<Assignment> own;
    for (const Assignment& setting : versus) {
        own.push_back({setting.name, side.parameters()[setting.name].value()});
    }
    if (own.empty()) {
        own.push_back({"method", side.parameters()["method"].value()});
    }
    return {describeSettings(own),
            fmt::format("{}, {}{}", side.info().id, buffer.empty() ? "as displayed" : "buffer ", buffer)};
}

bool describesContent(const Parameter& parameter) {
    return parameter.isInContentUnits() || parameter.steersLoading() || parameter.type() == ParameterType::Direction;
}

std::vector<Assignment> versusFor(const Preset& preset, const SceneInstance& sideA,
                                  std::vector<std::string>& warnings) {
    SceneInstance alone(sideA.info());
    alone.check(preset);
    alone.parameters().assign(preset.settings);
    const bool ownContent = sameGeometry(sideA.info(), placeInputs(sideA.info(), preset), sideA.inputs());
    std::vector<Assignment> versus;
    for (const Parameter& parameter : sideA.parameters()) {
        const bool named = std::ranges::count(preset.settings, parameter.name(), &Assignment::name) > 0;
        const bool staging = describesContent(parameter) || parameter.name() == "quality";
        const bool taken = named && (ownContent || !parameter.isInContentUnits());
        const Value value = taken ? alone.parameters()[parameter.name()].value() : parameter.defaultValue();
        if ((taken || !staging) && value != parameter.value()) {
            versus.push_back({parameter.name(), value});
        }
    }
    if ((!ownContent && !preset.files().empty()) || (ownContent && preset.pose && preset.pose != sideA.pose()) ||
        preset.time.value_or(sideA.time) != sideA.time) {
        warnings.push_back(fmt::format("preset {} has a view of its own; only its settings are used", preset.name));
    }
    return versus;
}

} // namespace vitrine
