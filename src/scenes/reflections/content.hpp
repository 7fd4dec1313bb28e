#pragma once

#include "scene/preset.hpp"
#include "scenes/reflections/settings.hpp"
#include "scenes/reflections/showroom.hpp"

namespace vitrine::reflections {

/// The salon and its objects, or a user's model in one of its roles.
class Content {
public:
    /// Throws FileError.
    Content(const Input& input, const ContentSettings& settings);

    /// For a model that is animated: gives its piece the pose of this moment.
    void follow(double seconds);

    /// With the substances and the light that the settings ask for.
    [[nodiscard]] Showroom& dressed(const ContentSettings& settings);
    [[nodiscard]] const ContentInfo& contentInfo() const { return contentInfo_; }

private:
    /// Starts a showroom, in which the salon's origin, metre and forward direction are these.
    void open(Model room, glm::vec3 origin, float unit, float heading);
    void addOrnaments();
    void addModel(double seconds);
    void furnish(Model room);
    void light(glm::vec3 towardLight);

    std::optional<Showroom> showroom_;
    std::optional<World> model_; ///< The user's, where it is a piece.
    std::optional<Bounds> pane_;
    double time_ = 0.0;
    ContentInfo contentInfo_;
    glm::mat4 salonToWorld_{1.0F};
    float brightness_ = 1.0F;
};

} // namespace vitrine::reflections
