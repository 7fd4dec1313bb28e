#include "content/terrace/terrace.hpp"

#include "content/courtyard/plan.hpp"
#include "content/procedural/plants.hpp"
#include "core/content_cache.hpp"

namespace vitrine::iso {
namespace {

using procedural::palette;

constexpr float plinthHeight = 0.45F;
constexpr float exhibitSide = 2.2F;
constexpr float terraceRadius = 3.3F;
constexpr float parapetHeight = 0.45F;

/// An arc of columns on the far half of the parapet, with flowers between them and trees beyond.
void buildColonnade(const procedural::Sculptor& parapet, Random& random) {
    constexpr float radius = terraceRadius + 0.125F;
    constexpr float bayDegrees = 24.0F;
    constexpr float height = 2.05F;
    const glm::vec2 halfBay = radius * unitCircle(glm::radians(0.5F * bayDegrees));
    for (int bay = -3; bay <= 3; ++bay) {
        const float degrees = 19.0F + (bayDegrees * static_cast<float>(bay));
        const procedural::Sculptor column = parapet.turned(degrees).at({0.0F, 0.0F, -radius});
        courtyard::buildColumn(column, height, 0.11F, false);
        if (bay == -2 || bay == 2) {
            procedural::growClimber(column, {0.12F, 0.0F, 0.1F}, {-0.3F, height, 0.2F}, {0.8F, 0.1F, 0.4F}, random);
        }
        const procedural::Sculptor between = parapet.turned(degrees + (0.5F * bayDegrees)).at({0.0F, 0.0F, -halfBay.x});
        between.box(palette().ashlar, {-halfBay.y - 0.03F, height, -0.15F}, {halfBay.y + 0.03F, height + 0.3F, 0.15F});
        if (bay == -2 || bay == 1) {
            courtyard::buildFlowerPot(between, 0.2F, random);
        }
        if (bay == -2 || bay == 2) {
            procedural::growCypress(between.at({-0.3F, -4.5F, -3.5F}), 6.0F, random);
        }
    }
}

/// In metres, with the plinth's top at the origin.
Model buildTerrace() {
    Random random(3);
    const procedural::Sculptor top;
    const procedural::Sculptor ground = top.at({0.0F, -plinthHeight, 0.0F});
    const procedural::Paint stone = palette().limestone;
    const procedural::LatheOptions octagon{.segments = 8, .faceted = true};
    ground.lathe(stone, {{1.3F, 0.0F}, {1.3F, 0.08F}, {1.1F, 0.1F}}, octagon);
    ground.lathe(palette().mosaic, {{1.12F, 0.08F}, {1.12F, 0.37F}}, octagon);
    ground.lathe(stone, {{1.1F, 0.35F}, {1.24F, 0.37F}, {1.24F, 0.43F}, {1.2F, plinthHeight}}, octagon);
    const auto floorAround = [](const procedural::Sculptor& at, const procedural::Paint& paint, float radius,
                                int sides) {
        for (int side = 0; side < sides; ++side) {
            const auto rim = [&](int i) {
                const glm::vec2 point =
                    radius * unitCircle(tau * (static_cast<float>(i) + 0.5F) / static_cast<float>(sides));
                return glm::vec3(point.y, 0.0F, point.x);
            };
            at.face(paint, {glm::vec3(0.0F), rim(side), rim(side + 1)});
        }
    };
    floorAround(top, stone, 1.2F, 8);
    floorAround(ground, palette().paving, terraceRadius, 24);
    ground.lathe(palette().ashlar,
                 {{terraceRadius + 0.3F, -3.0F},
                  {terraceRadius + 0.3F, parapetHeight},
                  {terraceRadius - 0.05F, parapetHeight},
                  {terraceRadius - 0.05F, 0.0F}},
                 {.segments = 24, .faceted = true});
    buildColonnade(ground.at({0.0F, parapetHeight, 0.0F}), random);
    courtyard::buildJar(ground.at({-2.5F, 0.0F, -0.2F}), 0.9F, palette().clay);
    return top.finish();
}

} // namespace

std::shared_ptr<const Model> terraceUnder(const Bounds& exhibit) {
    const glm::vec3 extent = exhibit.extent();
    const float scale = std::max({extent.x, extent.y, extent.z}) / exhibitSide;
    const glm::vec3 foot(exhibit.center().x, exhibit.min.y, exhibit.center().z);
    const auto place = [&](Bounds& bounds) { bounds = {foot + scale * bounds.min, foot + scale * bounds.max}; };

    Model model = *contentCache().get("terrace", buildTerrace);
    for (Vertex& vertex : model.mesh.vertices) {
        vertex.position = foot + scale * vertex.position;
    }
    for (Submesh& submesh : model.parts) {
        place(submesh.bounds);
    }
    place(model.bounds);
    model.bounds.include(exhibit.max);
    return std::make_shared<const Model>(std::move(model));
}

} // namespace vitrine::iso
