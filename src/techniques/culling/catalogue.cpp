#include "techniques/culling/catalogue.hpp"

#include "core/load_progress.hpp"
#include "core/parallel.hpp"
#include "core/placed_uv.hpp"
#include "techniques/culling/map_layers.hpp"

#include <fmt/format.h>
#include <glm/gtc/packing.hpp>

#include <map>
#include <utility>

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
    if (blueprint.ownMaterial) {
        style.material = {blueprint.model, &blueprint.model->materials[blueprint.parts.at(0).material]};
    }
    return style;
}

std::uint32_t inBits(float unit, unsigned bits) {
    return static_cast<std::uint32_t>(std::lround(std::clamp(unit, 0.0F, 1.0F) * static_cast<float>((1U << bits) - 1)));
}

/// Appends the levels of one blueprint after another to a catalogue.
class ShapeWriter {
public:
    explicit ShapeWriter(Catalogue& catalogue) : catalogue_(catalogue) {}

    void add(const Blueprint& blueprint, std::span<const geometry::DetailLevel> levels, std::uint32_t style) {
        const Model& model = *blueprint.model;
        vertices_.resize(std::max(vertices_.size(), model.mesh.vertices.size()));
        for (const Submesh& submesh : blueprint.parts) {
            const Material& material = model.materials[submesh.material];
            const std::uint32_t finish = blueprint.ownMaterial ? 0 : finishOf(material);
            const bool tinted = material.tinted || (!blueprint.tinted.empty() && material.name == blueprint.tinted);
            forEachDistinct(cornersOf(model, submesh), [&](std::uint32_t index) {
                vertices_[index].shade = blueprint.ownMaterial ? rawShadeOf(model.mesh, index)
                                                               : shadeOf(model.mesh, index, material, finish, tinted);
            });
        }
        for (const geometry::DetailLevel& level : levels) {
            addShape(model.mesh, level, style);
        }
    }

    MapCollector colors{Encoding::Srgb};
    MapCollector normals{Encoding::Linear};

private:
    /// What is known of a vertex of the model in hand.
    struct Known {
        Shade shade;
        std::uint32_t visit = 0;
        std::uint32_t inShape = 0;
    };

    template <class Visit>
    void forEachDistinct(std::span<const std::uint32_t> indices, const Visit& visit) {
        ++visits_;
        for (const std::uint32_t index : indices) {
            if (std::exchange(vertices_[index].visit, visits_) != visits_) {
                visit(index);
            }
        }
    }

    std::uint32_t finishOf(const Material& material) {
        return colors.layerOf(material.colorMap) | normals.layerOf(material.normalMap) << 9U |
               inBits(material.roughness, 7) << 18U |
               inBits(material.metalRoughMap ? 0.0F : material.metallic, 5) << 25U |
               inBits(material.translucency, 2) << 30U;
    }

    static Shade shadeOf(const Mesh& mesh, std::uint32_t index, const Material& material, std::uint32_t finish,
                         bool tinted) {
        const Vertex& vertex = mesh.vertices[index];
        const glm::vec3 root = glm::sqrt(material.baseColor * glm::vec3(vertex.color) / 255.0F);
        return {.normal = glm::packSnorm3x10_1x2(glm::vec4(vertex.normal, 0.0F)),
                .uv = placedUv(mesh, index, material.placement(material.colorMap ? MapSlot::Color : MapSlot::Normal)),
                .color = {toByte(root.r), toByte(root.g), toByte(root.b), tinted ? 255 : 0},
                .finish = finish};
    }

    /// Neighbours with equal extras share them, as do all the vertices of a mesh that has none.
    Shade rawShadeOf(const Mesh& mesh, std::uint32_t index) {
        const Vertex& vertex = mesh.vertices[index];
        const VertexExtras extras{.tangent = mesh.tangents.empty() ? glm::vec4(0.0F) : mesh.tangents[index],
                                  .secondUv = mesh.secondUvs.empty() ? glm::vec2(0.0F) : mesh.secondUvs[index],
                                  .alpha = static_cast<float>(vertex.color.a) / 255.0F};
        if (catalogue_.vertexExtras.empty() || catalogue_.vertexExtras.back() != extras) {
            catalogue_.vertexExtras.push_back(extras);
        }
        return {.normal = glm::packSnorm3x10_1x2(glm::vec4(vertex.normal, 0.0F)),
                .uv = vertex.uv,
                .color = {glm::u8vec3(vertex.color), 0},
                .finish = static_cast<std::uint32_t>(catalogue_.vertexExtras.size() - 1)};
    }

    /// A level gets only the vertices that it uses, so that batches of coarse levels are small too.
    void addShape(const Mesh& mesh, const geometry::DetailLevel& level, std::uint32_t style) {
        Shape shape{.firstIndex = static_cast<std::uint32_t>(catalogue_.indices.size()),
                    .indexCount = static_cast<std::uint32_t>(level.indices.size()),
                    .firstVertex = static_cast<std::uint32_t>(catalogue_.positions.size()),
                    .style = style,
                    .error = level.error};
        forEachDistinct(level.indices, [&](std::uint32_t index) {
            vertices_[index].inShape = shape.vertexCount++;
            catalogue_.positions.push_back(mesh.vertices[index].position);
            catalogue_.shades.push_back(vertices_[index].shade);
        });
        for (const std::uint32_t index : level.indices) {
            catalogue_.indices.push_back(vertices_[index].inShape);
        }
        catalogue_.shapes.push_back(shape);
    }

    Catalogue& catalogue_;
    std::vector<Known> vertices_;
    std::uint32_t visits_ = 0;
};

} // namespace

bool fitsInShade(const Model& model, const Submesh& submesh) {
    const Material& material = model.materials[submesh.material];
    const auto readPlainly = [&material](MapSlot slot) {
        return material.map(slot) == nullptr || material.sampler(slot) == MapSampler();
    };
    const auto fades = [&model](std::uint32_t index) { return model.mesh.vertices[index].color.a < 255; };
    return !material.isFull() && !material.emits() && std::ranges::all_of(mapSlots, readPlainly) &&
           (!material.normalMap || model.mesh.tangents.empty()) &&
           (!material.cutout || std::ranges::none_of(cornersOf(model, submesh), fades));
}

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

    ShapeWriter writer(*this);
    std::map<Style, std::uint32_t> numbers;
    for (std::size_t i = 0; i < blueprints.size(); ++i) {
        const Blueprint& blueprint = blueprints[i];
        const auto [style, isNew] = numbers.try_emplace(styleOf(blueprint), static_cast<std::uint32_t>(styles.size()));
        if (isNew) {
            styles.push_back(style->first);
        }
        Prototype& prototype =
            prototypes.emplace_back(Prototype{.firstShape = static_cast<std::uint32_t>(shapes.size()),
                                              .levels = static_cast<std::uint32_t>(levels[i].size())});
        for (const Submesh& submesh : blueprint.parts) {
            prototype.bounds.merge(submesh.bounds);
        }
        writer.add(blueprint, std::exchange(levels[i], {}), style->second);
    }
    colorMaps = writer.colors.layers();
    normalMaps = writer.normals.layers();
    if (writer.colors.overflowed() || writer.normals.overflowed()) {
        warnings.push_back(fmt::format("this scene keeps {} colour maps and as many normal maps; the rest are left out",
                                       MapCollector::maxLayers - 1));
    }
}

} // namespace vitrine::culling
