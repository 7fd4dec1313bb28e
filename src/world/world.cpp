#include "world/world.hpp"

#include <algorithm>
#include <stdexcept>

namespace vitrine {

World::World(std::shared_ptr<const Model> model)
    : model_(std::move(model)),
      contentInfo_{.bounds = model_->bounds,
                   .camera = Camera::framing(model_->bounds),
                   .lengthScale = model_->bounds.diagonal() / nominalDiagonal,
                   .warnings = model_->warnings,
                   .origin = model_->origin},
      gpu_(std::make_shared<ModelBuffers>(model_)),
      drawables_{.still = drawGroupOf(gpu_)} {}

World::World(std::shared_ptr<const Model> model, const Camera& camera) : World(std::move(model)) {
    contentInfo_.camera = camera;
    contentInfo_.lengthScale = 1.0F;
}

void World::add(Instance instance) {
    drawables_.moving.push_back({instance.body.drawables_.still, instance.placementAt, instance.range});
    contentInfo_.bounds = drawables_.bounds();
    instances_.push_back(std::move(instance));
}

std::span<const Instance> World::instances() const {
    return instances_;
}

void World::markAsGround(std::string_view material) {
    if (std::ranges::count(model_->materials, material, &Material::name) == 0) {
        throw std::out_of_range("the model has no material '" + std::string(material) + "'");
    }
    for (DrawCall& call : drawables_.still.calls) {
        call.ground = call.ground || call.material->name == material;
    }
}

void World::hide(std::string_view material) {
    const auto hideIn = [material](DrawGroup& group) {
        for (DrawCall& call : group.calls) {
            call.hidden = !material.empty() && call.material->name == material;
        }
    };
    hideIn(drawables_.still);
    for (MovingGroup& group : drawables_.moving) {
        hideIn(group.body);
    }
}

void World::upload() const {
    gpu_->upload();
    for (const Instance& instance : instances_) {
        instance.body.upload();
    }
}

} // namespace vitrine
