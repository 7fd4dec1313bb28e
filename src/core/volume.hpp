#pragma once

#include "core/bounds.hpp"
#include "core/levels.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace vitrine {

/// Where the samples of a volume lie. Grid coordinates are whole at samples.
struct Lattice {
    glm::ivec3 size{2};
    glm::mat4 gridToWorld{1.0F};

    [[nodiscard]] std::size_t count() const {
        return static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y) * static_cast<std::size_t>(size.z);
    }
    [[nodiscard]] std::size_t indexOf(glm::ivec3 point) const {
        const glm::i64vec3 wide(point);
        return static_cast<std::size_t>(wide.x + (size.x * (wide.y + (size.y * wide.z))));
    }
    [[nodiscard]] glm::vec3 spacing() const {
        return {glm::length(gridToWorld[0]), glm::length(gridToWorld[1]), glm::length(gridToWorld[2])};
    }
    [[nodiscard]] Bounds bounds() const;
    /// Whether the axes are left-handed, which turns every triangle over.
    [[nodiscard]] bool mirrored() const { return glm::determinant(glm::dmat3(glm::mat3(gridToWorld))) < 0.0; }

    bool operator==(const Lattice&) const = default;
};

/// One region of a segmentation.
struct Label {
    float value = 1.0F;
    glm::vec3 color{1.0F}; ///< Linear.
    std::string name;
};

/// Scalar samples, with x running fastest. A sample stands for the value `offset + step * sample`.
struct Volume {
    Lattice lattice;
    /// Integers of up to 16 bits are kept exactly.
    std::variant<std::vector<std::uint16_t>, std::vector<float>> samples;
    float offset = 0.0F;
    std::vector<std::string> warnings;
    double step = 1.0; ///< Positive.
    /// In rising order. Empty unless the values name regions, around a background of 0.
    std::vector<Label> labels;
    /// For a scan that knows its axes: from the world to the subject's left, head and front.
    std::optional<glm::mat3> toAnatomy;

    [[nodiscard]] float valueOf(double sample) const { return static_cast<float>(offset + (step * sample)); }
    [[nodiscard]] float valueAt(glm::ivec3 point) const {
        return std::visit([&](const auto& all) { return valueOf(all[lattice.indexOf(point)]); }, samples);
    }
    /// Null if the value is that of none.
    [[nodiscard]] const Label* labelOf(float value) const;
};

/// The suggested level is the one that best splits the histogram in two (Otsu 1979), with the padding around a
/// scanner's field of view left out. For integers it lies between two values, so that no sample is on the surface.
/// For labels it lies under the first.
[[nodiscard]] Levels levelsOf(const Volume& volume);

} // namespace vitrine
