#include "ui/side_b.hpp"

namespace vitrine::ui {

SideB::SideB(const SceneInstance& sideA, std::vector<Assignment> overrides)
    : runner_(SceneInstance::open(sideA.info(), sideA.snapshot(), {.settings = overrides})),
      overrides_(std::move(overrides)) {
    history.record(overrides_);
}

void SideB::draw(const Runner& sideA, const FrameOptions& options) {
    SceneInstance& instance = runner_.instance();
    instance.parameters().reset();
    instance.parameters().assign(sideA.instance().parameters().changed());
    instance.parameters().assign(overrides_);
    instance.camera = sideA.instance().camera;
    instance.time = sideA.instance().time;
    runner_.draw(options);
}

std::vector<Assignment> SideB::versus(const SceneInstance& sideA) const {
    std::vector<Assignment> settings = overrides_;
    std::erase_if(settings, [&](const Assignment& setting) {
        return runner_.instance().parameters()[setting.name].value() == sideA.parameters()[setting.name].value();
    });
    return settings.empty() ? std::vector<Assignment>{{"method", sideA.parameters()["method"].value()}} : settings;
}

void SideB::pin(const Assignment& setting) {
    follow(setting.name);
    overrides_.push_back(setting);
}

void SideB::follow(std::string_view name) {
    std::erase_if(overrides_, [name](const Assignment& setting) { return setting.name == name; });
}

std::array<std::vector<Assignment>, 2> SideB::differencesFrom(const SceneInstance& sideA) const {
    std::array<std::vector<Assignment>, 2> sides;
    for (const Parameter& own : runner_.instance().parameters()) {
        const Parameter& other = sideA.parameters()[own.name()];
        for (std::size_t side = 0; side < sides.size() && own.value() != other.value(); ++side) {
            if (const Parameter& parameter = side == 0 ? other : own; parameter.applies()) {
                sides.at(side).push_back({parameter.name(), parameter.value()});
            }
        }
    }
    return sides;
}

std::string_view SideB::commonBuffer(const Runner& sideA, std::string_view wanted) const {
    return sideA.outputs().find(wanted) != nullptr && runner_.outputs().find(wanted) != nullptr ? wanted : "";
}

} // namespace vitrine::ui
