#pragma once

#include "content/city/kit.hpp"
#include "core/sampling.hpp"
#include "techniques/culling/object_table.hpp"

namespace vitrine::culling::streets {

/// A frame to place pieces in. It is a cheap handle: all copies add to one list, which must outlive them.
class Plot {
public:
    explicit Plot(std::vector<Object>& objects) : objects_(&objects) {}

    [[nodiscard]] Plot at(glm::vec3 offset) const {
        const glm::vec2 turn = unitCircle(angle_);
        Plot moved = *this;
        moved.origin_ += scale_ * glm::vec3((turn.x * offset.x) + (turn.y * offset.z), offset.y,
                                            (turn.x * offset.z) - (turn.y * offset.x));
        return moved;
    }
    /// On the ground, at (x, z).
    [[nodiscard]] Plot on(glm::vec2 place) const { return at({place.x, 0.0F, place.y}); }
    [[nodiscard]] Plot turned(float degrees) const {
        Plot moved = *this;
        moved.angle_ += glm::radians(degrees);
        return moved;
    }
    /// Turned so that +X points along (x, z).
    [[nodiscard]] Plot along(glm::vec2 direction) const {
        return turned(glm::degrees(std::atan2(-direction.y, direction.x)));
    }
    [[nodiscard]] Plot scaled(float factor) const {
        Plot moved = *this;
        moved.scale_ *= factor;
        return moved;
    }

    void put(Piece piece, glm::vec3 tint = glm::vec3(1.0F), int variant = 0) const {
        const glm::vec3 root = glm::sqrt(tint);
        objects_->push_back({.position = origin_,
                             .scale = scale_,
                             .rotation = {0.0F, std::sin(0.5F * angle_), 0.0F, std::cos(0.5F * angle_)},
                             .tint = {toByte(root.r), toByte(root.g), toByte(root.b), 255},
                             .prototype = static_cast<std::uint32_t>(piece) + static_cast<std::uint32_t>(variant)});
    }

private:
    std::vector<Object>* objects_;
    glm::vec3 origin_{0.0F};
    float angle_ = 0.0F;
    float scale_ = 1.0F;
};

/// One side of a block, which runs along X from the origin with its street towards +Z.
struct Row {
    float length = 0.0F;
    bool onAvenue = false;
};

// houses.cpp
/// The first house stands on a corner, and has windows in its side too.
void buildRow(const Plot& start, const Row& row, Random& random);
/// Lamps, trees, benches and tables in front of a row.
void furnishAvenue(const Plot& start, float length, Random& random);

} // namespace vitrine::culling::streets
