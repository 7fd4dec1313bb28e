#include "io/model/obj_materials.hpp"

#include "core/error.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/model/mtl_reader.hpp"
#include "io/model/udim.hpp"
#include "io/model/wavefront_text.hpp"
#include "io/referenced_files.hpp"

namespace vitrine::io {
namespace {

/// The format parts names with spaces, but exporters also write spaces within a name, plain or after a back slash.
std::vector<std::string> libraryNames(const std::filesystem::path& folder, std::string_view statement) {
    if (!findReferencedFile(folder, statement).empty()) {
        return {std::string(statement)};
    }
    std::vector<std::string> names(1);
    for (std::string_view word = takeWord(statement); !word.empty(); word = takeWord(statement)) {
        names.back().append(word.substr(0, word.size() - (word.ends_with('\\') ? 1 : 0))).append(" ");
        if (const std::string lower = toLower(word); lower.ends_with(".mtl") || lower.ends_with(".mtl\"")) {
            names.emplace_back();
        }
    }
    std::erase_if(names, [](const std::string& name) { return name.empty() || name.starts_with('#'); });
    return names;
}

/// The materials of some MTL files. The first of a name counts.
class MtlCatalogue {
public:
    MtlCatalogue(const std::filesystem::path& folder, std::span<const std::string> statements,
                 std::vector<std::string>& warnings) {
        std::set<std::string> seen;
        for (const std::string& statement : statements) {
            for (const std::string& name :
                 seen.insert(statement).second ? libraryNames(folder, statement) : std::vector<std::string>()) {
                try {
                    add(requireReferencedFile(folder, name), warnings);
                } catch (const InputError& failure) {
                    warnings.push_back(fmt::format("materials left out: {}", failure.what()));
                    whole_ = false;
                }
            }
        }
    }

    /// By its very name, or else in another letter case. Null if there is none.
    [[nodiscard]] const MaterialSource* find(const std::string& name) const {
        if (const auto found = byName_.find(name); found != byName_.end()) {
            return &found->second;
        }
        const auto found = byLowerName_.find(toLower(name));
        return found == byLowerName_.end() ? nullptr : found->second;
    }

    /// Whether every file could be read.
    [[nodiscard]] bool isWhole() const { return whole_; }

private:
    void add(const std::filesystem::path& file, std::vector<std::string>& warnings) {
        if (files_.insert(file.lexically_normal()).second) {
            for (const MaterialSource& material : readMtl(file, warnings)) {
                byLowerName_.try_emplace(toLower(material.name),
                                         &byName_.try_emplace(material.name, material).first->second);
            }
        }
    }

    std::set<std::filesystem::path> files_;
    std::map<std::string, MaterialSource> byName_;
    std::map<std::string, const MaterialSource*> byLowerName_;
    bool whole_ = true;
};

/// Takes the placement of the colour map, or else of the first, out of all of them, and returns it. MTL's only scale
/// and shift.
glm::mat3x2 takeMainPlacement(MaterialSource& source) {
    const glm::mat3x2 main = source.maps.empty() ? glm::mat3x2(1.0F) : source.maps.begin()->second.placement.transform;
    const glm::vec2 mainScale(main[0].x, main[1].y);
    if (std::min(std::abs(mainScale.x), std::abs(mainScale.y)) < 1e-6F) {
        return glm::mat3x2(1.0F);
    }
    for (auto& [role, map] : source.maps) {
        glm::mat3x2& own = map.placement.transform;
        const glm::vec2 scale = glm::vec2(own[0].x, own[1].y) / mainScale;
        own = {{scale.x, 0.0F}, {0.0F, scale.y}, own[2] - (scale * main[2])};
    }
    return main;
}

} // namespace

ObjMaterials::ObjMaterials(const std::filesystem::path& folder, std::span<const std::string> libraries,
                           std::span<const std::string> names, std::vector<std::string>& warnings)
    : warnings_(warnings) {
    const MtlCatalogue catalogue(folder, libraries, warnings);
    std::vector<std::string> undefined;
    for (const std::string& name : names) {
        const MaterialSource* found = catalogue.find(name);
        if (found == nullptr && !name.empty()) {
            undefined.push_back(name);
        }
        auto& [source, tiled] = materials_.emplace_back(Named{.source = found != nullptr ? *found : MaterialSource()});
        for (auto& [role, map] : source.maps) {
            if (const std::optional<std::string> pattern = tilePatternOf(source.folder, map.name)) {
                map.name = *pattern;
                tiled.push_back(role);
            }
        }
    }
    if (catalogue.isWhole() && !undefined.empty()) {
        warnings.push_back(
            fmt::format("drawn grey, as no MTL file defines them: {}", join(undefined, ", ").substr(0, 200)));
    }
}

std::uint32_t ObjMaterials::surfaceOf(std::uint32_t material, std::span<const glm::vec2> uvs) {
    const auto& [source, tiled] = materials_.at(material);
    Variant variant{.material = material, .uvs = uvs.empty() && !source.maps.empty() ? Uvs::Absent : Uvs::Present};
    if (!tiled.empty() && !uvs.empty()) {
        const glm::mat3x2& transform = source.maps.at(tiled.front()).placement.transform;
        glm::vec2 least(1e30F);
        glm::vec2 greatest(-1e30F);
        for (const glm::vec2 uv : uvs) {
            least = glm::min(least, transform * glm::vec3(uv, 1.0F));
            greatest = glm::max(greatest, transform * glm::vec3(uv, 1.0F));
        }
        const glm::vec2 tile =
            glm::clamp(glm::floor(0.5F * (least + greatest)), glm::vec2(0.0F), glm::vec2(udimTiles - 1));
        const glm::vec2 overhang = glm::max(tile - least, greatest - tile - 1.0F);
        facesAcrossTiles_ += std::max(overhang.x, overhang.y) > 0.01F ? 1U : 0U;
        variant.tile = {static_cast<int>(tile.x), static_cast<int>(tile.y)};
    }
    return surfaces_.try_emplace(variant, surfaces_.size()).first->second;
}

std::vector<ObjSurface> ObjMaterials::build() {
    MaterialBuilder builder(warnings_);
    std::vector<ObjSurface> surfaces(surfaces_.size());
    std::uint32_t done = 0;
    for (const auto& [variant, number] : surfaces_) {
        surfaces[number].rank = done;
        reportLoading("reading textures", done++, surfaces.size());
        auto [source, tiled] = materials_[variant.material];
        const glm::ivec2 tile(variant.tile[0], variant.tile[1]);
        for (const MapRole role : tiled) {
            MapSource& map = source.maps.at(role);
            map.name = tileName(map.name, tile);
            map.placement.transform[2] -= glm::vec2(tile);
            map.sampler.wrapU = map.sampler.wrapV = MapWrap::Clamp;
        }
        surfaces[number].uvTransform = takeMainPlacement(source);
        surfaces[number].material = builder.build(source, variant.uvs);
    }
    builder.reportUnread();
    if (facesAcrossTiles_ > 0) {
        warnings_.push_back(
            fmt::format("{} faces reach out of their UDIM tile, and show its edge there", facesAcrossTiles_));
    }
    return surfaces;
}

} // namespace vitrine::io
