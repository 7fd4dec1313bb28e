#include "techniques/culling/catalogue.hpp"

#include "core/load_progress.hpp"
#include "core/parallel.hpp"
#include "core/placed_uv.hpp"
#include "techniques/culling/map_layers.hpp"

#include <fmt/format.h>
#include <glm/gtc/packing.hpp>

#include <unordered_map>

namespace vitrine::culling {
namespace {

std::span<const std::uint32_t> cornersOf(const Model& model, const Submesh& submesh) {
    return std::span(model.mesh.indices).subspan(submesh.firstIndex, submesh.indexCount);
}

std::vector<geometry::DetailLevel> levelsOf(const Blueprint& blueprint) {
    std::vector<std::span<const std::uint32_t>> groups;
    geometry::DetailLevel whole;
    for (const Submesh& submesh : blueprint.parts) {
        std::ranges::copy(groups.emplace_back(cornersOf(*blueprint.model, submesh)), std::back_inserter(whole.indices));
    }
    return blueprint.simplified
               ? geometry::detailLevels(blueprint.model->mesh.vertices, groups, blueprint.borders, maxLevels)
               : std::vector{whole};
}

Style styleOf(const Blueprint& blueprint) {
    Style style;
    for (const Submesh& submesh : blueprint.parts) {
        const Material& material = blueprint.model->materials[submesh.material];
        style = {.twoSided = style.twoSided || material.twoSided,
                 .cutout = style.cutout || material.alphaMode() != AlphaMode::Opaque,
                 .colorMap = style.colorMap || material.colorMap,
                 .normalMap = style.normalMap || material.normalMap};
    }
    return style;
}

std::uint32_t inBits(float unit, unsigned bits) {
    return static_cast<std::uint32_t>(std::lround(std::clamp(unit, 0.0F, 1.0F) * static_cast<float>((1U << bits) - 1)));
}

using Shades = std::unordered_map<std::uint32_t, Shade>;

/// By the vertex's index in the model.
Shades shadesOf(const Blueprint& blueprint, MapCollector& colors, MapCollector& normals) {
    Shades shades;
    for (const Submesh& submesh : blueprint.parts) {
        const Material& material = blueprint.model->materials[submesh.material];
        const std::uint32_t finish = colors.layerOf(material.colorMap) | normals.layerOf(material.normalMap) << 9U |
                                     inBits(material.roughness, 7) << 18U |
                                     inBits(material.metalRoughMap ? 0.0F : material.metallic, 5) << 25U |
                                     inBits(material.translucency, 2) << 30U;
        const bool tinted = material.tinted || (!blueprint.tinted.empty() && material.name == blueprint.tinted);
        for (const std::uint32_t index : cornersOf(*blueprint.model, submesh)) {
            const Vertex& vertex = blueprint.model->mesh.vertices[index];
            const glm::vec3 root = glm::sqrt(material.baseColor * glm::vec3(vertex.color) / 255.0F);
            shades[index] = {.normal = glm::packSnorm3x10_1x2(glm::vec4(vertex.normal, 0.0F)),
                             .uv = placedUv(blueprint.model->mesh, index,
                                            material.placement(material.colorMap ? MapSlot::Color : MapSlot::Normal)),
                             .color = {toByte(root.r), toByte(root.g), toByte(root.b), tinted ? 255 : 0},
                             .finish = finish};
        }
    }
    return shades;
}

/// A level gets only the vertices that it uses, so that batches of coarse levels are small too.
void addShape(Catalogue& catalogue, const Model& model, const Shades& shades, const geometry::DetailLevel& level,
              std::uint32_t style) {
    Shape shape{.firstIndex = static_cast<std::uint32_t>(catalogue.indices.size()),
                .indexCount = static_cast<std::uint32_t>(level.indices.size()),
                .firstVertex = static_cast<std::uint32_t>(catalogue.positions.size()),
                .style = style,
                .error = level.error};
    std::unordered_map<std::uint32_t, std::uint32_t> renumbered;
    for (const std::uint32_t index : level.indices) {
        const auto [entry, isNew] = renumbered.try_emplace(index, shape.vertexCount);
        if (isNew) {
            catalogue.positions.push_back(model.mesh.vertices[index].position);
            catalogue.shades.push_back(shades.at(index));
            ++shape.vertexCount;
        }
        catalogue.indices.push_back(entry->second);
    }
    catalogue.shapes.push_back(shape);
}

} // namespace

Catalogue::Catalogue(std::span<const Blueprint> blueprints) {
    // In rounds, between which the window can show progress and abandon the load.
    constexpr std::size_t round = 32;
    std::vector<std::vector<geometry::DetailLevel>> levels(blueprints.size());
    for (std::size_t first = 0; first < blueprints.size(); first += round) {
        reportLoading("simplifying", first, blueprints.size());
        parallelFor(static_cast<int>(std::min(round, blueprints.size() - first)), [&](int offset) {
            const std::size_t i = first + static_cast<std::size_t>(offset);
            levels[i] = levelsOf(blueprints[i]);
        });
    }

    MapCollector colors(Encoding::Srgb);
    MapCollector normals(Encoding::Linear);
    for (std::size_t i = 0; i < blueprints.size(); ++i) {
        const Blueprint& blueprint = blueprints[i];
        const Style wanted = styleOf(blueprint);
        const auto style = static_cast<std::uint32_t>(std::ranges::find(styles, wanted) - styles.begin());
        if (style == styles.size()) {
            styles.push_back(wanted);
        }
        Prototype& prototype =
            prototypes.emplace_back(Prototype{.firstShape = static_cast<std::uint32_t>(shapes.size()),
                                              .levels = static_cast<std::uint32_t>(levels[i].size())});
        for (const Submesh& submesh : blueprint.parts) {
            prototype.bounds.merge(submesh.bounds);
        }
        const Shades byVertex = shadesOf(blueprint, colors, normals);
        for (const geometry::DetailLevel& level : levels[i]) {
            addShape(*this, *blueprint.model, byVertex, level, style);
        }
    }
    colorMaps = colors.layers();
    normalMaps = normals.layers();
    if (colors.overflowed() || normals.overflowed()) {
        warnings.push_back(fmt::format("this scene keeps {} colour maps and as many normal maps; the rest are left out",
                                       MapCollector::maxLayers - 1));
    }
}

} // namespace vitrine::culling
