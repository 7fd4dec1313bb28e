#pragma once

#include "content/procedural/floor.hpp"
#include "pipeline/pipeline.hpp"
#include "scene/sky_loading.hpp"
#include "scene/world_loading.hpp"

namespace vitrine {

/// The pipeline with its parameters and its content: all that a scene needs around its own technique.
class ScenePipeline : public Pipeline {
public:
    using Pipeline::Pipeline;

    enum class Msaa { Offered, Withheld };

    void declare(Parameters& parameters, Buffers& buffers, Msaa msaa = Msaa::Offered) {
        parameters.group("Stage");
        parameters.direction("sun", settings.towardSun, "The direction towards the sun");
        if (msaa == Msaa::Offered) {
            parameters.toggle("msaa", settings.multisampled,
                              "Four samples a pixel in the G-buffer, each of them shaded");
        }
        declareUpAxis(parameters, model_.up);
        Pipeline::declare(buffers);
    }

    /// After declare, for a scene that takes a model: its clips and its lights.
    void offerModelOptions(Parameters& parameters) {
        declareAnimation(parameters, model_.animation);
        declareFileLights(parameters, model_);
    }

    /// Likewise, if a floor may go under it.
    void offerGround(Parameters& parameters) { declareGround(parameters, ground_); }

    /// Uses the user's model or the courtyard. Needs no GL.
    ContentInfo load(const Input& input) {
        ContentInfo contentInfo = use(loadWorld(input, model_)).contentInfo();
        if (input && ground_) {
            addFloor(world());
        }
        return contentInfo;
    }

    [[nodiscard]] UpAxis up() const { return model_.up; }

private:
    ModelOptions model_;
    bool ground_ = false;
};

} // namespace vitrine
