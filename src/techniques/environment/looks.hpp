#pragma once

#include "core/model.hpp"
#include "techniques/environment/coatings.hpp"
#include "techniques/environment/lobes.hpp"

#include <map>
#include <variant>

namespace vitrine::environment {

struct CoatedLook {
    explicit CoatedLook(Coating exact)
        : coating(std::move(exact)), table(std::make_shared<const FloatImage>(tabulate(coating))) {}

    Coating coating;
    std::shared_ptr<const FloatImage> table;
};

struct GlassLook {
    float index = 1.5F;
    bool refractsTwice = true; ///< The ray leaves as it would leave a ball. Otherwise it never leaves.
    float ballRadius = 0.0F;   ///< Says where it leaves.
};

using Look = std::variant<RoughLook, CoatedLook, GlassLook>;

/// Whether a look leaves a material its own finish, and with that its layers, or its being unlit.
[[nodiscard]] inline bool keepsFinish(const Look& look) {
    const auto* rough = std::get_if<RoughLook>(&look);
    return rough != nullptr && rough->lobe == Lobe::Ggx && !rough->finish;
}

/// How each of a world's materials is shaded.
struct Looks {
    std::map<std::string, Look, std::less<>> byName;
    Look other;

    [[nodiscard]] const Look& of(const Material& material) const {
        const auto found = byName.find(material.name);
        return found != byName.end() ? found->second : other;
    }

    [[nodiscard]] bool isUnlit(const Material& material) const { return material.unlit && keepsFinish(of(material)); }
    [[nodiscard]] bool isLayered(const Material& material) const {
        return material.layers && !material.unlit && keepsFinish(of(material));
    }
    [[nodiscard]] bool transmits(const Material& material) const {
        return isLayered(material) && material.layers->transmission > 0.0F;
    }
    [[nodiscard]] bool seesThrough(const Material& material) const { return material.blended || transmits(material); }
};

} // namespace vitrine::environment
